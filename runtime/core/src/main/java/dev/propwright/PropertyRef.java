package dev.propwright;

import static java.util.Objects.requireNonNull;

import dev.propwright.internal.binding.Bindings;
import dev.propwright.internal.binding.CombinedRef;
import dev.propwright.internal.binding.ConvertedRef;
import dev.propwright.internal.binding.FallbackRef;
import dev.propwright.internal.binding.MappedRef;
import dev.propwright.internal.binding.PathRef;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A reference to one observable value, which can be the source or target of a binding. Implement {@link #get} and
 * {@link #onChange} to adapt a value of your own. Use a reference on the thread of the object that holds the value.
 *
 * @param <T> the type of the value
 */
public interface PropertyRef<T extends @Nullable Object> {
    /** {@return the present value, which may be null} */
    T get();

    /**
     * Adds a listener. The object that holds the value holds the listener strongly.
     *
     * @param listener the listener, which runs whenever the value may have changed
     * @return a registration that removes the listener
     */
    Registration onChange(Runnable listener);

    /** {@return whether {@link #set} works; false unless overridden} */
    default boolean isWritable() {
        return false;
    }

    /**
     * Writes the value.
     *
     * @param value the new value, which may be null
     * @throws IllegalStateException if the reference is read-only
     */
    default void set(T value) {
        throw new IllegalStateException(this + " is read-only");
    }

    /**
     * Returns a reference to a value that a function derives from this one.
     *
     * @param <R> the derived type
     * @param f the function, which runs at each read; it is never called with null
     * @return a read-only reference that holds null while this one does
     */
    default <R extends @Nullable Object> PropertyRef<R> map(Function<? super T, ? extends R> f) {
        return new MappedRef<>(this, requireNonNull(f, "f"));
    }

    /**
     * Returns a reference to this value as a converter translates it.
     *
     * @param <R> the translated type
     * @param converter the converter, which runs at each read and write, also for null
     * @return a reference that is writable if this one is and the converter converts back
     */
    default <R extends @Nullable Object> PropertyRef<R> convert(ValueConverter<T, R> converter) {
        return new ConvertedRef<>(this, requireNonNull(converter, "converter"));
    }

    /**
     * Returns a reference to a property of the object that this reference holds. When this reference gets another
     * object, the result moves to that object.
     *
     * @param <R> the property's type
     * @param next the property
     * @return a reference that is writable if the property is; while this reference holds null, it holds null too and
     *     ignores writes
     */
    default <R extends @Nullable Object> PropertyRef<R> then(PropertyKey<? super T, R> next) {
        return new PathRef<>(this, requireNonNull(next, "next"));
    }

    /**
     * Works like {@link #then}, but goes on through any kind of reference, such as a property of a JavaBean.
     *
     * @param <R> the type of the next reference's value
     * @param next returns the next reference for this one's value; it is never called with null
     * @return a reference that is writable unless the next one is read-only; while this reference holds null, it holds
     *     null too and ignores writes
     */
    default <R extends @Nullable Object> PropertyRef<R> flatMap(Function<? super T, ? extends PropertyRef<R>> next) {
        return new PathRef<T, R>(this, requireNonNull(next, "next"));
    }

    /**
     * Returns a reference that has a fallback value in place of null.
     *
     * @param fallback the value while this reference holds null
     * @return a reference that is writable if this one is
     */
    default PropertyRef<T> orElse(T fallback) {
        return new FallbackRef<>(this, fallback);
    }

    /**
     * Binds this reference one way, so that it takes each value of the source.
     *
     * @param source the value to follow
     * @return the binding, which replaces any earlier one
     * @throws IllegalStateException if this reference is read-only, or its property has {@code binds = NEVER}
     */
    default PropertyBinding follow(PropertyRef<? extends T> source) {
        return Bindings.follow(this, source);
    }

    /**
     * Binds this reference to a source. The binding is one-way, unless this is a dependency property with {@code binds
     * = TWO_WAY}. To bind a text field both ways, call {@link #bind(PropertyRef, BindingMode)}.
     *
     * @param source the value to follow
     * @return the binding, which replaces any earlier one
     * @throws IllegalStateException if this reference is read-only, or its property has {@code binds = NEVER}
     */
    default PropertyBinding bind(PropertyRef<T> source) {
        return bind(source, BindingMode.ONE_WAY);
    }

    /**
     * Binds this reference, the target, to a source. The source does not keep the target alive. If you bind on the UI
     * thread of Swing or JavaFX, changes that other threads make to the source reach the target on the UI thread, and
     * quick changes are merged.
     *
     * @param source the other end
     * @param mode which way values go
     * @return the binding, which replaces any earlier one
     * @throws IllegalStateException if this reference's property has {@code binds = NEVER}, or the mode would write a
     *     read-only end
     */
    default PropertyBinding bind(PropertyRef<T> source, BindingMode mode) {
        return Bindings.bind(this, source, mode);
    }

    /**
     * Returns a reference to a value that a function derives from two others.
     *
     * @param <A> the first type
     * @param <B> the second type
     * @param <R> the derived type
     * @param a the first value
     * @param b the second value
     * @param f the function, which runs at each read, also for null values
     * @return a read-only reference
     */
    static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object> PropertyRef<R> combine(
            PropertyRef<A> a, PropertyRef<B> b, BiFunction<? super A, ? super B, ? extends R> f) {
        return new CombinedRef<>(requireNonNull(a, "a"), requireNonNull(b, "b"), requireNonNull(f, "f"));
    }
}
