package dev.propwright.internal.binding;

import static dev.propwright.internal.util.Unset.UNSET;
import static java.util.Objects.requireNonNull;

import dev.propwright.PropertyRef;
import dev.propwright.Registration;
import dev.propwright.internal.util.ValueEquality;
import org.jspecify.annotations.Nullable;

/** A subscription to one object's own value. */
final class SourceSubscription<T extends @Nullable Object> extends Subscription<T> {
    final PropertyRef<T> ref;
    final @Nullable Binding<?> binding;
    private final Observer observer;
    private final Registration registration;

    /** What a worker has read, since the binding's thread must not touch an object that the worker is using. */
    private volatile @Nullable Object handedOver = UNSET;

    /** The value that the binding has been notified of ahead of its turn among the listeners. */
    private @Nullable Object notifiedEarly = UNSET;

    /** Whether the scheduler has seen to its siblings already, for the change that it is about to be notified of. */
    boolean siblingsAreNotified;

    /**
     * The end value of the transition that the binding's own edit has started. The binding is given this value and
     * none of the frames, which would overwrite what the user is typing or dragging.
     */
    private @Nullable Object endOfOwnTransition = UNSET;

    private record Unreadable(RuntimeException failure) {}

    SourceSubscription(PropertyRef<T> ref, Observer observer) {
        this.ref = ref;
        this.observer = observer;
        this.binding = observer.binding();
        if (binding != null) {
            registration = WeakRelay.subscribe(this);
            handOverIfOnWorker();
        } else if (ref instanceof KeyRef<?, ?> keyed) {
            registration = keyed.observe((target, onlyIdentity) -> observer.changed(onlyIdentity));
        } else {
            registration = ref.onChange(() -> observer.changed(false));
        }
    }

    /** The source has changed. */
    void announced(boolean onlyIdentity) {
        if (isFrameOfOwnTransition()) {
            return;
        }
        if (notifiedEarly != UNSET) {
            boolean isAlreadyNotified = ValueEquality.areEqual(notifiedEarly, Refs.readOrUnset(ref));
            notifiedEarly = UNSET;
            if (isAlreadyNotified && !onlyIdentity) {
                return;
            }
        }
        handOverIfOnWorker();
        observer.changed(onlyIdentity);
        try {
            requireNonNull(binding).flush(this);
        } finally {
            siblingsAreNotified = false;
        }
    }

    private boolean isFrameOfOwnTransition() {
        if (endOfOwnTransition == UNSET) {
            return false;
        }
        boolean isFrame = ValueEquality.areEqual(endOfOwnTransition, Refs.finalValueOrUnset(ref));
        endOfOwnTransition = isFrame && isInTransition() ? endOfOwnTransition : UNSET;
        return isFrame;
    }

    private boolean isInTransition() {
        return ref instanceof KeyRef<?, ?> keyed && keyed.isInTransition();
    }

    /** Whether its changes come in a batch, if one is open. */
    boolean changesInBatches() {
        return !(ref instanceof KeyRef<?, ?> keyed) || keyed.key.inherits();
    }

    void notifyEarly(@Nullable Object now) {
        notifiedEarly = now;

        handOverIfOnWorker();
        observer.changed(false);
    }

    private void handOverIfOnWorker() {
        if (requireNonNull(binding).isOnWorker()) {
            try {
                handedOver = ref.get();
            } catch (RuntimeException e) {
                handedOver = new Unreadable(e);
            }
        } else if (handedOver != UNSET) {
            handedOver = UNSET;
        }
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // It was read from this very reference.
    T read() {
        Object value = handedOver;
        if (value instanceof Unreadable unreadable) {
            throw unreadable.failure;
        }
        if (value != UNSET) {
            return (T) value;
        }
        return endOfOwnTransition == UNSET ? ref.get() : (T) ((KeyRef<?, T>) ref).finalValue();
    }

    @Override
    SourceWrite<T> prepare(T value) {
        return new SourceWrite<>(this, value);
    }

    /** Writes an edit. A refusal is thrown; what listeners throw is returned. */
    @Nullable
    Throwable write(T value) {
        Throwable listenerFailure = Refs.write(ref, value);
        if (isInTransition()) {
            endOfOwnTransition = Refs.finalValueOrUnset(ref);
        } else if (endOfOwnTransition != UNSET) {
            endOfOwnTransition = UNSET;
        }
        return listenerFailure;
    }

    @Override
    PropertyRef<?> end() {
        return ref;
    }

    @Override
    public void close() {
        registration.close();
    }
}
