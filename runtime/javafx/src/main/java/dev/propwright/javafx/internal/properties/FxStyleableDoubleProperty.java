package dev.propwright.javafx.internal.properties;

import dev.propwright.internal.metadata.PropertyMetadata;
import javafx.beans.value.ObservableValue;
import javafx.css.SimpleStyleableDoubleProperty;
import javafx.css.StyleOrigin;
import org.jspecify.annotations.Nullable;

final class FxStyleableDoubleProperty extends SimpleStyleableDoubleProperty implements FxStyleableProperty {
    private final StyleableAdapter adapter;

    FxStyleableDoubleProperty(PropertyMetadata property, Object bean, KeyStyling styling) {
        super(styling.metaData(), bean, property.definition().name);
        adapter = new StyleableAdapter(this, property, bean);
    }

    @Override
    public double get() {
        return Double.longBitsToDouble(adapter.bits());
    }

    @Override
    public void set(double value) {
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
        } else {
            adapter.frame(super.get());
        }
    }

    @Override
    protected void fireValueChangedEvent() {}

    @Override
    public void fire() {
        super.fireValueChangedEvent();
    }

    @Override
    public void applyStyle(@Nullable StyleOrigin origin, Number value) {
        adapter.apply(origin, value);
    }

    @Override
    public @Nullable StyleOrigin getStyleOrigin() {
        return adapter.origin();
    }

    @Override
    @SuppressWarnings("NullAway") // The value is of the property's type.
    public void transition(@Nullable StyleOrigin origin, @Nullable Object target) {
        super.applyStyle(origin, (Double) target);
    }

    @Override
    @SuppressWarnings("NullAway") // The value is of the property's type.
    public void resetTransition(@Nullable Object value) {
        super.set((Double) value);
    }

    @Override
    public String toString() {
        return adapter.describe("DoubleProperty");
    }
}
