package dev.propwright.javafx.internal.properties;

import dev.propwright.internal.engine.Slot;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.value.ObservableValue;

final class FxBooleanProperty extends ReadOnlyBooleanWrapper implements FxPlainProperty {
    private final Slot slot;

    FxBooleanProperty(Slot slot) {
        super(slot.getTarget(), slot.getDefinition().name);
        this.slot = slot;
    }

    @Override
    public boolean get() {
        return FxValues.<Boolean>getValue(slot);
    }

    /** It makes the call of {@code get} monomorphic. */
    @Override
    public Boolean getValue() {
        return get();
    }

    @Override
    public void set(boolean value) {
        FxValues.setValue(slot, value);
    }

    @Override
    public boolean isBound() {
        return FxBinding.isBound(slot);
    }

    @Override
    public void bind(ObservableValue<? extends Boolean> source) {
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
        return FxValues.describe(slot, "BooleanProperty");
    }
}
