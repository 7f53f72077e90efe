package dev.propwright.processor.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.propwright.processor.model.Affects;
import dev.propwright.processor.model.Callback;
import dev.propwright.processor.model.InheritedProperty;
import dev.propwright.processor.model.Kind;
import dev.propwright.processor.model.Marker;
import dev.propwright.processor.model.Member;
import dev.propwright.processor.model.NewDefault;
import dev.propwright.processor.model.Owner;
import dev.propwright.processor.model.Property;
import dev.propwright.processor.model.PropertyNames;
import dev.propwright.processor.model.StringLiterals;
import dev.propwright.processor.model.Subject;
import dev.propwright.processor.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Tells the engine what each property is, and collects the code that it calls back. */
final class DeclarationEmitter {
    /** With more properties and callbacks, the declarations would not fit one static initializer. */
    private static final int MAX_INLINE_COUNT = 300;

    private static final int DECLARATIONS_PER_METHOD = 100;

    final Switch functions = new Switch("callFunction", ClassName.OBJECT, "method")
            .withParameter(ClassName.OBJECT, "value")
            .withThrowsClause();
    final Switch callbacks = new Switch("callCallback", TypeName.VOID, "method")
            .withParameter(ClassName.OBJECT, "oldValue")
            .withParameter(ClassName.OBJECT, "newValue")
            .withThrowsClause();

    private final Context context;
    private final Owner owner;
    private final CodeBlock self;

    /** The number of references to the user's methods in the declarations. */
    private int methodReferenceCount;

    private record Declared(String name, String constantName, String javadoc, CodeBlock code) {}

    DeclarationEmitter(Context context) {
        this.context = context;
        this.owner = context.owner;
        this.self = context.self().code();
    }

    // static final PropertyHandle VALUE = CLASS.field(MemberIndex.value, "value", double.class).declare();
    /** Adds the constants, and returns what the static initialiser must do after them. */
    CodeBlock addTo(Holder holder) {
        List<Declared> all = new ArrayList<>();

        for (Property property : owner.properties()) {
            all.add(createDeclared(
                    property, CodeBlock.of("$L$L$L", head(property), options(property), rules(property))));
        }
        for (InheritedProperty inherited : context.index.customised()) {
            all.add(createDeclared(
                    inherited,
                    CodeBlock.of("override($S)$L$L", inherited.name(), newDefault(inherited), rules(inherited))));
        }
        context.index.getPathValues().forEach(value -> all.add(declarePathValue(value)));
        CodeBlock start = CodeBlock.of(
                "new $T($T.class, $T.class, $T.$L, new $T$L())",
                Names.PROPERTY_CLASS,
                owner.base().name(),
                owner.className(),
                Names.FLAVOR,
                owner.flavor(),
                holder.name,
                owner.base().typeVariables().isEmpty() ? "" : "<>");
        boolean inline = all.size() + methodReferenceCount <= MAX_INLINE_COUNT;
        holder.spec.addField(
                Holder.field(Names.PROPERTY_CLASS, "CLASS", inline ? start : CodeBlock.of("declare($L)", start)));
        for (Declared declared : all) {
            holder.spec.addField(Holder.field(
                            Names.HANDLE,
                            declared.constantName,
                            inline
                                    ? CodeBlock.of("CLASS.$L.declare()", declared.code)
                                    : CodeBlock.of("CLASS.getHandle($S)", declared.name))
                    .toBuilder()
                    .addJavadoc("$L\n", declared.javadoc)
                    .build());
        }
        if (!inline) {
            addDeclaringMethods(holder.spec, all);
        }
        return CodeBlock.of(inline ? "CLASS.register();\n" : "");
    }

    private Declared createDeclared(Subject subject, CodeBlock code) {
        return new Declared(subject.name(), context.holder.handleName(subject), links(subject), code);
    }

