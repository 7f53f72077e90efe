package dev.propwright.internal.style;

import static dev.propwright.internal.util.Unset.UNSET;
import static java.util.Objects.requireNonNull;

import dev.propwright.FrameClock;
import dev.propwright.PropertyTransition.Interpolator;
import dev.propwright.RefusedValueException;
import dev.propwright.Registration;
import dev.propwright.internal.engine.BaseValueHook;
import dev.propwright.internal.engine.BaseValues;
import dev.propwright.internal.engine.DeferredWrites;
import dev.propwright.internal.engine.Priority;
import dev.propwright.internal.engine.Property;
import dev.propwright.internal.engine.Slot;
import dev.propwright.internal.metadata.PropertyDefinition;
import dev.propwright.internal.toolkit.Toolkit;
import dev.propwright.internal.toolkit.Toolkits;
import dev.propwright.internal.util.Exceptions;
import dev.propwright.internal.util.Warnings;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The transition of one property on one object. The object holds it, and it holds the object weakly. */
public final class AppliedTransition implements BaseValueHook, Registration {
    private final PropertyDefinition definition;
    private final WeakReference<Slot> slotReference;
    private final long durationNanos;
    private final DoubleUnaryOperator easing;
    private final Interpolator<Object> interpolator;
    private final FrameClock clock;

    /** The toolkit whose clock it runs on; null if the clock is the user's. */
    private final @Nullable Toolkit toolkit;

    /** Null while no animation runs. */
    private @Nullable Animation animation;

    private @Nullable Registration frameRegistration;

    private record Animation(Object from, Object to, long startNanos) {}

    private AppliedTransition(
            Slot slot,
            long durationNanos,
            DoubleUnaryOperator easing,
            @Nullable Interpolator<Object> customInterpolator,
            @Nullable FrameClock customClock) {
        Object target = slot.getTarget();
        this.definition = slot.getDefinition();
        this.slotReference = new WeakReference<>(slot);
        this.durationNanos = durationNanos;
        this.easing = easing;
        this.toolkit = customClock == null ? Toolkits.of(target) : null;
        this.interpolator = requirePart(
                customInterpolator != null ? customInterpolator : Interpolators.findInterpolator(definition.type),
                "an interpolator for " + definition.type.getName() + ". Give it one with interpolator(...).");
        this.clock = requirePart(
                toolkit != null ? toolkit.frameClock() : customClock,
                "a clock, since a " + target.getClass().getName()
                        + " belongs to no toolkit. Give it one with clock(...).");
    }

    private <T> T requirePart(@Nullable T part, String description) {
        if (part == null) {
            throw new IllegalArgumentException("A transition of " + definition + " needs " + description);
        }
        return part;
    }

    public static Registration install(
            Property property,
            Object target,
            long durationNanos,
            DoubleUnaryOperator easing,
            @Nullable Interpolator<Object> interpolator,
            @Nullable FrameClock clock) {
        property.definition.requireTarget(target);
        Slot slot = property.getSlot(target);
        AppliedTransition transition = new AppliedTransition(slot, durationNanos, easing, interpolator, clock);
        DeferredWrites.applyWrite(slot);
        AppliedTransition replaced = BaseValues.getHook(slot) instanceof AppliedTransition other ? other : null;
        BaseValues.setHook(slot, transition);
        Animation running = replaced == null ? null : replaced.animation;
        if (replaced != null && running != null) {
            replaced.stopAnimation();
            if (!transition.startAnimation(slot, running.to)) {
                Exceptions.throwIfAny(transition.finishAnimation(slot));
            }
        }
        Reference.reachabilityFence(target);
        return transition;
    }

    @Override
    public void onBaseValueChanging(Slot slot, Priority writtenPriority, @Nullable Object nextValue) {
        Animation running = animation;
        boolean hasOtherAnimation = running == null && BaseValues.getValue(slot, Priority.ANIMATION) != UNSET;
        Object endValue = running != null ? running.to : BaseValues.getUnanimated(slot);
        if (hasOtherAnimation || (writtenPriority != Priority.CURRENT && definition.areEqual(endValue, nextValue))) {
            return;
        }
        // A control sets the current value while its user drags it, which must not lag.
        if (writtenPriority != Priority.CURRENT && startAnimation(slot, nextValue)) {
            BaseValues.putValue(slot, Priority.ANIMATION, requireNonNull(animation).from);
        } else if (running != null) {
            stopAnimation();
            BaseValues.putValue(slot, Priority.ANIMATION, UNSET);
        }
    }

    /** Returns false if the value has to change at once. */
    private boolean startAnimation(Slot slot, @Nullable Object to) {
        Object from = slot.readValue();
        if (durationNanos == 0
                || from == null
                || to == null
                || definition.areEqual(from, to)
                || isHidden(slot.getTarget())) {
            return false;
        }
        if (frameRegistration == null) {
            frameRegistration = clock.onFrame(this::runFrame);
        }
        animation = new Animation(from, to, clock.nanoTime());
        return true;
    }

    private boolean isHidden(Object target) {
        return toolkit != null && !toolkit.isShowing(target);
    }

    private void runFrame() {
        Slot slot = slotReference.get();
        Object target = slot == null ? null : slot.findTarget();
        Animation running = animation;
        if (slot == null || target == null || running == null) {
            stopAnimation();
            return;
        }
        long elapsedNanos = clock.nanoTime() - running.startNanos;
        Throwable exception = elapsedNanos >= durationNanos || isHidden(target)
                ? finishAnimation(slot)
                : writeFrame(slot, running, Math.max(0, elapsedNanos) / (double) durationNanos);
        Reference.reachabilityFence(target);
        // A listener's exception must not keep the clock from running its other transitions.
        if (exception != null) {
            Thread thread = Thread.currentThread();
            thread.getUncaughtExceptionHandler().uncaughtException(thread, exception);
        }
    }

    private @Nullable Throwable writeFrame(Slot slot, Animation running, double timeFraction) {
        Object value;
        try {
            value = requireNonNull(
                    interpolator.interpolate(running.from, running.to, easing.applyAsDouble(timeFraction)));
        } catch (RuntimeException | Error exception) {
            Warnings.log("The transition of " + definition + " has ended early", exception);
            return finishAnimation(slot);
        }
        try {
            return slot.writeValue(Priority.ANIMATION, value);
        } catch (RefusedValueException refusal) {
            // Not every value between two valid ones is valid. The property keeps the last frame.
            return null;
        } catch (RuntimeException coercerException) {
            return Exceptions.merge(coercerException, finishAnimation(slot));
        }
    }

    /** Gives the property its base value, and returns what was thrown. */
    private @Nullable Throwable finishAnimation(Slot slot) {
        stopAnimation();
        try {
            return slot.writeValue(Priority.ANIMATION, UNSET);
        } catch (RuntimeException coercerException) {
            // The frame stays in the field, but must not hide later values.
            BaseValues.putValue(slot, Priority.ANIMATION, UNSET);
            return coercerException;
        }
    }

    private void stopAnimation() {
        animation = null;
        Registration registration = frameRegistration;
        frameRegistration = null;
        if (registration != null) {
            registration.close();
        }
    }

    @Override
    public void close() {
        Slot slot = slotReference.get();
        Object target = slot == null ? null : slot.findTarget();
        if (slot != null && target != null && BaseValues.getHook(slot) == this) {
            BaseValues.setHook(slot, null);
            Exceptions.throwIfAny(animation == null ? null : finishAnimation(slot));
            Reference.reachabilityFence(target);
        }
    }
}
