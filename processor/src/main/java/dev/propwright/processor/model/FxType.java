package dev.propwright.processor.model;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * The JavaFX type that an {@code xProperty()} method returns.
 *
 * @param kind of the object behind it, such as {@code Double}, {@code List} or {@code Object}
 * @param display as a user would write it
 */
public record FxType(String kind, ClassName raw, List<TypeName> arguments, String display) {
    private static final String PROPERTY = "javafx.beans.property.";
    private static final String VALUE = "javafx.beans.value.";
    private static final String BINDING = "javafx.beans.binding.";
    private static final String CSS = "javafx.css.";
    private static final Set<String> NUMBERS = Set.of("Integer", "Long", "Float", "Double");
    private static final Map<String, String> KINDS = Map.of(
            "boolean", "Boolean",
            "int", "Integer",
            "long", "Long",
            "float", "Float",
            "double", "Double",
            "java.lang.String", "String",
            "javafx.collections.ObservableList", "List",
            "javafx.collections.ObservableSet", "Set",
            "javafx.collections.ObservableMap", "Map");

    /** Type arguments, for the base and for a message. */
    private record Arguments(List<TypeName> names, String display) {
        static final Arguments NONE = new Arguments(List.of(), "");

        static Arguments of(TypeName name, String display) {
            return new Arguments(List.of(name), "<" + display + ">");
        }
    }

    /** What the annotation names, or else the class's own method, or else what an inherited one needs. */
    public static FxType of(Surroundings surroundings, Property property) {
        Accessor method = Accessor.of(surroundings, property, Accessor.Role.FX_PROPERTY);
        FxType natural = natural(property, property.isWritable());
        if (property.options().fxType() == null
                && method.own() == null
                && method.inherited().isEmpty()) {
            return natural;
        }
        Stream<FxType> candidates = all(property).stream();
        if (property.options().fxType() != null) {
            return candidates
                    .filter(type -> type.isNamed(property.options().fxType()))
                    .findFirst()
                    .orElse(natural);
        }
        if (method.isOverridden()) {
            return candidates
                    .filter(type -> type.is(requireNonNull(method.own()).result()))
                    .findFirst()
                    .orElse(natural);
        }
        List<Type> declared = method.inherited().stream().map(Method::result).toList();
        return Stream.concat(
                        Stream.of(natural),
                        candidates.filter(type -> declared.stream().anyMatch(type::is)))
                .filter(type -> declared.stream().allMatch(result -> type.isA(result, surroundings, property)))
                .findFirst()
                .orElse(natural);
    }

    /** The type that the field's own chooses. */
    public static FxType natural(Property property, boolean writable) {
        return ofKind(property, naturalKind(property), writable);
    }

    public static FxType ofKind(Property property, String kind, boolean writable) {
        return type(kind, PROPERTY + (writable ? "" : "ReadOnly") + kind + "Property", kindArguments(property, kind));
    }

    /** Every type that the property's object can have, those of the natural kind first. */
    public static List<FxType> all(Property property) {
        List<FxType> all = new ArrayList<>(supertypes(property, naturalKind(property)));
        if (!naturalKind(property).equals("Object")) {
            all.addAll(supertypes(property, "Object"));
        }
        return all;
    }

    /** Whether the runtime must be told, since it goes by the erased type. */
    public boolean isObjectInPlaceOfTyped(Property property) {
        return kind.equals("Object") && KINDS.containsKey(property.type().erasure());
    }

    private static String naturalKind(Property property) {
        Type type = property.type();
        String kind = type.plain() instanceof TypeVariableName ? null : KINDS.get(type.erasure());
        // A ListProperty<? extends E> could not be given its own list back, and there is no styleable ListProperty.
        boolean fits = !type.isObservableCollection()
                || (property.css() == null
                        && type.annotated() instanceof ParameterizedTypeName generic
                        && generic.typeArguments().stream().noneMatch(WildcardTypeName.class::isInstance));
        return kind != null && fits ? kind : "Object";
    }