    // pathValue(MemberIndex.stockAvailable, "stock.available", int.class).onChanged(...).dependsOn(...)
    private Declared declarePathValue(CallbackIndex.PathValue value) {
        Type type = requireNonNull(value.path().valueType());
        CodeBlock code = CodeBlock.of(
                "pathValue($L, $S, $T.class).onChanged($L)$L",
                context.indexes.getPropertyIndex(value).code(),
                value.name(),
                type.isPrimitive() && !value.path().hasElements() ? type.plain() : ClassName.OBJECT,
                value.callbacks().stream()
                        .map(method -> addCallback(method, false))
                        .collect(CodeBlock.joining(", ")),
                PathEmitter.emitDependsOn(context, value.path()));
        return new Declared(
                value.name(),
                context.holder.constant("path " + value.name(), PropertyNames.constant(value.getIdentifier())),
                value.callbacks().stream().map(this::link).collect(Collectors.joining(", ")),
                code);
    }

    /** Leads from a declaration back to the user's field and methods. */
    private String links(Subject subject) {
        List<Member> members = new ArrayList<>();
        if (subject instanceof Property property) {
            members.add(property.member());
        }
        newDefaultOf(subject).ifPresent(override -> members.add(override.field()));
        for (Marker marker : List.of(Marker.VALIDATE, Marker.COERCE, Marker.ON_CHANGED)) {
            context.index.callbacks(subject.name(), marker).forEach(callback -> members.add(callback.method()));
        }
        return members.isEmpty()
                ? "The inherited {@code " + subject.name() + "}, on which this class's properties depend."
                : members.stream().map(this::link).collect(Collectors.joining(", "));
    }

    private String link(Member member) {
        boolean isMethod = member.isMethod();
        boolean isAmbiguous = isMethod
                && (context.surroundings.declaresField(member.name())
                        || context.surroundings.methodsNamed(member.name()).size() > 1);
        String parameters = member.parameters().stream().map(Type::erasure).collect(Collectors.joining(", ", "(", ")"));
        return "{@link " + String.join(".", owner.className().simpleNames()) + "#" + member.name()
                + (isAmbiguous ? parameters : "") + "}";
    }

    private static void addDeclaringMethods(TypeSpec.Builder holder, List<Declared> all) {
        MethodSpec.Builder declareAll = declaringMethod("declare").returns(Names.PROPERTY_CLASS);
        for (int start = 0; start < all.size(); start += DECLARATIONS_PER_METHOD) {
            String name = "declare" + start / DECLARATIONS_PER_METHOD;
            MethodSpec.Builder part = declaringMethod(name);
            all.subList(start, Math.min(all.size(), start + DECLARATIONS_PER_METHOD))
                    .forEach(declared -> part.addCode("type.$L.declare();\n", declared.code));
            holder.addMethod(part.build());
            declareAll.addStatement("$L(type)", name);
        }
        holder.addMethod(declareAll
                .addStatement("type.register()")
                .addStatement("return type")
                .build());
    }

