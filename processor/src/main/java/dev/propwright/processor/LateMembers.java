package dev.propwright.processor;

import dev.propwright.processor.diagnostic.Message;
import dev.propwright.processor.diagnostic.Problem;
import dev.propwright.processor.diagnostic.Site;
import dev.propwright.processor.read.AnnotatedClasses;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** ecj hides a member whose type is named through a missing base, as in {@code Gauge.Side}, until the base exists. */
final class LateMembers {
    private final Map<String, Set<String>> seen = new LinkedHashMap<>();

    void note(@Nullable TypeElement type) {
        if (type != null) {
            seen.put(type.getQualifiedName().toString(), AnnotatedClasses.markedMembers(type));
        }
    }

    /** One for each member that has turned up since its class's base was written. */
    List<Problem> problems(Elements elements) {
        List<Problem> problems = new ArrayList<>();
        seen.forEach((name, before) -> {
            TypeElement type = elements.getTypeElement(name);
            for (String member : type == null ? Set.<String>of() : AnnotatedClasses.markedMembers(type)) {
                if (!before.contains(member)) {
                    problems.add(Message.UNRESOLVED.at(Site.of(name).member(member, 0), name, "a type in " + member));
                }
            }
        });
        return problems;
    }
}
