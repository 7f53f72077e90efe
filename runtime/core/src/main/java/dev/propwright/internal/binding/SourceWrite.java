package dev.propwright.internal.binding;

import static dev.propwright.internal.util.Unset.UNSET;

import dev.propwright.PropertyRef;
import dev.propwright.internal.engine.BaseValues;
import dev.propwright.internal.engine.NotificationScope;
import dev.propwright.internal.engine.Priority;
import dev.propwright.internal.engine.Slot;
import dev.propwright.internal.engine.ValueResolver;
import dev.propwright.internal.util.Exceptions;
import org.jspecify.annotations.Nullable;

/** An edit that has passed the converters, with the very property that it is for. */
record SourceWrite<T extends @Nullable Object>(SourceSubscription<T> source, T value) implements PropertyWrite {
    @Override
    public PropertyRef<T> end() {
        return source.ref;
    }

    @Override
    public @Nullable Throwable apply() {
        return source.write(value);
    }

    /** Throws the refusals that are certain, whatever else is saved. It writes nothing. */
    void checkStatically() {
        if (end() instanceof KeyRef<?, T> keyed) {
            ValueResolver.validateStatically(keyed.peekSlot(), value);
        } else if (value == null && end() instanceof ForeignRef<T> foreign && !foreign.allowsNull()) {
            throw new NullPointerException(end() + " cannot be null");
        }
    }

    /** The write that puts the property back as it is now. */
    PropertyWrite undo() {
        if (!(end() instanceof KeyRef<?, T> keyed)) {
            return new SourceWrite<>(source, end().get());
        }
        Slot slot = keyed.peekSlot();

        return new Restore(
                keyed,
                keyed.finalValue(),
                BaseValues.getValue(slot, Priority.LOCAL),
                BaseValues.getValue(slot, Priority.CURRENT));
    }

    /** Puts a dependency property's base values back, and with them its origin. */
    private record Restore(
            KeyRef<?, ?> end,
            @Nullable Object value,
            @Nullable Object local,
            @Nullable Object current) implements PropertyWrite {
        @Override
        public @Nullable Throwable apply() {
            Slot slot = end.getSlot();
            Throwable listenerFailure = local == UNSET
                    ? Exceptions.merge(slot.writeValue(Priority.LOCAL, UNSET), coerceAgain())
                    : slot.editValue(Priority.LOCAL, local);
            return current == UNSET
                    ? listenerFailure
                    : Exceptions.merge(listenerFailure, slot.editValue(Priority.CURRENT, current));
        }

        /** A second clear does nothing, though a coercer may have a better answer by then. */
        private @Nullable Throwable coerceAgain() {
            return isHeld() ? null : end.getSlot().coerceValue(NotificationScope.FULL);
        }
    }
}
