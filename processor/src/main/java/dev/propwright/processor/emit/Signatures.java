package dev.propwright.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.propwright.processor.model.Accessor;
import dev.propwright.processor.model.FxType;
import dev.propwright.processor.model.Owner;
import dev.propwright.processor.model.Property;
import dev.propwright.processor.model.PropertyNames;
import dev.propwright.processor.model.Surroundings;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The signatures of a property's members, which a base and its stand-in share. */
final class Signatures {
    private final Owner owner;
    private final Surroundings surroundings;

    Signatures(Owner owner, Surroundings surroundings) {
        this.owner = owner;
        this.surroundings = surroundings;
    }

    // public static final PropertyKey<Gauge, Double> VALUE_PROPERTY
    FieldSpec.Builder key(Property property) {
        TypeName own = owner.isNameable() ? owner.type().reified() : ClassName.OBJECT;
        TypeName target = property.target() != null ? property.target().forKey() : own;
        FieldSpec.Builder key = FieldSpec.builder(
                ParameterizedTypeName.get(
                        Names.PROPERTY_KEY, target, property.type().forKey()),
                property.key(),
                Modifier.PUBLIC,
                Modifier.STATIC,
                Modifier.FINAL);
        if (property.decoration().deprecation() != null) {
            key.addAnnotation(property.decoration().deprecation());
        }
        return key;
    }

    // public final double getValue()    or    public static Side getSide(Component target)
    MethodSpec.Builder getter(Property property) {
        return accessor(property, Accessor.Role.GETTER)
                .addAnnotations(property.decoration().onGetter())
                .returns(property.type().annotated());
    }

    // public final void setValue(double value)    or    public static void setSide(Component target, Side side)
    MethodSpec.Builder setter(Property property, String parameter) {
        return accessor(property, Accessor.Role.SETTER)
                .addParameter(ParameterSpec.builder(property.type().annotated(), parameter)
                        .addAnnotations(property.decoration().onParameter())
                        .build());
    }

    // public final DoubleProperty valueProperty()
    MethodSpec.Builder fxProperty(Property property) {
        return accessor(property, Accessor.Role.FX_PROPERTY)
                .returns(FxType.of(surroundings, property).name());
    }

    // DoubleProperty writablePeakProperty()
    /** Null unless the property is read-only and the name is free. */
    MethodSpec.@Nullable Builder writableProperty(Property property) {
        String stem = PropertyNames.writable(property.name());
        String name = PropertyNames.fxMethod(stem);
        if (!property.options().readOnly()
                || owner.members().subjects().containsKey(stem)
                || surroundings.methodsNamed(name).stream()
                        .anyMatch(method -> method.parameters().isEmpty())) {
            return null;
        }
        return deprecatedLike(property, MethodSpec.methodBuilder(name))
                .returns(FxType.ofKind(
                                property, FxType.of(surroundings, property).kind(), true)
                        .name());
    }

    private static MethodSpec.Builder deprecatedLike(Property property, MethodSpec.Builder method) {
        return property.decoration().deprecation() == null
                ? method
                : method.addAnnotation(property.decoration().deprecation());
    }

    private MethodSpec.Builder accessor(Property property, Accessor.Role role) {
        Accessor accessor = Accessor.of(surroundings, property, role);
        MethodSpec.Builder method = deprecatedLike(property, MethodSpec.methodBuilder(accessor.name()))
                .addModifiers(accessor.modifiers(owner, surroundings, property));
        return property.target() == null
                ? method
                : method.addParameter(property.target().plain(), "target");
    }
}
