package dev.propwright.javafx.internal.properties;

import dev.propwright.internal.engine.Slot;
import javafx.beans.value.ObservableValue;
import javafx.css.SimpleStyleableIntegerProperty;
import javafx.css.StyleOrigin;
import org.jspecify.annotations.Nullable;

final class FxStyleableIntegerProperty extends SimpleStyleableIntegerProperty implements FxStyleableProperty {
    private final Slot slot;
    private @Nullable StyleableAdapter adapter;

    FxStyleableIntegerProperty(Slot slot, KeyStyling styling) {
        super(styling.metaData(), slot.getTarget(), slot.getDefinition().name);
        this.slot = slot;
    }

    @Override
    public @Nullable StyleableAdapter findAdapter() {
        return adapter;
    }

    @Override
    public StyleableAdapter getAdapter() {
        if (adapter == null) {
            adapter = new StyleableAdapter(this, slot);
        }
        return adapter;
    }

    @Override
    public int get() {
        onRead();
        return (int) slot.getLongValue();
    }

    /** It makes the call of {@code get} monomorphic. */
    @Override
    public Integer getValue() {
        return get();
    }

    @Override
    public void set(int value) {
        if (!interceptWrite()) {
            FxValues.setValue(slot, value);
        }
    }

    @Override
    protected void invalidated() {
        getAdapter().applyFrame(super.get());
    }

    @Override
    protected void fireValueChangedEvent() {}

    @Override
    public void applyStyle(@Nullable StyleOrigin origin, Number value) {
        getAdapter().applyStyle(origin, value);
    }

    @Override
    public @Nullable StyleOrigin getStyleOrigin() {
        return getAdapter().getOrigin();
    }

    @Override
    @SuppressWarnings("NullAway") // The value has the property's type.
    public void startTransition(@Nullable StyleOrigin origin, @Nullable Object endValue) {
        super.applyStyle(origin, (Integer) endValue);
    }

    @Override
    @SuppressWarnings("NullAway") // The value has the property's type.
    public void resetTransition(@Nullable Object value) {
        super.set((Integer) value);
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
        return FxValues.describe(slot, "IntegerProperty");
    }
}
