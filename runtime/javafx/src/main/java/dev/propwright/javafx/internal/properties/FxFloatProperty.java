package dev.propwright.javafx.internal.properties;

import dev.propwright.internal.metadata.PropertyMetadata;
import javafx.beans.property.ReadOnlyFloatWrapper;
import javafx.beans.value.ObservableValue;

final class FxFloatProperty extends ReadOnlyFloatWrapper implements FxPlainProperty {
    private final PropertyAdapter adapter;

    FxFloatProperty(PropertyMetadata property, Object bean) {
        super(bean, property.definition().name);
        adapter = new PropertyAdapter(this, property, bean);
    }

    @Override
    public float get() {
        return (float) Double.longBitsToDouble(adapter.bits());
    }

    @Override
    public void set(float value) {
        adapter.set(Double.doubleToRawLongBits(value));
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
            adapter.pull(Double.doubleToRawLongBits(super.get()), null);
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
        return adapter.describe("FloatProperty");
    }
}
