package dev.propwright.javafx.internal.properties;

import dev.propwright.internal.metadata.PropertyMetadata;
import javafx.beans.value.ObservableValue;
import javafx.css.SimpleStyleableObjectProperty;
import javafx.css.StyleOrigin;
import org.jspecify.annotations.Nullable;

final class FxStyleableObjectProperty<T> extends SimpleStyleableObjectProperty<T> implements FxStyleableProperty {
    private final StyleableAdapter adapter;

    FxStyleableObjectProperty(PropertyMetadata property, Object bean, KeyStyling styling) {
        super(styling.metaData(), bean, property.definition().name);
        adapter = new StyleableAdapter(this, property, bean);
    }

    @Override
    public T get() {
        return adapter.value();
    }

    @Override
    public void set(T value) {
        adapter.setObject(value);
    }

    @Override
    public void bind(ObservableValue<? extends T> source) {
        adapter.bind(source, () -> super.bind(source));
    }

    @Override
    public void unbind() {
        adapter.unbinding();
        super.unbind();
        adapter.forget();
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
    public void applyStyle(@Nullable StyleOrigin origin, T value) {
        adapter.apply(origin, value);
    }

    @Override
    public @Nullable StyleOrigin getStyleOrigin() {
        return adapter.origin();
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // The value is of the property's type.
    public void transition(@Nullable StyleOrigin origin, @Nullable Object target) {
        super.applyStyle(origin, (T) target);
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // The value is of the property's type.
    public void resetTransition(@Nullable Object value) {
        super.set((T) value);
    }

    @Override
    public String toString() {
        return adapter.describe("ObjectProperty");
    }
}
