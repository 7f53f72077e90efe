package dev.propwright.javafx.internal.properties;

import dev.propwright.internal.metadata.PropertyMetadata;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.value.ObservableValue;

final class FxIntegerProperty extends ReadOnlyIntegerWrapper implements FxPlainProperty {
    private final PropertyAdapter adapter;

    FxIntegerProperty(PropertyMetadata property, Object bean) {
        super(bean, property.definition().name);
        adapter = new PropertyAdapter(this, property, bean);
    }

    @Override
    public int get() {
        return (int) adapter.bits();
    }

    @Override
    public void set(int value) {
        adapter.set(value);
    }

    @Override
    public void bind(ObservableValue<? extends Number> source) {
        adapter.bind(source, () -> super.bind(source));
    }

    @Override
    public void unbind() {
        adapter.unbinding();
        super.unbind();
    }

    @Override
    protected void invalidated() {
        if (isBound()) {
            adapter.pull(super.get(), null);
        }
    }

    @Override
    protected void fireValueChangedEvent() {}

    @Override
    public void fire() {
        super.fireValueChangedEvent();
    }

    @Override
    public String toString() {
        return adapter.describe("IntegerProperty");
    }
}
