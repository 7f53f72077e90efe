package dev.propwright.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.propwright.processor.model.Kind;
import dev.propwright.processor.model.Owner;
import dev.propwright.processor.model.Property;
import dev.propwright.processor.model.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes the nested class that declares the properties, and through which the runtime accesses their fields and methods. */
final class MetadataEmitter {
    private final Context context;
    private final Owner owner;
    private final TypeSpec.Builder metadata;

    MetadataEmitter(Context context) {
        this.context = context;
        this.owner = context.owner;
        this.metadata = context.holder
                .spec
                .addJavadoc("Declares the properties, and gives the runtime access to their fields and methods.\n")
                .addTypeVariables(owner.base().typeVariables())
                .superclass(Names.MEMBER_ACCESSOR);
    }

    /** Returns the interface of member indexes, the metadata class, and the classes that hold further handles. */
    List<TypeSpec> emitClasses() {
        DeclarationEmitter declarations = new DeclarationEmitter(context);
        CodeBlock.Builder initializer = declarations.addTo(context.holder).toBuilder();
        MethodSpec toolkitListeners = new ToolkitEmitter(context).emitListeners(declarations);

        addFieldMethods();
        addSlotMethods();
        declarations.functions.addTo(metadata);
        declarations.callbacks.addTo(metadata);
        if (toolkitListeners != null) {
            metadata.addMethod(toolkitListeners);
        }
        context.flavor.addToMetadata(metadata, initializer, context.base());
        if (owner.lineage().isRoot()) {
            addStateMethods();
        }

        List<TypeSpec> classes = new ArrayList<>(context.access.finishHolders());
        if (!initializer.isEmpty()) {
            metadata.addStaticBlock(initializer.build());
        }
        classes.add(0, metadata.build());
        context.indexes.emitInterface().ifPresent(indexes -> classes.add(0, indexes));
        return classes;
    }

    // public double getDouble(Object target, int property) { return switch (property) { case MemberIndex.value -> ...;
    // }; }
    private void addFieldMethods() {
        Switch getDouble = new Switch("getDouble", TypeName.DOUBLE, "property");
        Switch getLong = new Switch("getLong", TypeName.LONG, "property");
        Switch getObject = new Switch("getObject", ClassName.OBJECT, "property");
        Switch setField = new Switch("setField", TypeName.VOID, "property").withParameter(ClassName.OBJECT, "value");
        CodeBlock self = context.self().code();
        for (Property property : owner.properties()) {
            if (property.kind() == Kind.FIELD) {
                MemberIndexes.Constant index = context.indexes.getPropertyIndex(property);
                Type type = property.type();
                Switch getter = type.isPrimitive() && !type.is("boolean") ? getLong : getObject;
                (type.isFloatingPoint() ? getDouble : getter)
                        .addCase(index, context.access.readField(property.member(), self, Location.METADATA));
                setField.addCase(
                        index,
                        context.access.writeField(property.member(), self, Value.untyped("value"), Location.METADATA));
            }
        }
        Stream.of(getDouble, getLong, getObject, setField).forEach(method -> method.addTo(metadata));
    }

    private void addSlotMethods() {
        Switch getSlot = new Switch("getSlot", Names.SLOT, "property");
        Switch setSlot = new Switch("setSlot", TypeName.VOID, "property").withParameter(Names.SLOT, "slot");
        Map<MemberIndexes.Constant, String> slotNames = new LinkedHashMap<>();
        for (Property property : owner.instanceProperties()) {
            slotNames.put(context.indexes.getPropertyIndex(property), context.scope.getSlotName(property));
        }
        for (CallbackIndex.PathValue value : context.index.getPathValues()) {
            slotNames.put(context.indexes.getPropertyIndex(value), context.scope.getSlotName(value));
        }
        slotNames.forEach((index, slotName) -> {
            CodeBlock field = CodeBlock.of("$L.$L", context.base(), slotName);
            getSlot.addCase(index, field);
            setSlot.addCase(index, CodeBlock.of("$L = slot", field));
        });
        getSlot.addTo(metadata);
        setSlot.addTo(metadata);
    }

    private void addStateMethods() {
        String field = context.scope.getStateName();
        metadata.addMethod(Switch.override("getState", Names.OBJECT_STATE)
                .addStatement("return $L.$L", context.base(), field)
                .build());
        metadata.addMethod(Switch.override("setState", TypeName.VOID)
                .addParameter(Names.OBJECT_STATE, "state")
                .addStatement("$L.$L = state", context.base(), field)
                .build());
    }
}
