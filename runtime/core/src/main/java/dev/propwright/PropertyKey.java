package dev.propwright;

import dev.propwright.annotations.Affects;
import dev.propwright.internal.binding.KeyRef;
import dev.propwright.internal.engine.Key;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Identifies one property, and reads, writes and observes it on any object that has it. That object is called the
 * target. The processor generates a key for each property, such as {@code Gauge.VALUE_PROPERTY}. Any thread may use a
 * key, but only one thread at a time may use a target.
 *
 * <p>The methods throw a {@link NullPointerException} for a null target, and an {@link IllegalArgumentException} for a
 * target that does not have the property. If a callback or listener throws, the others still run, and the method that
 * wrote the value then throws that exception.
 *
 * @param <O> the type of the objects that have the property
 * @param <T> the type of the value, boxed
 */
public abstract sealed class PropertyKey<O, T extends @Nullable Object> permits Key {
    /** Only the runtime creates keys. */
    protected PropertyKey() {}

    /**
     * Lists the properties that a class declares and inherits.
     *
     * @param type any class
     * @return an unmodifiable list, superclass first and then as declared; empty if there are none
     */
    public static List<PropertyKey<?, ?>> allOf(Class<?> type) {
        return Key.listKeys(type);
    }

    /** {@return the property's name, such as {@code value}} */
    public abstract String name();

    /** {@return the class that declares the property} */
    public abstract Class<?> owner();

    /** {@return the erased type of the value: {@code double.class} for a {@code double}} */
    public abstract Class<?> type();

    /** {@return an unmodifiable set of what is laid out or painted again on a change, as the owner declares it} */
    public abstract Set<Affects> affects();

    /** {@return whether children inherit the value from their ancestors} */
    public abstract boolean inherits();

    /** {@return whether this key refuses writes, as it does for read-only and computed properties} */
    public abstract boolean isReadOnly();

    /** {@return whether this is an attached property, which is set on objects of other classes} */
    public abstract boolean isAttached();

    /**
     * Returns the effective value, which is the value that the getter returns.
     *
     * @param target the object to read
     * @return the value; null if the property allows it
     */
    public abstract T get(O target);

    /**
     * Returns the wanted value, ignoring any animation and before coercion. While a transition runs, this is the value
     * at which it will end.
     *
     * @param target the object to read
     * @return the value; null if the property allows it
     */
    public abstract T baseValue(O target);

    /**
     * Returns the default, which is not coerced. For a computed property, this is the present value.
     *
     * @param target the object whose default is wanted
     * @return the default; null if the property allows it
     */
    public abstract T defaultValue(O target);

    /**
     * Tells where the effective value comes from.
     *
     * @param target the object to ask
     * @return the strongest origin that has a value
     */
    public abstract ValueOrigin origin(O target);

    /**
     * Writes the {@link ValueOrigin#LOCAL} value, as {@link #set(Object, Object, ValueOrigin)} does.
     *
     * @param target the object to change
     * @param value the wanted value
     */
    public final void set(O target, T value) {
        set(target, value, ValueOrigin.LOCAL);
    }

    /**
     * Writes the value of one origin. If the value is refused or the coercer throws, nothing changes.
     *
     * @param target the object to change
     * @param value the wanted value
     * @param origin {@code STYLE}, {@code LOCAL} or {@code ANIMATION}
     * @throws RefusedValueException if a validator refuses the value
     * @throws IllegalArgumentException for another origin, or a value of the wrong type
     * @throws NullPointerException if the value is null and the property is primitive or non-null
     * @throws IllegalStateException if the property is read-only, or never settles
     */
    public abstract void set(O target, T value, ValueOrigin origin);

    /**
     * Removes the {@link ValueOrigin#LOCAL} value, as {@link #clear(Object, ValueOrigin)} does.
     *
     * @param target the object to change
     */
    public final void clear(O target) {
        clear(target, ValueOrigin.LOCAL);
    }

    /**
     * Removes the value of one origin, so that the next weaker origin applies again. Clearing {@code LOCAL} closes the
     * binding too.
     *
     * @param target the object to change
     * @param origin {@code STYLE}, {@code LOCAL} or {@code ANIMATION}
     * @throws IllegalArgumentException for another origin
     * @throws IllegalStateException if the property is read-only
     */
    public abstract void clear(O target, ValueOrigin origin);

    /**
     * Gives one object another default, as a look and feel does. Any value of another origin still wins. The default is
     * validated and coerced as in {@link #set(Object, Object, ValueOrigin)}.
     *
     * @param target the object to change
     * @param value its default from now on
     */
    public abstract void setDefault(O target, T value);

    /**
     * Changes the value but not its origin. A control calls this when its user changes the value, so that a style can
     * still change it later. The value holds until any origin is next written or cleared. It is validated and coerced
     * as in {@link #set(Object, Object, ValueOrigin)}, and a two-way binding sends it to its source.
     *
     * @param target the object to change
     * @param value the wanted value
     */
    public abstract void setCurrent(O target, T value);

    /**
     * Runs the coercer again on the wanted value, or discards the cached value of a computed property. Call this when
     * the coercer or computation reads something that {@code dependsOn} does not name, and that has changed. If the
     * coercer throws, nothing changes.
     *
     * @param target the object to bring up to date
     */
    public abstract void coerce(O target);

    /**
     * Adds a listener for this property on one object. The object holds the listener strongly.
     *
     * @param target the object to listen to
     * @param listener the listener; listeners run after the {@code @OnChanged} methods, in the order in which they were
     *     added
     * @return a registration that removes the listener
     */
    public abstract Registration listen(O target, PropertyListener<? super O, ? super T> listener);

    /**
     * Adds a listener for this property on every object. Any thread may add it or close its registration.
     *
     * @param listener the listener, which runs after the target's own listeners, on the thread that made the change
     * @return a registration that removes the listener
     */
    public abstract Registration listenAll(PropertyListener<? super O, ? super T> listener);

    /**
     * Returns a reference to this property of one object, for use as the source or target of a binding.
     *
     * @param target the object, which the result holds strongly
     * @return a reference that is writable unless the property is read-only
     */
    public final PropertyRef<T> of(O target) {
        return KeyRef.of((Key<O, T>) this, target);
    }
}
