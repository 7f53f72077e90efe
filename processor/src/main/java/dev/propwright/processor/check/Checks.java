package dev.propwright.processor.check;

import dev.propwright.processor.diagnostic.Message;
import dev.propwright.processor.diagnostic.Problem;
import dev.propwright.processor.diagnostic.Site;
import dev.propwright.processor.model.Owner;
import dev.propwright.processor.model.Surroundings;
import dev.propwright.processor.read.MemberCounts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs every check, so that all of a class's mistakes are reported together. */
public final class Checks {
    /** With more, a base would outgrow the constant pool of a class file. */
    private static final int MAX_PROPERTIES = 1500;

    private static final int MAX_CALLBACKS = 4500;

    private Checks() {}

    /** Returns null unless the class is too large. It is checked first, since reading such a class takes long. */
    public static @Nullable Problem checkSize(Site site, CharSequence simpleName, MemberCounts counts) {
        if (counts.propertyCount() > MAX_PROPERTIES) {
            return Message.TOO_LARGE.at(site, simpleName, counts.propertyCount(), "properties", MAX_PROPERTIES);
        }
        return counts.callbackCount() > MAX_CALLBACKS
                ? Message.TOO_LARGE.at(site, simpleName, counts.callbackCount(), "callbacks", MAX_CALLBACKS)
                : null;
    }

    public static List<Problem> all(Owner owner, Surroundings surroundings) {
        List<Problem> problems = new ArrayList<>();
        new HabitCheck(owner, surroundings, problems).check();
        // The other checks would find only what follows from such an error.
        if (problems.stream().anyMatch(Problem::isError)) {
            return problems;
        }
        new FlavorCheck(owner, surroundings, problems).check();
        new PropertyCheck(owner, surroundings, problems).check();
        new NameCheck(owner, surroundings, problems).check();
        new CallbackCheck(owner, surroundings, problems).check();
        new DependencyCheck(owner, surroundings, problems).check();
        new CssCheck(owner, surroundings, problems).check();
        return problems;
    }
}
