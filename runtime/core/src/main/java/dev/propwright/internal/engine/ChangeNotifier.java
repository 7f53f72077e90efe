package dev.propwright.internal.engine;

import static dev.propwright.internal.util.Unset.UNSET;
import static java.util.Objects.requireNonNull;

import dev.propwright.PropertyListener;
import dev.propwright.internal.metadata.PropertyDefinition;
import dev.propwright.internal.metadata.PropertyMetadata;
import dev.propwright.internal.metadata.UserMethod;
import dev.propwright.internal.util.Boxes;
import dev.propwright.internal.util.Exceptions;
import dev.propwright.internal.util.ListenerList;
import dev.propwright.internal.util.ListenerNode;
import dev.propwright.internal.util.NonConvergenceException;
import dev.propwright.internal.util.ValueObserver;
import org.jspecify.annotations.Nullable;

/**
 * Runs the steps that follow a change, in their order. No method throws what a callback or listener throws: each adds it
 * to the exception that it was given and returns the result, so that all steps run.
 *
 * <p>The progress is in the slot. A write in a nested event loop finishes the notification from there, and leaves the
 * slot idle. So after each call of user code, a step continues only if the slot is still at that step.
 */
final class ChangeNotifier {
    // The steps count down, so that a new slot is idle.

    /** The value is stored, and the dependents are being updated. */
    static final byte PENDING = 7;

    static final byte CALLBACKS = 6;
    private static final byte INVALIDATION = 5;
    static final byte TOOLKIT_LISTENERS = 4;
    static final byte LISTENERS = 3;
    static final byte GLOBAL_LISTENERS = 2;
    private static final byte DESCENDANTS = 1;
    static final byte IDLE = 0;

    // The notification's flags. A direct write has none.

    private static final int VALUES_EQUAL = 1;

    /** JavaFX's listeners need not be notified, or already have been. */
    static final int SKIPS_JAVAFX = 1 << 1;

    static final int UPDATES_DESCENDANTS = 1 << 2;

    /** The property has been written during this iteration; see {@link NestedWrites}. */
    static final int REWRITTEN = 1 << 3;

    /** The details hold a {@link NestedWrites}. */
    static final int INTERRUPTED = 1 << 4;

    private static final int CALLBACK_FAILED = 1 << 5;

    private ChangeNotifier() {}

    static boolean hasFlag(Slot slot, int flag) {
        return (slot.notificationFlags & flag) != 0;
    }

    static void setFlag(Slot slot, int flag, boolean isSet) {
        slot.notificationFlags = (byte) (isSet ? slot.notificationFlags | flag : slot.notificationFlags & ~flag);
    }

    static void storeException(Slot slot, Throwable exception) {
        slot.getOrCreateDetails().callbackException = exception;
        setFlag(slot, CALLBACK_FAILED, true);
    }

    /** Removes and returns what the callback of a generated setter threw. */
    static @Nullable Throwable takeException(Slot slot) {
        if (!hasFlag(slot, CALLBACK_FAILED)) {
            return null;
        }
        SlotDetails details = slot.getOrCreateDetails();
        Throwable exception = details.callbackException;
        details.callbackException = null;
        return exception;
    }

    /** Marks the slot as notifying, so that a later write is notified after {@code change}. */
    static void beginChange(Change change) {
        Slot slot = change.slot;
        change.isNested = slot.step != IDLE;
        if (change.isNested) {
            NestedWrites.recordWrite(slot, change.oldValue);
        } else {
            slot.notificationFlags = 0;
            beginIteration(slot, change.oldValue);
            updateFlags(change);
        }
    }

    /** Records in the slot whether the values of {@code change}, which is not nested, differ. */
    static void updateFlags(Change change) {
        Slot slot = change.slot;
        setFlag(slot, VALUES_EQUAL, !change.differs);
        setFlag(slot, SKIPS_JAVAFX, !change.differs && !ToolkitNotifier.isNaNInJavaFx(slot, change.newValue));
    }

    private static void beginIteration(Slot slot, @Nullable Object oldValue) {
        PropertyDefinition definition = slot.getDefinition();
        if (definition.isPrimitive) {
            slot.oldPrimitive = Boxes.encode(requireNonNull(oldValue));
        } else {
            slot.oldObject = oldValue;
        }
        // The slot's own list also holds the progress through the global listeners.
        ListenerList listeners =
                definition.property.globalListeners != null ? slot.getOrCreateListeners() : slot.listeners;
        if (listeners != null) {
            listeners.beginIteration();
        }
        slot.step = PENDING;
    }