    private static List<FxType> supertypes(Property property, String kind) {
        Arguments own = kindArguments(property, kind);
        Arguments value = NUMBERS.contains(kind)
                ? Arguments.of(ClassName.get(Number.class), "Number")
                : kindArguments(property, "Object");
        boolean holdsObject = !property.type().isPrimitive() && !kind.equals("Object");
        List<FxType> all = new ArrayList<>();
        BiConsumer<String, Arguments> add = (names, arguments) ->
                Stream.of(names.split(" ")).forEach(name -> all.add(type(kind, name.replace("#", kind), arguments)));
        if (property.isWritable()) {
            add.accept(PROPERTY + "#Property " + PROPERTY + "#PropertyBase " + VALUE + "Writable#Value", own);
            add.accept(PROPERTY + "Property " + VALUE + "WritableValue", value);
            if (property.css() == null) {
                add.accept(PROPERTY + "Simple#Property " + PROPERTY + "ReadOnly#Wrapper", own);
            } else {
                add.accept(CSS + "Styleable#Property " + CSS + "SimpleStyleable#Property", own);
                add.accept(CSS + "StyleableProperty", value);
            }
            if (NUMBERS.contains(kind) || holdsObject) {
                add.accept(
                        VALUE + (holdsObject ? "WritableObjectValue" : "WritableNumberValue"),
                        holdsObject ? value : own);
            }
        } else {
            add.accept(PROPERTY + "ReadOnly#PropertyBase", own);
        }
        add.accept(PROPERTY + "ReadOnly#Property " + BINDING + "#Expression " + VALUE + "Observable#Value", own);
        add.accept(PROPERTY + "ReadOnlyProperty " + VALUE + "ObservableValue", value);
        if (NUMBERS.contains(kind)) {
            add.accept(
                    VALUE + "ObservableNumberValue " + BINDING + "NumberExpression " + BINDING + "NumberExpressionBase",
                    own);
        } else if (holdsObject) {
            add.accept(VALUE + "ObservableObjectValue", value);
        }
        add.accept("javafx.beans.Observable", Arguments.NONE);
        return all;
    }

    private static Arguments kindArguments(Property property, String kind) {
        Type type = property.type();
        if (kind.equals("Object")) {
            return type.isPrimitive()
                    ? Arguments.of(type.plain().box(), ((ClassName) type.plain().box()).simpleName())
                    : Arguments.of(type.annotated(), type.display());
        }
        return type.annotated() instanceof ParameterizedTypeName generic
                ? new Arguments(
                        generic.typeArguments(),
                        type.display().substring(type.display().indexOf('<')))
                : Arguments.NONE;
    }

    private static FxType type(String kind, String qualifiedName, Arguments arguments) {
        int dot = qualifiedName.lastIndexOf('.');
        ClassName raw = ClassName.get(qualifiedName.substring(0, dot), qualifiedName.substring(dot + 1));
        return new FxType(kind, raw, arguments.names, raw.simpleName() + arguments.display);
    }

    public TypeName name() {
        return arguments.isEmpty() ? raw : ParameterizedTypeName.get(raw, arguments.toArray(new TypeName[0]));
    }

    public boolean isNamed(String qualifiedName) {
        return raw.canonicalName().equals(qualifiedName);
    }

    /** Whether a declared type is this one. A raw type, or one with wildcards, is left to the compiler. */
    public boolean is(Type declared) {
        String written = declared.display();
        return isNamed(declared.erasure())
                && (written.equals(display) || written.contains("<?") || !written.contains("<"));
    }

    /** Whether a value of this type can be returned as the declared one. */
    public boolean isA(Type declared, Surroundings surroundings, Property property) {
        return declared.is("java.lang.Object")
                || (supertypes(property, kind).stream().anyMatch(type -> type.is(declared))
                        && surroundings.isOrExtends(raw.canonicalName(), declared.erasure()));
    }
}
