package dev.propwright.internal.engine;

import static dev.propwright.internal.util.Unset.UNSET;
import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The writes to a property while it is notifying. Normally a further iteration of the outer notification reports them. If
 * that notification is suspended beneath a nested event loop, the write runs it instead.
 */
final class NestedWrites {
    /** Beyond this depth, a bean listener's own write waits for an iteration, so that endless writes end in a named error. */
    private static final int MAX_BEAN_EVENT_DEPTH = 100;

    /** The new value of the running iteration. */
    @Nullable
    Object notifiedValue;

    /** The new value of the last bean event, if a listener's own write has fired one out of order; else unset. */
    @Nullable
    Object lastBeanValue = UNSET;

    /** Whether a write during the iteration has changed the value, even if a later one has changed it back. */
    private boolean hasChanged;

    private int beanEventDepth;

    /** The thread that resumes the notification if a listener enters a nested event loop. */
    private @Nullable ThreadState waitingThread;

    static NestedWrites of(Slot slot) {
        return requireNonNull(slot.getOrCreateDetails().nestedWrites);
    }

    /** Notes that a write has replaced {@code replacedValue} during the notification of {@code slot}. */
    static void recordWrite(Slot slot, @Nullable Object replacedValue) {
        if (!ChangeNotifier.hasFlag(slot, ChangeNotifier.INTERRUPTED)) {
            slot.getOrCreateDetails().nestedWrites = new NestedWrites();
        }
        if (!ChangeNotifier.hasFlag(slot, ChangeNotifier.REWRITTEN)) {
            of(slot).notifiedValue = replacedValue;
        }
        ChangeNotifier.setFlag(slot, ChangeNotifier.INTERRUPTED | ChangeNotifier.REWRITTEN, true);
    }

    static void discard(Slot slot) {
        ThreadState thread = of(slot).waitingThread;
        if (thread != null) {
            thread.removeWaitingSlot(slot);
        }
        slot.getOrCreateDetails().nestedWrites = null;
    }

    /** Runs the suspended notification of {@code slot} if it has a write to report. */
    static @Nullable Throwable resumeNotification(Slot slot, @Nullable Throwable previousException) {
        if (ChangeNotifier.hasFlag(slot, ChangeNotifier.INTERRUPTED)) {
            of(slot).waitingThread = null;
        }
        return ChangeNotifier.hasFlag(slot, ChangeNotifier.REWRITTEN)
                ? ChangeNotifier.runNotification(slot, UNSET, UNSET, previousException)
                : previousException;
    }

    boolean takeHasChanged() {
        boolean result = hasChanged;
        hasChanged = false;
        return result;
    }

    /** Notifies those observers of a nested {@code change} that cannot wait for the next iteration. */
    static @Nullable Throwable notifyWrite(
            Change change, boolean updatesDescendants, @Nullable Throwable previousException) {
        Slot slot = change.slot;
        // A dependent's listener has entered a nested event loop, which has already run the notification.
        if (!ChangeNotifier.hasFlag(slot, ChangeNotifier.INTERRUPTED)) {
            return previousException;
        }
        NestedWrites writes = of(slot);
        writes.hasChanged |= change.differs;
        boolean notifiesToolkit = change.differs || ToolkitNotifier.isNaNInJavaFx(slot, change.newValue);
        if (notifiesToolkit) {
            ChangeNotifier.setFlag(slot, ChangeNotifier.SKIPS_JAVAFX, false);
        }

        if (OuterNotificationSearch.isSuspended(slot)) {
            if (updatesDescendants) {
                ChangeNotifier.setFlag(slot, ChangeNotifier.UPDATES_DESCENDANTS, true);
            }
            return ChangeNotifier.runNotification(slot, UNSET, UNSET, previousException);
        }
        if (writes.waitingThread == null) {
            writes.waitingThread = ThreadState.getCurrent();
            writes.waitingThread.addWaitingSlot(slot);
        }
        // The usual guard flag of a toolkit's listener is set only during that listener's own write.
        return notifiesToolkit && slot.step == ChangeNotifier.TOOLKIT_LISTENERS
                ? writes.notifyToolkit(slot, previousException)
                : previousException;
    }

    private @Nullable Throwable notifyToolkit(Slot slot, @Nullable Throwable previousException) {
        if (!slot.getDefinition().firesBeanEvents) {
            ChangeNotifier.setFlag(slot, ChangeNotifier.SKIPS_JAVAFX, true);
            return ToolkitNotifier.notifyJavaFx(slot, previousException);
        }
        if (beanEventDepth == MAX_BEAN_EVENT_DEPTH) {
            return previousException;
        }
        beanEventDepth++;
        try {
            return ToolkitNotifier.fireCurrentValue(slot, previousException);
        } finally {
            beanEventDepth--;
        }
    }
}
