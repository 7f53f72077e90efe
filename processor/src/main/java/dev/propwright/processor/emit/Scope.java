package dev.propwright.processor.emit;

import com.palantir.javapoet.ClassName;
import dev.propwright.processor.model.Constructor;
import dev.propwright.processor.model.Owner;
import dev.propwright.processor.model.Property;
import dev.propwright.processor.model.PropertyNames;
import dev.propwright.processor.model.Surroundings;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.SourceVersion;

/** Names the base's private members and variables, so that none hides or collides with the user's. */
final class Scope {
    private static final Set<String> LOCALS =
            Set.of("target", "oldValue", "exception", "java", "javax", "javafx", "dev");

    private final Owner owner;
    private final Surroundings surroundings;
    private final Map<String, String> given = new HashMap<>();
    private final Set<String> used = new HashSet<>();
    private final Set<String> obscured = new HashSet<>(LOCALS);

    Scope(Owner owner, Surroundings surroundings) {
        this.owner = owner;
        this.surroundings = surroundings;
        obscured.add(owner.className().topLevelClassName().simpleName());
        obscured.add(owner.base().name().packageName().replaceFirst("\\..*", ""));
        for (Property property : owner.properties()) {
            used.addAll(List.of(
                    property.key(),
                    property.name(),
                    property.getter(),
                    property.setter(),
                    PropertyNames.fxMethod(property.name())));
        }
        for (Constructor constructor : owner.base().constructors()) {
            constructor.parameters().forEach(parameter -> used.add(parameter.name()));
        }
    }

    String getSlotName(Property property) {
        return field(property.name() + "Slot");
    }

    String getSlotName(CallbackIndex.PathValue value) {
        return allocate("path " + value.name(), value.getIdentifier() + "Slot", surroundings::inheritsField);
    }

    String getStateName() {
        return field("objectState");
    }

    String field(String wanted) {
        return allocate("field " + wanted, wanted, surroundings::inheritsField);
    }

    String method(String wanted) {
        return allocate(
                "method " + wanted,
                wanted,
                name -> !surroundings.methodsNamed(name).isEmpty());
    }

    ClassName nested(String wanted) {
        return owner.base()
                .name()
                .nestedClass(allocate(
                        "class " + wanted,
                        wanted,
                        name -> name.equals(owner.base().name().simpleName())
                                || surroundings.usesSimpleName(name)
                                || surroundings.inheritsField(name)
                                || surroundings.shadows(ClassName.get("", name))
                                || owner.base().typeVariables().stream()
                                        .anyMatch(variable -> variable.name().equals(name))));
    }

    /** A setter's parameter: the property's name where that cannot be taken for anything else. */
    String parameter(Property property) {
        String name = property.name();
        boolean plain = Character.isLowerCase(name.codePointAt(0))
                && !SourceVersion.isKeyword(name)
                && !obscured.contains(name);
        return plain ? name : "newValue";
    }

    private String allocate(String purpose, String wanted, Predicate<String> isTaken) {
        return given.computeIfAbsent(purpose, key -> {
            String name = wanted;
            while (isTaken.test(name) || !used.add(name)) {
                name += "_";
            }
            return name;
        });
    }
}
