package dev.propwright.javafx.internal.properties;

import dev.propwright.internal.metadata.PropertyMetadata;
import javafx.beans.value.ObservableValue;
import javafx.css.SimpleStyleableBooleanProperty;
import javafx.css.StyleOrigin;
import org.jspecify.annotations.Nullable;

final class FxStyleableBooleanProperty extends SimpleStyleableBooleanProperty implements FxStyleableProperty {
    private final StyleableAdapter adapter;

    FxStyleableBooleanProperty(PropertyMetadata property, Object bean, KeyStyling styling) {
        super(styling.metaData(), bean, property.definition().name);
        adapter = new StyleableAdapter(this, property, bean);
    }

    @Override
    public boolean get() {
        return adapter.bits() != 0;
    }

    @Override
    public void set(boolean value) {
        adapter.set(value ? 1 : 0);
    }

    @Override
    public void bind(ObservableValue<? extends Boolean> source) {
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
            adapter.pull(super.get() ? 1 : 0, null);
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
    public void applyStyle(@Nullable StyleOrigin origin, Boolean value) {
        adapter.apply(origin, value);
    }

    @Override
    public @Nullable StyleOrigin getStyleOrigin() {
        return adapter.origin();
    }

    @Override
    @SuppressWarnings("NullAway") // The value is of the property's type.
    public void transition(@Nullable StyleOrigin origin, @Nullable Object target) {
        super.applyStyle(origin, (Boolean) target);
    }

    @Override
    @SuppressWarnings("NullAway") // The value is of the property's type.
    public void resetTransition(@Nullable Object value) {
        super.set((Boolean) value);
    }

    @Override
    public String toString() {
        return adapter.describe("BooleanProperty");
    }
}