    /** Notifies the observers of {@code change}, now or after the notification that it is nested in. */
    static @Nullable Throwable notifyChange(
            Change change, NotificationScope scope, @Nullable Throwable previousException) {
        Slot slot = change.slot;
        if (change.newValue == UNSET) {
            return ToolkitNotifier.notifyJavaFx(slot, previousException);
        }
        if (scope == NotificationScope.SILENT) {
            if (change.isNested) {
                return previousException;
            }
            // An idle slot runs no step.
            slot.step = IDLE;
            return runNotification(slot, UNSET, UNSET, previousException);
        }
        Throwable exception = !change.differs && (change.endsFailure || change.replacesObject())
                ? notifyObservers(slot, !change.endsFailure, previousException)
                : previousException;
        boolean updatesDescendants = slot.getDefinition().inherits && scope == NotificationScope.FULL;
        if (change.isNested) {
            return NestedWrites.notifyWrite(change, updatesDescendants, exception);
        }
        if (updatesDescendants) {
            setFlag(slot, UPDATES_DESCENDANTS, true);
        }
        return runNotification(slot, change.oldValue, change.newValue, exception);
    }

    /**
     * Runs the remaining steps, and then further iterations until the value has converged. The values are unset if they are
     * to be read from the slot.
     */
    static @Nullable Throwable runNotification(
            Slot slot, @Nullable Object oldValue, @Nullable Object newValue, @Nullable Throwable previousException) {
        try {
            Throwable exception = runSteps(slot, oldValue, newValue, previousException);
            return hasFlag(slot, REWRITTEN) ? runFurtherIterations(slot, exception) : exception;
        } finally {
            // The assignments need no call, so they also run when the stack has overflowed.
            boolean wasInterrupted = (slot.notificationFlags & INTERRUPTED) != 0;
            slot.step = IDLE;
            slot.notificationFlags = 0;
            if (slot.oldObject != null) {
                slot.oldObject = null;
            }
            if (wasInterrupted) {
                NestedWrites.discard(slot);
            }
        }
    }

    private static @Nullable Throwable runFurtherIterations(Slot slot, @Nullable Throwable previousException) {
        Throwable exception = previousException;
        // Continuing after another property has failed to converge would multiply the limits of nested properties.
        for (int count = 1; hasFlag(slot, REWRITTEN) && !(exception instanceof NonConvergenceException); count++) {
            if (count == NonConvergenceException.MAX_ITERATIONS) {
                return Exceptions.add(exception, new NonConvergenceException(slot.getDefinition()));
            }
            NestedWrites writes = NestedWrites.of(slot);
            Change change = new Change(slot, writes.notifiedValue);
            change.readNewValue();
            setFlag(slot, REWRITTEN, false);
            setFlag(slot, VALUES_EQUAL, !change.differs);
            beginIteration(slot, change.oldValue);
            // A value that has changed and changed back is no change to a listener, but an observer may have read it.
            if (writes.takeHasChanged() && !change.differs) {
                exception = notifyObservers(slot, false, exception);
            }
            exception = runSteps(slot, change.oldValue, change.newValue, exception);
        }
        return exception;
    }

    private static boolean beginStep(Slot slot, byte step) {
        if (step >= slot.step) {
            return false;
        }
        slot.step = step;
        return true;
    }

