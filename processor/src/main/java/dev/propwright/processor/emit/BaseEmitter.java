package dev.propwright.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.propwright.processor.model.Kind;
import dev.propwright.processor.model.Owner;
import dev.propwright.processor.model.Property;
import dev.propwright.processor.model.Surroundings;
import dev.propwright.processor.model.Type;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Assembles a base. */
public final class BaseEmitter {
    /** The version of the runtime that this processor's bases require. */
    private static final String VERSION = "0.4.0";

    private final Context context;
    private final Owner owner;
    private final Signatures signatures;
    private final Docs docs;
    private final TypeSpec.Builder base;

    /** The base's members that are not part of its API. */
    private final TypeSpec.Builder internals = Layout.internalSection();

    private BaseEmitter(Owner owner, Surroundings surroundings) {
        this.context = new Context(owner, surroundings);
        this.owner = owner;
        this.signatures = new Signatures(owner, surroundings);
        this.docs = new Docs(context);
        this.base = BaseShell.declare(owner);
    }

    public static String emit(Owner owner, Surroundings surroundings) {
        return new BaseEmitter(owner, surroundings).emit();
    }

    /** {@code type} must be one of the runtime's, so that no library which walks or injects fields takes it for the user's. */
    static FieldSpec createInstanceField(TypeName type, String name) {
        return FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.TRANSIENT)
                .build();
    }

    private String emit() {
        MethodSpec loadMetadata = emitLoadMethod();
        addKeys(loadMetadata);
        addFields();
        addAccessors();
        MethodSpec.Builder initializeProperties = PathEmitter.createInitializer(owner, context.surroundings);
        if (initializeProperties != null) {
            base.addMethod(initializeProperties
                    .addStatement("$T.CLASS.restartPaths(this)", context.holder.name)
                    .build());
        }

        CodeBlock.Builder initializer = CodeBlock.builder();
        if (context.actsOnInstances()) {
            initializer.addStatement("$T.CLASS.initializeInstance(this)", context.holder.name);
        }
        new ToolkitEmitter(context).addSetters(internals);
        context.flavor.addMembers(base, internals, initializer);
        if (!initializer.isEmpty()) {
            internals.addInitializerBlock(initializer.build());
        }
        if (owner.lineage().isSerializable()) {
            SerializationEmitter.addTo(base, internals, context);
        }
        base.addType(internals.addMethod(loadMetadata).build()).addTypes(new MetadataEmitter(context).emitClasses());
        addHeader(!initializer.isEmpty());
        return BaseShell.source(owner, context.surroundings, base);
    }

    private void addHeader(boolean hasInitializer) {
        base.addJavadoc(
                "$L",
                "The properties of {@link " + String.join(".", owner.className().simpleNames()) + "}.\n\n"
                        + "<p>Use an object from one thread at a time. The keys are safe from any thread. If a callback or listener throws,\n"
                        + "the value stays, the others still run, and the exception then reaches the setter's caller.\n\n");
        owner.base()
                .typeVariables()
                .forEach(variable -> base.addJavadoc("@param <$L> as in the class itself\n", variable.name()));
        // The javadoc tool then describes the members on the subclass's page.
        base.addJavadoc(owner.lineage().isSerializable() ? "@serial exclude\n@hidden\n" : "@hidden\n");
        base.addAnnotation(BaseShell.addLinkedClasses(BaseShell.marker(owner, owner.properties()), owner))
                .addAnnotations(owner.base().annotations());

        Set<String> lints = new TreeSet<>(owner.base().lints());
        // Error Prone, NullAway and ecj take this one for all of their checks. javac does not.
        lints.add("all");
        if (hasInitializer) {
            lints.add("this-escape");
        }
        if (hasUncheckedCasts()) {
            lints.add("unchecked");
        }
        base.addAnnotation(BaseShell.suppressing(lints));
    }

    private boolean hasUncheckedCasts() {
        Stream<Type> propertyTypes = owner.properties().stream().map(Property::type);
        Stream<Type> parameterTypes =
                owner.members().callbacks().stream().flatMap(callback -> callback.method().parameters().stream());
        return !owner.base().typeVariables().isEmpty()
                || Stream.concat(propertyTypes, parameterTypes)
                        .anyMatch(type -> !type.plain().equals(type.reified()));
    }

    /** The version is checked before the metadata class is loaded, since another runtime may lack its superclass. */
    private MethodSpec emitLoadMethod() {
        return MethodSpec.methodBuilder(context.scope.method("loadMetadata"))
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(Names.PROPERTY_CLASS)
                .addStatement("$T.require($S, $T.class)", Names.RUNTIME_VERSION, VERSION, owner.className())
                .addStatement("return $T.CLASS", context.holder.name)
                .build();
    }

    private void addKeys(MethodSpec loadMetadata) {
        if (owner.properties().isEmpty()) {
            internals.addStaticBlock(CodeBlock.of("$N();\n", loadMetadata));
        }
        for (Property property : owner.properties()) {
            base.addField(signatures
                    .key(property)
                    .addJavadoc(docs.key(property))
                    .initializer("$N().getKey($S)", loadMetadata, property.name())
                    .build());
        }
    }

    private void addFields() {
        if (owner.lineage().isRoot()) {
            internals.addField(createInstanceField(Names.OBJECT_STATE, context.scope.getStateName()));
        }
        for (Property property : owner.instanceProperties()) {
            internals.addField(createInstanceField(Names.SLOT, context.scope.getSlotName(property)));
        }
        for (CallbackIndex.PathValue value : context.index.getPathValues()) {
            internals.addField(createInstanceField(Names.SLOT, context.scope.getSlotName(value)));
        }
    }

    private void addAccessors() {
        AccessorEmitter accessors = new AccessorEmitter(context, signatures, docs);
        for (Property property : owner.properties()) {
            base.addMethod(accessors.emitGetter(property));
            if (property.kind() != Kind.COMPUTED) {
                base.addMethod(accessors.emitSetter(property));
            }
            if (property.kind() != Kind.ATTACHED) {
                base.addMethods(context.flavor.propertyMethods(property, signatures, docs));
            }
        }
    }
}
