package dev.propwright.processor.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.propwright.processor.model.CssConverter;
import dev.propwright.processor.model.FxType;
import dev.propwright.processor.model.Kind;
import dev.propwright.processor.model.Method;
import dev.propwright.processor.model.NameUse;
import dev.propwright.processor.model.Owner;
import dev.propwright.processor.model.Property;
import dev.propwright.processor.model.PropertyNames;
import dev.propwright.processor.model.StringLiterals;
import dev.propwright.processor.model.Surroundings;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** The JavaFX flavor: an {@code xProperty()} for each property, CSS metadata and pseudo-classes. */
final class JavaFxEmitter implements FlavorEmitter {

    private static final ClassName STYLES = ClassName.get("dev.propwright.javafx", "FxStyles");
    private static final ClassName PSEUDO_CLASS = ClassName.get("javafx.css", "PseudoClass");
    private static final ClassName STYLEABLE = ClassName.get("javafx.css", "Styleable");

    private static final TypeName META_DATA = ParameterizedTypeName.get(
            ClassName.get(List.class),
            ParameterizedTypeName.get(
                    ClassName.get("javafx.css", "CssMetaData"),
                    WildcardTypeName.subtypeOf(STYLEABLE),
                    WildcardTypeName.subtypeOf(Object.class)));

    /** Keeps the static initialiser within the size of a method. */
    private static final int STYLES_PER_METHOD = 100;

    private final Owner owner;
    private final Surroundings surroundings;
    private final Scope scope;

    private final Holder holder;
    private final MemberAccess members;

    JavaFxEmitter(Owner owner, Surroundings surroundings, Scope scope, Holder holder, MemberAccess members) {
        this.surroundings = surroundings;
        this.owner = owner;
        this.scope = scope;
        this.holder = holder;
        this.members = members;
    }

    @Override
    public CodeBlock options(Property property) {
        CodeBlock.Builder code = CodeBlock.builder().add(property.options().fieldIsRead() ? ".eager()" : "");
        code.add(FxType.of(surroundings, property).isObjectInPlaceOfTyped(property) ? ".asObjectProperty()" : "");
        return code.build();
    }

    // public final DoubleProperty valueProperty() { return FxProperties.getProperty(Metadata.VALUE, this, valueSlot); }
    @Override
    public List<MethodSpec> propertyMethods(Property property, Signatures signatures, Docs docs) {
        MethodSpec exposed = signatures
                .fxProperty(property)
                .addJavadoc(docs.fxProperty(property))
                .addStatement(
                        "return $T.getProperty($L, this, $L)",
                        Names.FX_PROPERTIES,
                        holder.handle(property),
                        scope.getSlotName(property))
                .build();
        MethodSpec.Builder writable = signatures.writableProperty(property);
        return writable == null
                ? List.of(exposed)
                : List.of(
                        exposed,
                        writable.addJavadoc(Docs.writableProperty(property))
                                .addStatement(
                                        "return $T.getWritableProperty($L, this, $L)",
                                        Names.FX_PROPERTIES,
                                        holder.handle(property),
                                        scope.getSlotName(property))
                                .build());
    }

    @Override
    public Map<String, CodeBlock> listCallbacks(Property property, CodeBlock base, Value newValue) {
        return property.pseudoClass() == null
                ? Map.of()
                : Map.of(
                        property.name() + "PseudoClass",
                        CodeBlock.of(
                                "$L.pseudoClassStateChanged($T.$L, $L)",
                                base,
                                holder.name,
                                pseudoClass(property),
                                newValue.castTo(TypeName.BOOLEAN)));
    }

    @Override
    public List<String> effects(Property property) {
        NameUse pseudoClass = property.pseudoClass();
        return pseudoClass == null
                ? List.of()
                : List.of("switches the pseudo-class {@code :" + pseudoClass.name() + "}");
    }

    @Override
    public void addMembers(TypeSpec.Builder base, TypeSpec.Builder internals, CodeBlock.Builder initializer) {
        if (!styleable().isEmpty()) {
            addMetaData(base);
        }
        if (!flags().isEmpty()) {
            addPseudoClasses(internals, initializer);
        }
    }

    @Override
    public void addToMetadata(TypeSpec.Builder metadata, CodeBlock.Builder initializer, CodeBlock base) {
        if (!styleable().isEmpty()) {
            metadata.addField(Holder.field(STYLES, "STYLES", CodeBlock.of("new $T()", STYLES)));
        }
        addStyles(metadata, initializer);
        for (Property property : flags()) {
            CodeBlock named = CodeBlock.of(
                    "$T.getPseudoClass($L)",
                    PSEUDO_CLASS,
                    StringLiterals.quote(requireNonNull(property.pseudoClass()).name()));
            metadata.addField(Holder.field(PSEUDO_CLASS, pseudoClass(property), named));
        }
    }

    private void addStyles(TypeSpec.Builder metadata, CodeBlock.Builder initializer) {
        List<CodeBlock> statements =
                styleable().stream().map(JavaFxEmitter::addStyle).toList();
        if (statements.size() <= STYLES_PER_METHOD) {
            statements.forEach(initializer::addStatement);
            return;
        }
        for (int start = 0; start < statements.size(); start += STYLES_PER_METHOD) {
            String name = "addStyles" + start / STYLES_PER_METHOD;
            MethodSpec.Builder part = MethodSpec.methodBuilder(name).addModifiers(Modifier.PRIVATE, Modifier.STATIC);
            statements
                    .subList(start, Math.min(statements.size(), start + STYLES_PER_METHOD))
                    .forEach(part::addStatement);
            metadata.addMethod(part.build());
            initializer.addStatement("$L()", name);
        }
    }