    private static @Nullable Throwable runSteps(
            Slot slot, @Nullable Object oldValue, @Nullable Object newValue, @Nullable Throwable previousException) {
        PropertyMetadata metadata = slot.getMetadata();
        boolean differs = !hasFlag(slot, VALUES_EQUAL);
        Throwable exception = previousException;
        if (differs && metadata.callbacks.length > (slot.step == PENDING ? 0 : 1)) {
            exception = runCallbacks(slot, oldValue, newValue, exception);
        }
        if (differs && metadata.invalidates && beginStep(slot, INVALIDATION)) {
            exception = ToolkitNotifier.invalidateTarget(slot, exception);
        }
        if (slot.fxProperty != null) {
            // JavaFX's listeners read the current value, so they wait for the last write.
            if (beginStep(slot, TOOLKIT_LISTENERS) && !hasFlag(slot, SKIPS_JAVAFX | REWRITTEN)) {
                setFlag(slot, SKIPS_JAVAFX, true);
                exception = ToolkitNotifier.notifyJavaFx(slot, exception);
            }
        } else if (metadata.definition.firesBeanEvents && beginStep(slot, TOOLKIT_LISTENERS)) {
            exception = ToolkitNotifier.notifyBeanListeners(slot, differs, newValue, exception);
        }
        if (differs && slot.listeners != null) {
            exception = notifyList(slot, slot.listeners, LISTENERS, oldValue, newValue, exception);
            ListenerList globalListeners = metadata.definition.property.globalListeners;
            if (globalListeners != null) {
                exception = notifyList(slot, globalListeners, GLOBAL_LISTENERS, oldValue, newValue, exception);
            }
        }
        // Even an equal value is passed down, since it may have another origin, and a default is not inherited.
        if (hasFlag(slot, UPDATES_DESCENDANTS) && beginStep(slot, DESCENDANTS)) {
            exception = Inheritance.updateDescendants(
                    metadata.definition.property, slot.getTarget(), NotificationScope.WITHOUT_DESCENDANTS, exception);
        }
        return exception;
    }

    private static @Nullable Object getOldValue(Slot slot, @Nullable Object argument) {
        if (argument != UNSET) {
            return argument;
        }
        PropertyDefinition definition = slot.getDefinition();
        return definition.isPrimitive ? Boxes.decode(definition.type, slot.oldPrimitive) : slot.oldObject;
    }

    /** The new value of the running iteration, which a nested write may have replaced in the field. */
    static @Nullable Object getNewValue(Slot slot, @Nullable Object argument) {
        if (argument != UNSET) {
            return argument;
        }
        return hasFlag(slot, REWRITTEN) ? NestedWrites.of(slot).notifiedValue : slot.readValue();
    }

    private static @Nullable Throwable runCallbacks(
            Slot slot, @Nullable Object oldValue, @Nullable Object newValue, @Nullable Throwable previousException) {
        UserMethod[] callbacks = slot.getMetadata().callbacks;
        Throwable exception = previousException;
        int index = beginStep(slot, CALLBACKS) ? 0 : slot.getOrCreateDetails().callbackIndex + 1;
        for (; index < callbacks.length && slot.step == CALLBACKS; index++) {
            if (callbacks.length > 1) {
                slot.getOrCreateDetails().callbackIndex = index;
            }
            try {
                callbacks[index].callCallback(
                        slot.getTarget(), getOldValue(slot, oldValue), getNewValue(slot, newValue));
            } catch (Throwable callbackException) {
                exception = Exceptions.add(exception, callbackException);
            }
        }
        return exception;
    }

    @SuppressWarnings("NullAway") // It does not see that the listener's type argument is nullable.
    private static @Nullable Throwable notifyList(
            Slot slot,
            ListenerList list,
            byte step,
            @Nullable Object oldValue,
            @Nullable Object newValue,
            @Nullable Throwable previousException) {
        ListenerList progress = slot.listeners;
        long firstNumber = beginStep(slot, step) ? 0 : progress.runningNumber + 1;
        Throwable exception = previousException;
        for (ListenerNode node = list; node != null && slot.step == step; node = node.next) {
            long number = node.number;
            if (number >= progress.firstLateNumber) {
                break;
            }
            if (number < firstNumber) {
                continue;
            }
            progress.runningNumber = number;
            try {
                PropertyListener<Object, @Nullable Object> listener = node.listener;
                ValueObserver observer = node.observer;
                if (listener != null) {
                    listener.changed(slot.getTarget(), getOldValue(slot, oldValue), getNewValue(slot, newValue));
                } else if (observer != null) {
                    observer.onChanged(slot.getTarget(), false);
                }
            } catch (Throwable listenerException) {
                exception = Exceptions.add(exception, listenerException);
            }
        }
        return exception;
    }

    /** Notifies the observers of something that is no change to a listener. */
    private static @Nullable Throwable notifyObservers(
            Slot slot, boolean onlyIdentity, @Nullable Throwable previousException) {
        return slot.listeners == null
                ? previousException
                : slot.listeners.notifyObservers(slot.getTarget(), onlyIdentity, previousException);
    }
}
