package dev.propwright.processor.check;

import dev.propwright.processor.diagnostic.Message;
import dev.propwright.processor.diagnostic.Problem;
import dev.propwright.processor.diagnostic.Site;
import dev.propwright.processor.diagnostic.Suggestions;
import dev.propwright.processor.model.Member;
import dev.propwright.processor.model.NameUse;
import dev.propwright.processor.model.Owner;
import dev.propwright.processor.model.Surroundings;
import dev.propwright.processor.model.Type;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** One concern, looked at for one class. */
abstract class Check {
    static final String RENAME = "Rename the property, or add name = \"...\" to its annotation.";

    final Owner owner;
    final Surroundings surroundings;
    final List<Problem> problems;

    Check(Owner owner, Surroundings surroundings, List<Problem> problems) {
        this.owner = owner;
        this.surroundings = surroundings;
        this.problems = problems;
    }

    abstract void check();

    final void report(Message message, Site site, Object... arguments) {
        problems.add(message.at(site, arguments));
    }

    final void reportUnknown(NameUse use, Collection<String> toolkitNames) {
        report(
                Message.UNKNOWN_PROPERTY,
                use.site(),
                owner.simpleName(),
                use.name(),
                Suggestions.forName(use.name(), owner.members().subjects().keySet(), toolkitNames));
    }

    final void checkReachable(Member member) {
        Stream.concat(Stream.of(member.type()), member.parameters().stream())
                .map(Type::hidden)
                .filter(Objects::nonNull)
                .filter(hidden -> owner.isNameable())
                .findFirst()
                .ifPresent(hidden -> report(Message.INACCESSIBLE_TYPE, member.site(), hidden, member.name()));
        if (!member.checkedExceptions().isEmpty()) {
            report(
                    Message.CHECKED_EXCEPTION,
                    member.site(),
                    member.name(),
                    member.checkedExceptions().get(0));
        }
    }
}
