package dev.propwright.javafx.internal.properties;

import dev.propwright.internal.engine.Slot;
import javafx.beans.property.ReadOnlyLongWrapper;
import javafx.beans.value.ObservableValue;

final class FxLongProperty extends ReadOnlyLongWrapper implements FxPlainProperty {
    private final Slot slot;

    FxLongProperty(Slot slot) {
        super(slot.getTarget(), slot.getDefinition().name);
        this.slot = slot;
    }

    @Override
    public long get() {
        return slot.getLongValue();
    }

    /** It makes the call of {@code get} monomorphic. */
    @Override
    public Long getValue() {
        return get();
    }

    @Override
    public void set(long value) {
        FxValues.setValue(slot, value);
    }

    @Override
    public boolean isBound() {
        return FxBinding.isBound(slot);
    }

    @Override
    public void bind(ObservableValue<? extends Number> source) {
        FxBinding.bind(slot, source);
    }

    @Override
    public void unbind() {
        FxBinding.unbind(slot);
    }

    @Override
    public void notifyListeners() {
        super.fireValueChangedEvent();
    }

    @Override
    public String toString() {
        return FxValues.describe(slot, "LongProperty");
    }
}