    private static CodeBlock addStyle(Property property) {
        Property.Css css = requireNonNull(property.css());
        return CodeBlock.of(
                "STYLES.add(CLASS.getKey($S), $L, $L$L)",
                property.name(),
                StringLiterals.quote(css.name().name()),
                converter(requireNonNull(css.converter()), property),
                css.initial() == null
                        ? ""
                        : CodeBlock.of(
                                ", $L", initial(css.initial(), property.type().erased())));
    }

    /** The value is boxed as the property's type, whatever the constant's is. */
    private static CodeBlock initial(Property.Constant value, TypeName type) {
        if (type.equals(TypeName.DOUBLE) && value.text().matches("-?(0|[1-9]\\d*)(\\.\\d+)?")) {
            return CodeBlock.of("$L", value.text().contains(".") ? value.text() : value.text() + ".0");
        }
        CodeBlock code = value.declarer() == null
                ? CodeBlock.of("$L", value.text())
                : CodeBlock.of("$T.$L", value.declarer(), value.text());
        boolean mayWiden =
                List.of(TypeName.DOUBLE, TypeName.FLOAT, TypeName.LONG).contains(type);
        return mayWiden ? CodeBlock.of("$T.valueOf($L)", type.box(), code) : code;
    }

    private static CodeBlock converter(CssConverter converter, Property property) {
        return switch (converter.source()) {
            case GET_INSTANCE -> CodeBlock.of("$T.getInstance()", converter.type());
            case CONSTRUCTOR -> CodeBlock.of("new $T()", converter.type());
            case GENERIC_CONSTRUCTOR -> CodeBlock.of("new $T<>()", converter.type());
            case ENUM ->
                CodeBlock.of(
                        "$T.getEnumConverter($T.class)",
                        converter.type(),
                        property.type().erased());
        };
    }

    private List<Property> styleable() {
        return owner.properties().stream()
                .filter(property -> property.css() != null)
                .toList();
    }

    private List<Property> flags() {
        return owner.properties().stream()
                .filter(property -> property.pseudoClass() != null)
                .toList();
    }

    private void addMetaData(TypeSpec.Builder base) {

        CodeBlock styles = CodeBlock.of("$T.STYLES", holder.name);
        TypeName superclass = owner.base().superclass() instanceof ParameterizedTypeName generic
                ? generic.rawType()
                : owner.base().superclass();
        base.addMethod(MethodSpec.methodBuilder("getClassCssMetaData")
                .addJavadoc(
                        "Lists what CSS can set on this class. Safe from any thread.\n\n@return the superclass's entries and then its own, unmodifiable\n")
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(META_DATA)
                .addStatement(
                        "return $L.after($L)",
                        styles,
                        surroundings.superMethod("getClassCssMetaData") == null
                                ? "null"
                                : CodeBlock.of("$T.getClassCssMetaData()", superclass))
                .build());
        String name = surroundings.cssMetaDataMethod();
        Method inherited = surroundings.superMethod(name);
        // Control declares it protected, and the class may have kept it so.
        boolean isKeptProtected = surroundings.methodsNamed(name).stream()
                .anyMatch(method -> method.origin() == Method.Origin.OWN_CLASS
                        && method.parameters().isEmpty()
                        && method.is(Modifier.PROTECTED));
        base.addMethod(MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(isKeptProtected ? Modifier.PROTECTED : Modifier.PUBLIC)
                .returns(META_DATA)
                .addStatement(
                        "return $L.after($L)",
                        styles,
                        inherited == null || inherited.is(Modifier.ABSTRACT) ? "null" : "super." + name + "()")
                .build());
    }

    private void addPseudoClasses(TypeSpec.Builder base, CodeBlock.Builder initializer) {
        MethodSpec.Builder apply = MethodSpec.methodBuilder(scope.method("applyPseudoClasses"))
                .addJavadoc("Switches on the pseudo-classes that start true, since they have had no change.\n")
                .addModifiers(Modifier.PRIVATE);
        for (Property property : flags()) {
            CodeBlock value = property.kind() == Kind.COMPUTED
                    ? CodeBlock.of("$L()", property.getter())
                    : members.readField(
                            property.member(),
                            CodeBlock.of("($T) this", owner.type().plain()),
                            Location.BASE);
            apply.beginControlFlow("if ($L)", value)
                    .addStatement("pseudoClassStateChanged($T.$L, true)", holder.name, pseudoClass(property))
                    .endControlFlow();
        }
        MethodSpec built = apply.build();
        base.addMethod(built);
        if (owner.lineage().tree().isJavaFx()) {
            initializer.addStatement("$T.beforeStyling(this, this::$N)", Names.FX_NODES, built);
        } else if (surroundings.superclassIs(Surroundings.SKIN)) {
            initializer.addStatement(
                    "$T.onceInstalled(getSkinnable().skinProperty(), this::$N)", Names.FX_NODES, built);
        } else {
            base.addMethod(MethodSpec.methodBuilder("getStyleableParent")
                    .addAnnotation(Override.class)
                    .addModifiers(Modifier.PUBLIC)
                    .returns(STYLEABLE)
                    .addComment("The CSS engine asks this of a popup before it matches any rule.")
                    .addStatement("$N()", built)
                    .addStatement("return super.getStyleableParent()")
                    .build());
        }
    }

    private String pseudoClass(Property property) {
        return holder.constant(
                "pseudo-class " + property.name(), PropertyNames.constant(property.name()) + "_PSEUDO_CLASS");
    }
}
