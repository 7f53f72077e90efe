package dev.propwright.internal.binding;

import static java.util.Objects.requireNonNull;

import dev.propwright.BindingMode;
import dev.propwright.PropertyBinding;
import dev.propwright.PropertyRef;
import org.jspecify.annotations.Nullable;

/** Binds a target that is not a dependency property. */
public final class Bindings {
    private Bindings() {}

    public static <T extends @Nullable Object> PropertyBinding bind(
            PropertyRef<T> target, PropertyRef<T> source, BindingMode mode) {
        requireWritableEnds(target, source, mode);
        return Binding.start(new RefTarget<>(target), source, mode);
    }

    /** Sound because a one-way binding never writes its source. */
    @SuppressWarnings("unchecked")
    public static <T extends @Nullable Object> PropertyBinding follow(
            PropertyRef<T> target, PropertyRef<? extends T> source) {
        return target.bind((PropertyRef<T>) source, BindingMode.ONE_WAY);
    }

    /** Writes an edit. A refusal is thrown; what listeners throw is returned. */
    public static <T extends @Nullable Object> @Nullable Throwable write(PropertyRef<T> target, T value) {
        return Refs.write(target, value);
    }

    /** Whether a write would reach a property. Behind a null link it would be lost. */
    public static boolean takesWritesNow(PropertyRef<?> target) {
        try (Subscription<?> view = Subscription.to(target, onlyIdentity -> {})) {
            return target.isWritable() && !view.isBroken();
        }
    }

    /** Whether the binding is known to have ended, as when its target was cleared or bound again. */
    public static boolean hasEnded(PropertyBinding binding) {
        return binding instanceof Binding<?> ours && !ours.isOpen();
    }

    static void requireWritableEnds(PropertyRef<?> target, PropertyRef<?> source, BindingMode mode) {
        requireNonNull(source, "source");
        if (requireNonNull(mode, "mode") != BindingMode.ONE_WAY_TO_SOURCE && !target.isWritable()) {
            throw new IllegalStateException(target + " is read-only, so it cannot be bound " + mode);
        }
        if (writesSource(mode) && !source.isWritable()) {
            throw new IllegalStateException(target + " cannot be bound " + mode + ": " + source + " is read-only");
        }
    }

    static boolean writesSource(BindingMode mode) {
        return mode != BindingMode.ONE_WAY && mode != BindingMode.ONE_TIME;
    }

    static boolean isTwoWay(BindingMode mode) {
        return mode == BindingMode.TWO_WAY || mode == BindingMode.TWO_WAY_EXPLICIT;
    }
}
