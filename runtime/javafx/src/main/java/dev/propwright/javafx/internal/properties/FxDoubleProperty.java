package dev.propwright.javafx.internal.properties;

import dev.propwright.internal.engine.Slot;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.value.ObservableValue;

final class FxDoubleProperty extends ReadOnlyDoubleWrapper implements FxPlainProperty {
    private final Slot slot;

    FxDoubleProperty(Slot slot) {
        super(slot.getTarget(), slot.getDefinition().name);
        this.slot = slot;
    }

    @Override
    public double get() {
        return slot.getDoubleValue();
    }

    /** It makes the call of {@code get} monomorphic. */
    @Override
    public Double getValue() {
        return get();
    }

    @Override
    public void set(double value) {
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
        return FxValues.describe(slot, "DoubleProperty");
    }
}
