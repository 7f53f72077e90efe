package dev.propwright.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.propwright.internal.toolkit.NestedLoopDetector;
import dev.propwright.internal.util.CallStack;
import dev.propwright.internal.util.ListenerList;
import dev.propwright.spi.MemberAccessor;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Searches the call stack of a nested write for the slot's running notification. A write that is not nested records
 * nothing, so the search goes by the classes of the frames. If it mistakes another notification for the slot's, {@link
 * ThreadState} resumes the slot's at the next event.
 */
final class OuterNotificationSearch implements Predicate<Class<?>> {
    private final Slot slot;
    private final Class<?> base;
    private final @Nullable Object runningListener;

    /** False while the frames are those of the nested write itself. */
    private boolean isBeyondWrite;

    private boolean hasFoundNotification;

    private OuterNotificationSearch(Slot slot) {
        this.slot = slot;
        this.base = slot.getDefinition().declarer.base;
        ListenerList list = slot.step == ChangeNotifier.GLOBAL_LISTENERS
                ? slot.getDefinition().property.globalListeners
                : slot.listeners;
        boolean isInListener = slot.step == ChangeNotifier.LISTENERS || slot.step == ChangeNotifier.GLOBAL_LISTENERS;
        this.runningListener =
                isInListener && list != null ? list.findListener(requireNonNull(slot.listeners).runningNumber) : null;
    }

    /**
     * Whether the notification cannot continue when the nested write returns: an event loop lies between the two, or a
     * {@link StackOverflowError} has ended the notification without resetting the slot.
     */
    static boolean isSuspended(Slot slot) {
        OuterNotificationSearch search = new OuterNotificationSearch(slot);
        CallStack.containsClass(search);
        return !search.hasFoundNotification;
    }

    /** Returns true to end the search. */
    @Override
    public boolean test(Class<?> frameClass) {
        if (!isBeyondWrite) {
            isBeyondWrite = !isEngineClass(frameClass) && frameClass != CallStack.class;
            // The first frame outside the engine may be the setter of the nested write.
            if (!isBeyondWrite || frameClass == base) {
                return false;
            }
        }
        if (NestedLoopDetector.isEventLoopClass(frameClass)) {
            hasFoundNotification = false;
            return true;
        }
        boolean isSetterOrAccessor = frameClass == base || MemberAccessor.class.isAssignableFrom(frameClass);
        boolean isNotifier = frameClass == ChangeNotifier.class || frameClass == DependentUpdater.class;
        hasFoundNotification |= isSetterOrAccessor || isNotifier;
        if (runningListener != null) {
            hasFoundNotification |= frameClass == runningListener.getClass();
            return frameClass == runningListener.getClass();
        }
        return slot.step == ChangeNotifier.CALLBACKS ? isSetterOrAccessor : isNotifier;
    }

    private static boolean isEngineClass(Class<?> type) {
        return type.getPackageName().equals(Slot.class.getPackageName());
    }
}
