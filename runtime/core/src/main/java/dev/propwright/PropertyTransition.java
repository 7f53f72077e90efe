package dev.propwright;

import static java.util.Objects.requireNonNull;

import dev.propwright.internal.engine.Property;
import dev.propwright.internal.style.AppliedTransition;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Animates a property to each new value, whether that value comes from a setter, a binding, a style or an ancestor. The
 * frames are written at {@link ValueOrigin#ANIMATION}. A transition is immutable, and you can apply it to many objects.
 *
 * @param <O> the type of the objects that have the property
 * @param <T> the type of the value, boxed
 */
public final class PropertyTransition<O, T extends @Nullable Object> {
    private final PropertyKey<O, T> key;
    private final long nanos;
    private final DoubleUnaryOperator easing;
    private final @Nullable Interpolator<T> interpolator;
    private final @Nullable FrameClock clock;

    /**
     * Computes the values between the start and the end of a transition.
     *
     * @param <T> the type of the values
     */
    @FunctionalInterface
    public interface Interpolator<T extends @Nullable Object> {
        /**
         * Returns the value for one frame. If this throws, the property jumps to the end value and the exception is
         * logged.
         *
         * @param from the value at the start, never null
         * @param to the value at the end, never null
         * @param t the eased progress, from 0 to 1 unless the easing overshoots
         * @return the value to show
         */
        T interpolate(T from, T to, double t);
    }

    private PropertyTransition(
            PropertyKey<O, T> key,
            long nanos,
            DoubleUnaryOperator easing,
            @Nullable Interpolator<T> interpolator,
            @Nullable FrameClock clock) {
        this.key = key;
        this.nanos = nanos;
        this.easing = easing;
        this.interpolator = interpolator;
        this.clock = clock;
    }

    /**
     * Creates a transition that eases in and out, on the toolkit's clock.
     *
     * @param <O> the type of the objects that have the property
     * @param <T> the type of the value
     * @param key the property
     * @param duration the time from any value to the next; with zero, the value jumps
     * @return the transition
     * @throws IllegalArgumentException if the duration is negative
     * @throws IllegalStateException if the property is read-only
     */
    public static <O, T extends @Nullable Object> PropertyTransition<O, T> of(
            PropertyKey<O, T> key, Duration duration) {
        Property.of(key).definition.requireWritable();
        if (requireNonNull(duration, "duration").isNegative()) {
            throw new IllegalArgumentException(
                    "A transition of " + key + " cannot have the negative duration " + duration);
        }
        return new PropertyTransition<>(
                key, TimeUnit.NANOSECONDS.convert(duration), t -> t * t * (3 - 2 * t), null, null);
    }

    /**
     * Chooses how the speed varies.
     *
     * @param curve turns the part of the time that has passed, from 0 to 1, into the progress
     * @return a transition with that easing
     */
    public PropertyTransition<O, T> easing(DoubleUnaryOperator curve) {
        return new PropertyTransition<>(key, nanos, requireNonNull(curve, "curve"), interpolator, clock);
    }

    /**
     * Chooses how the values in between are computed. Numbers, AWT's {@code Color}, {@code Point}, {@code Dimension}
     * and {@code Insets}, and JavaFX's {@code Interpolatable} types need none.
     *
     * @param between gives each frame's value
     * @return a transition with that interpolator
     */
    public PropertyTransition<O, T> interpolator(Interpolator<T> between) {
        return new PropertyTransition<>(key, nanos, easing, requireNonNull(between, "between"), clock);
    }

    /**
     * Chooses what drives the frames. With the toolkit's own clock, an object that is not showing jumps to the end
     * value. With a clock that you give, the object is animated whether it is showing or not.
     *
     * @param frames the clock
     * @return a transition on that clock
     */
    public PropertyTransition<O, T> clock(FrameClock frames) {
        return new PropertyTransition<>(key, nanos, easing, interpolator, requireNonNull(frames, "frames"));
    }

    /**
     * Animates the property of one object from now on, and replaces any earlier transition of that property. Call it on
     * the object's thread. A change to or from null is not animated.
     *
     * @param target the object, which the transition does not keep alive
     * @return a registration that removes the transition; a running animation then jumps to its end value
     * @throws IllegalArgumentException if the type needs an interpolator, or the object needs a clock
     */
    @SuppressWarnings("unchecked") // It is only ever given the property's values.
    public Registration applyTo(O target) {
        return AppliedTransition.install(
                Property.of(key), target, nanos, easing, (Interpolator<Object>) interpolator, clock);
    }
}
