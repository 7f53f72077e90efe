package dev.propwright.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.propwright.processor.model.Callback;
import dev.propwright.processor.model.Kind;
import dev.propwright.processor.model.Marker;
import dev.propwright.processor.model.Property;
import java.util.ArrayList;
import java.util.List;

/** Writes a property's getter and setter. */
final class AccessorEmitter {
    private final Context context;
    private final Signatures signatures;
    private final Docs docs;

    /** {@code this}, as the annotated class. */
    private final CodeBlock self;

    AccessorEmitter(Context context, Signatures signatures, Docs docs) {
        this.context = context;
        this.signatures = signatures;
        this.docs = docs;
        this.self = CodeBlock.of("($T) this", context.owner.type().plain());
    }

    // public final double getValue() { Metadata.VALUE.prepareRead(this, valueSlot); return ((Gauge) this).value; }
    MethodSpec emitGetter(Property property) {
        MethodSpec.Builder getter = signatures.getter(property).addJavadoc(docs.getter(property));
        CodeBlock handle = context.holder.handle(property);
        if (property.kind() == Kind.ATTACHED) {
            return getter.addCode("return $L.getAttachedValue(target);\n", handle)
                    .build();
        }
        context.flavor.annotateGetter(property, getter);
        String slot = context.scope.getSlotName(property);
        if (property.kind() == Kind.COMPUTED) {
            return getter.addCode("return $L.getComputedValue(this, $L);\n", handle, slot)
                    .build();
        }
        return getter.addCode("$L.prepareRead(this, $L);\n", handle, slot)
                .addCode("return $L;\n", context.access.readField(property.member(), self, Location.BASE))
                .build();
    }

    // public final void setValue(double value) { Metadata.VALUE.setValue(this, valueSlot, value); }
    MethodSpec emitSetter(Property property) {
        String parameter = context.scope.parameter(property);
        MethodSpec.Builder setter = signatures
                .setter(property, parameter)
                .addJavadoc(docs.setter(property, parameter))
                .addCode("$L", docs.steps(property));
        List<CodeBlock> callbacks = needsResolver(property) ? null : listCallbacks(property, parameter);
        if (callbacks != null && callbacks.size() <= 1) {
            return setter.addCode(emitDirectWrite(property, parameter, callbacks))
                    .build();
        }
        CodeBlock handle = context.holder.handle(property);
        if (property.kind() == Kind.ATTACHED) {
            return setter.addCode("$L.setAttachedValue(target, $L);\n", handle, parameter)
                    .build();
        }
        return setter.addCode("$L.setValue(this, $L, $L);\n", handle, context.scope.getSlotName(property), parameter)
                .build();
    }

    /** Whether {@code beginChange} would never return true, so that the setter can be one call. */
    private boolean needsResolver(Property property) {
        CallbackIndex index = context.index;
        return property.kind() == Kind.ATTACHED
                || property.options().inherits()
                || property.type().isObservableCollection()
                || !index.callbacks(property.name(), Marker.VALIDATE).isEmpty()
                || !index.callbacks(property.name(), Marker.COERCE).isEmpty()
                || !index.dependents(property.name()).isEmpty();
    }

    private List<CodeBlock> listCallbacks(Property property, String parameter) {
        Value oldValue = Value.of("oldValue", property.type());
        Value newValue = Value.of(parameter, property.type());
        List<CodeBlock> calls = new ArrayList<>(context.flavor
                .listCallbacks(property, CodeBlock.of("this"), newValue)
                .values());
        for (Callback callback : context.index.callbacks(property.name(), Marker.ON_CHANGED)) {
            calls.add(context.access.callMethod(
                    callback.method(),
                    self,
                    Context.selectArguments(callback.method(), false, oldValue, newValue),
                    Location.BASE));
        }
        return calls;
    }

    // int oldValue = ((Gauge) this).thickness;
    // if (Metadata.THICKNESS.beginChange(this, thicknessSlot, oldValue, thickness)) {
    //     ((Gauge) this).thickness = thickness;
    //     try { ((Gauge) this).thicknessChanged(); } catch (Throwable exception) {
    // thicknessSlot.addException(exception); }
    //     thicknessSlot.endChange(thickness);
    // }
    private CodeBlock emitDirectWrite(Property property, String parameter, List<CodeBlock> callbacks) {
        String slot = context.scope.getSlotName(property);
        CodeBlock.Builder code = CodeBlock.builder()
                .add(
                        "$T oldValue = $L;\n",
                        property.type().plain(),
                        context.access.readField(property.member(), self, Location.BASE))
                .beginControlFlow(
                        "if ($L.beginChange(this, $L, oldValue, $L))", context.holder.handle(property), slot, parameter)
                .add(
                        "$L;\n",
                        context.access.writeField(
                                property.member(), self, Value.of(parameter, property.type()), Location.BASE));
        for (CodeBlock callback : callbacks) {
            code.beginControlFlow("try")
                    .add("$L;\n", callback)
                    .nextControlFlow("catch ($T exception)", Throwable.class)
                    .add("$L.addException(exception);\n", slot)
                    .endControlFlow();
        }
        return code.add("$L.endChange($L);\n", slot, parameter).endControlFlow().build();
    }
}
