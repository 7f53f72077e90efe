package dev.propwright.processor.model;

import dev.propwright.processor.diagnostic.Site;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/**
 * An annotated field or method.
 *
 * @param type a field's type, or a method's result
 */
public record Member(
        String name,
        boolean isMethod,
        Set<Modifier> modifiers,
        Type type,
        List<Type> parameters,
        boolean isGeneric,
        List<String> checkedExceptions,
        Site site) {

    public boolean isPrivate() {
        return modifiers.contains(Modifier.PRIVATE);
    }

    public boolean isStatic() {
        return modifiers.contains(Modifier.STATIC);
    }

    public boolean isFinal() {
        return modifiers.contains(Modifier.FINAL);
    }

    public String signature() {
        return signature(name, parameters);
    }

    public static String signature(String name, List<Type> parameters) {
        return name + parameters.stream().map(Type::display).collect(Collectors.joining(", ", "(", ")"));
    }
}
