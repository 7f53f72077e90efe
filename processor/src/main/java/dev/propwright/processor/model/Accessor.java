package dev.propwright.processor.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * One instance method that a property generates, with those of its signature that the class declares or inherits.
 *
 * @param own the class's own, if it has one
 */
public record Accessor(
        Role role,
        String name,
        List<Type> parameters,
        @Nullable Method own,
        List<Method> inherited) {
    /** Narrowest first; package-private has no modifier. */
    private static final List<Set<Modifier>> WIDTHS =
            List.of(Set.of(), Set.of(Modifier.PROTECTED), Set.of(Modifier.PUBLIC));

    /** Which of a property's methods it is. */
    public enum Role {
        GETTER,
        SETTER,
        FX_PROPERTY
    }

    public static Accessor of(Surroundings surroundings, Property property, Role role) {
        String name = switch (role) {
            case GETTER -> property.getter();
            case SETTER -> property.setter();
            case FX_PROPERTY -> PropertyNames.fxMethod(property.name());
        };
        List<Type> parameters = new ArrayList<>(2);
        if (property.target() != null) {
            parameters.add(property.target());
        }
        if (role == Role.SETTER) {
            parameters.add(property.type());
        }
        Method own = null;
        List<Method> inherited = new ArrayList<>(0);
        for (Method method : surroundings.methodsNamed(name)) {
            if (method.takes(parameters.stream().map(Type::erasure).toList())) {
                if (method.origin() == Method.Origin.OWN_CLASS) {
                    own = method;
                } else {
                    inherited.add(method);
                }
            }
        }
        return new Accessor(role, name, parameters, own, inherited);
    }

    public static List<Accessor> allOf(Surroundings surroundings, Flavor flavor, Property property) {
        List<Accessor> all = new ArrayList<>(List.of(of(surroundings, property, Role.GETTER)));
        if (property.kind() != Kind.COMPUTED) {
            all.add(of(surroundings, property, Role.SETTER));
        }
        if (flavor.hasFxProperty(property.kind())) {
            all.add(of(surroundings, property, Role.FX_PROPERTY));
        }
        return all;
    }

    public boolean isOverridden() {
        return own != null && own.overrides();
    }

    /** No wider than the class's own, and no narrower than a superclass's. */
    public List<Modifier> modifiers(Owner owner, Surroundings surroundings, Property property) {
        int width = role == Role.SETTER && !property.isWritable() ? 0 : WIDTHS.size() - 1;
        if (own != null && own.overrides()) {
            width = Math.min(width, widthOf(own));
        }
        for (Method above : inherited) {
            if (above.origin() == Method.Origin.SUPERCLASS
                    || surroundings.superclassIs(above.site().type())) {
                width = Math.max(width, widthOf(above));
            }
        }
        List<Modifier> modifiers = new ArrayList<>(WIDTHS.get(width));
        if (property.kind() == Kind.ATTACHED) {
            modifiers.add(Modifier.STATIC);
        } else if (!owner.base().overridable() && !isOverridden()) {
            modifiers.add(Modifier.FINAL);
        }
        return modifiers;
    }

    private static int widthOf(Method method) {
        return method.is(Modifier.PUBLIC) ? 2 : method.is(Modifier.PROTECTED) ? 1 : 0;
    }
}
