package dev.propwright.javafx.internal.properties;

import dev.propwright.internal.metadata.PropertyMetadata;
import javafx.beans.value.ObservableValue;
import javafx.css.SimpleStyleableStringProperty;
import javafx.css.StyleOrigin;
import org.jspecify.annotations.Nullable;

final class FxStyleableStringProperty extends SimpleStyleableStringProperty implements FxStyleableProperty {
    private final StyleableAdapter adapter;

    FxStyleableStringProperty(PropertyMetadata property, Object bean, KeyStyling styling) {
        super(styling.metaData(), bean, property.definition().name);
        adapter = new StyleableAdapter(this, property, bean);
    }

    @Override
    public String get() {
        return adapter.value();
    }

    @Override
    public void set(String value) {
        adapter.setObject(value);
    }

    @Override
    public void bind(ObservableValue<? extends String> source) {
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
            adapter.pullObject(super.get());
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
    public void applyStyle(@Nullable StyleOrigin origin, String value) {
        adapter.apply(origin, value);
    }

    @Override
    public @Nullable StyleOrigin getStyleOrigin() {
        return adapter.origin();
    }

    @Override
    @SuppressWarnings("NullAway") // The value is of the property's type.
    public void transition(@Nullable StyleOrigin origin, @Nullable Object target) {
        super.applyStyle(origin, (String) target);
    }

    @Override
    @SuppressWarnings("NullAway") // The value is of the property's type.
    public void resetTransition(@Nullable Object value) {
        super.set((String) value);
    }

    @Override
    public String toString() {
        return adapter.describe("StringProperty");
    }
}
