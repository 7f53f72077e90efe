package dev.propwright.javafx.internal.properties;

import dev.propwright.internal.engine.Slot;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;

final class FxStringProperty extends ReadOnlyStringWrapper implements FxPlainProperty {
    private final Slot slot;

    FxStringProperty(Slot slot) {
        super(slot.getTarget(), slot.getDefinition().name);
        this.slot = slot;
    }

    @Override
    public String get() {
        return FxValues.getValue(slot);
    }

    /** It makes the call of {@code get} monomorphic. */
    @Override
    public String getValue() {
        return get();
    }

    @Override
    public void set(String value) {
        FxValues.setValue(slot, value);
    }

    @Override
    public boolean isBound() {
        return FxBinding.isBound(slot);
    }

    @Override
    public void bind(ObservableValue<? extends String> source) {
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
        return FxValues.describe(slot, "StringProperty");
    }
}