    private static MethodSpec.Builder declaringMethod(String name) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .addParameter(Names.PROPERTY_CLASS, "type");
    }

    private CodeBlock head(Property property) {
        CodeBlock common =
                CodeBlock.of("$S, $T.class", property.name(), property.type().erased());
        return switch (property.kind()) {
            case FIELD ->
                CodeBlock.of(
                        "field($L, $L)",
                        context.indexes.getPropertyIndex(property).code(),
                        common);
            case COMPUTED ->
                CodeBlock.of(
                        "computed($L, $L, $L)",
                        context.indexes.getPropertyIndex(property).code(),
                        common,
                        addFunction(property.member(), List.of()));
            case ATTACHED ->
                CodeBlock.of(
                        "attached($L, $T.class).defaultFrom($L)",
                        common,
                        requireNonNull(property.target()).erased(),
                        staticDefault(property.member()));
        };
    }

    private CodeBlock options(Property property) {
        Property.Options options = property.options();
        CodeBlock.Builder code = CodeBlock.builder().add(affects(options.affects()));
        if (!options.binds().equals("ONE_WAY")) {
            code.add(".binds($T.$L)", Names.BINDS, options.binds());
        }
        if (property.kind() == Kind.FIELD
                && owner.lineage().isSerializable()
                && !property.member().name().equals(property.name())) {
            code.add(".fieldName($S)", property.member().name());
        }
        return code.add(options.inherits() ? ".inherits()" : "")
                .add(options.readOnly() ? ".readOnly()" : "")
                .add(property.decoration().nonNull() ? ".nonNull()" : "")
                .add(property.member().modifiers().contains(Modifier.TRANSIENT) ? ".notSerialized()" : "")
                .add(property.kind() == Kind.ATTACHED ? CodeBlock.of("") : context.flavor.options(property))
                .build();
    }

    private Optional<NewDefault> newDefaultOf(Subject subject) {
        return owner.members().newDefaults().stream()
                .filter(override -> override.name().equals(subject.name()))
                .findFirst();
    }

    private CodeBlock newDefault(InheritedProperty inherited) {
        return newDefaultOf(inherited)
                .map(override -> CodeBlock.of(
                        ".defaultFrom($L)$L", staticDefault(override.field()), affects(override.affects())))
                .orElse(CodeBlock.of(""));
    }

    private CodeBlock rules(Subject subject) {
        boolean isAttached = subject.kind() == Kind.ATTACHED;
        Value value = Value.untyped("value");
        CodeBlock.Builder code = CodeBlock.builder();
        for (Callback validator : context.index.callbacks(subject.name(), Marker.VALIDATE)) {
            code.add(
                    validator.method().isStatic() ? ".validatedByStatic($L, $L)" : ".validatedBy($L, $L)",
                    addFunction(validator.method(), List.of(value)),
                    StringLiterals.quote(validator.message()));
        }
        for (Callback coercer : context.index.callbacks(subject.name(), Marker.COERCE)) {
            code.add(
                    ".coercedBy($L)",
                    addFunction(
                            coercer.method(), isAttached ? List.of(Value.untyped("target"), value) : List.of(value)));
        }

        List<CodeBlock> callbackIndexes = new ArrayList<>();
        if (subject instanceof Property property) {
            context.flavor
                    .listCallbacks(property, context.base(), Value.untyped("newValue"))
                    .forEach((name, statement) -> callbackIndexes.add(addCallback(name, name, statement)));
        }
        for (Callback callback : context.index.callbacks(subject.name(), Marker.ON_CHANGED)) {
            callbackIndexes.add(addCallback(callback.method(), isAttached));
        }
        if (!callbackIndexes.isEmpty()) {
            code.add(".onChanged($L)", CodeBlock.join(callbackIndexes, ", "));
        }

        context.index.paths(subject.name()).forEach(path -> code.add(PathEmitter.emitDependsOn(context, path)));
        code.add(ToolkitEmitter.emitDependsOn(context.index.getToolkitSources(subject.name())));
        List<Subject> dependents = context.index.dependents(subject.name());
        if (!dependents.isEmpty()) {
            code.add(
                    ".dependents($L)",
                    dependents.stream()
                            .map(each -> CodeBlock.of("$S", each.name()))
                            .collect(CodeBlock.joining(", ")));
        }
        return code.build();
    }

    /** Returns the index of a change callback, which has one case however many properties it serves. */
    CodeBlock addCallback(Member method, boolean isAttached) {
        return addCallback(method.site(), method.name(), context.emitCallbackCall(method, isAttached));
    }

    private CodeBlock addCallback(Object key, String name, CodeBlock statement) {
        return addCase(callbacks, context.indexes.getCallbackIndex(key, name), statement);
    }

    private CodeBlock staticDefault(Member field) {
        String name = field.name().matches("(?i)default.*") ? field.name() : field.name() + "Default";
        return addCase(
                functions, context.indexes.getFunctionIndex(field.site(), name), context.access.readStaticField(field));
    }

    private CodeBlock addFunction(Member method, List<Value> arguments) {
        return addCase(
                functions,
                context.indexes.getFunctionIndex(method.site(), method.name()),
                context.access.callMethod(method, self, arguments, Location.METADATA));
    }

    private CodeBlock addCase(Switch method, MemberIndexes.Constant index, CodeBlock body) {
        methodReferenceCount++;
        method.addCase(index, body);
        return index.code();
    }

    private static CodeBlock affects(Set<Affects> flags) {
        return flags.isEmpty()
                ? CodeBlock.of("")
                : CodeBlock.of(
                        ".affects($L)",
                        flags.stream()
                                .map(flag -> CodeBlock.of("$T.$L", Names.AFFECTS, flag))
                                .collect(CodeBlock.joining(", ")));
    }
}
