package dev.propwright.internal.binding;

import static dev.propwright.internal.util.Unset.UNSET;
import static java.util.Objects.requireNonNull;

import dev.propwright.BindingMode;
import dev.propwright.PropertyBinding;
import dev.propwright.PropertyKey;
import dev.propwright.PropertyRef;
import dev.propwright.Registration;
import dev.propwright.annotations.Binds;
import dev.propwright.internal.engine.BaseValues;
import dev.propwright.internal.engine.Key;
import dev.propwright.internal.engine.Priority;
import dev.propwright.internal.engine.Slot;
import dev.propwright.internal.engine.ValueResolver;
import dev.propwright.internal.util.ValueObserver;
import org.jspecify.annotations.Nullable;

/** See {@link PropertyKey#of}. */
public final class KeyRef<O, T extends @Nullable Object> implements PropertyRef<T> {
    final Key<O, T> key;
    final O target;

    /** Cached once the reference is observed or written. */
    private @Nullable Slot slot;

    /** The result has the interface type, so that verifying the caller loads no further class. */
    public static <O, T extends @Nullable Object> PropertyRef<T> of(Key<O, T> key, O target) {
        return new KeyRef<>(key, target);
    }

    private KeyRef(Key<O, T> key, O target) {
        key.definition.requireTarget(target);
        this.key = key;
        this.target = target;
    }

    @Override
    public T get() {
        return key.castValue(slot != null ? slot.getValue() : key.property.getValue(target));
    }

    Slot getSlot() {
        if (slot == null) {
            slot = key.property.getSlot(target);
        }
        return slot;
    }

    /** Returns the slot for a query, without creating one on the target. */
    Slot peekSlot() {
        return slot != null ? slot : key.property.peekSlot(target);
    }

    /** Whether a transition is on its way to the base value. */
    boolean isInTransition() {
        Slot queriedSlot = peekSlot();
        return BaseValues.getHook(queriedSlot) != null && BaseValues.getValue(queriedSlot, Priority.ANIMATION) != UNSET;
    }

    /** The value that the property will have once a running transition has ended. */
    @Nullable
    Object finalValue() {
        return isInTransition() ? ValueResolver.applyCoercer(getSlot(), key.baseValue(target)) : get();
    }

    @Override
    public Registration onChange(Runnable listener) {
        requireNonNull(listener, "listener");
        return getSlot().addChangeAction(changed -> listener.run());
    }

    Registration observe(ValueObserver observer) {
        return getSlot().addObserver(observer);
    }

    @Override
    public boolean isWritable() {
        return !key.isReadOnly();
    }

    @Override
    public void set(T value) {
        key.set(target, value);
    }

    @Nullable
    Throwable edit(T value) {
        key.definition.requireWritable();
        return getSlot().editValue(Priority.LOCAL, value);
    }

    @Override
    public PropertyBinding bind(PropertyRef<T> source) {
        boolean twoWay = key.definition.binds == Binds.TWO_WAY
                && requireNonNull(source, "source").isWritable();
        return bind(source, twoWay ? BindingMode.TWO_WAY : BindingMode.ONE_WAY);
    }

    @Override
    public PropertyBinding bind(PropertyRef<T> source, BindingMode mode) {
        if (key.definition.binds == Binds.NEVER) {
            throw new IllegalStateException(key + " cannot be bound: it is declared with binds = NEVER");
        }
        Bindings.requireWritableEnds(this, source, mode);
        return Binding.start(new KeyTarget<>(key, getSlot()), source, mode);
    }

    @Override
    public String toString() {
        return key.toString();
    }
}
