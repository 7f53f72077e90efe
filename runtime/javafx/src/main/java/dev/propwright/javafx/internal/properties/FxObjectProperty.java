package dev.propwright.javafx.internal.properties;

import dev.propwright.internal.engine.Slot;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;

final class FxObjectProperty<T> extends ReadOnlyObjectWrapper<T> implements FxPlainProperty {
    private final Slot slot;

    FxObjectProperty(Slot slot) {
        super(slot.getTarget(), slot.getDefinition().name);
        this.slot = slot;
    }

    @Override
    public T get() {
        return FxValues.getValue(slot);
    }

    /** It makes the call of {@code get} monomorphic. */
    @Override
    public T getValue() {
        return get();
    }

    @Override
    public void set(T value) {
        FxValues.setValue(slot, value);
    }

    @Override
    public boolean isBound() {
        return FxBinding.isBound(slot);
    }

    @Override
    public void bind(ObservableValue<? extends T> source) {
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
        return FxValues.describe(slot, "ObjectProperty");
    }
}
