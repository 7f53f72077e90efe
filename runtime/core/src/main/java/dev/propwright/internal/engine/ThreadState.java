package dev.propwright.internal.engine;

import dev.propwright.internal.binding.Scheduler;
import dev.propwright.internal.toolkit.NestedLoopDetector;
import dev.propwright.internal.toolkit.Toolkits;
import dev.propwright.internal.toolkit.UiThread;
import dev.propwright.internal.util.Exceptions;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** What bindings, inheritance and nested writes share on one thread. An ordinary write does not use it. */
public final class ThreadState {
    /** A thread may outlive this class loader, so it holds its state weakly, and in an object of one of the JDK's classes. */
    private static final ThreadLocal<@Nullable WeakReference<ThreadState>> CURRENT = new ThreadLocal<>();

    /** Null unless the thread is a toolkit's event thread. */
    public final @Nullable UiThread uiThread = Toolkits.currentUiThread();

    /**
     * The number of open batches. In a batch one change is passed to many receivers in turn, as in an inheritance
     * traversal, and the bindings that those receivers trigger share one propagation. Decrement it in a {@code finally}.
     */
    public int batchDepth;

    /** The {@link WeakListener}s of this thread whose receivers have been collected. */
    final ReferenceQueue<Object> staleListeners = new ReferenceQueue<>();

    private final WeakReference<Thread> thread = new WeakReference<>(Thread.currentThread());

    /** The notifying slots that have a nested write left to report, outermost first. */
    private final Deque<Slot> waitingSlots = new ArrayDeque<>();

    private @Nullable NestedLoopDetector loopDetector;
    private @Nullable Scheduler scheduler;

    private ThreadState() {}

    public static ThreadState getCurrent() {
        WeakReference<ThreadState> reference = CURRENT.get();
        ThreadState state = reference == null ? null : reference.get();
        if (state == null) {
            state = new ThreadState();
            CURRENT.set(new WeakReference<>(state));
        }
        return state;
    }

    public boolean isCurrent() {
        return thread.get() == Thread.currentThread();
    }

    public Scheduler getScheduler() {
        if (scheduler == null) {
            scheduler = new Scheduler(this);
        }
        return scheduler;
    }

    /** Runs the transfers that have waited for a batch, and returns what they threw. */
    public @Nullable Throwable finishBatch(@Nullable Throwable previousException) {
        return scheduler == null ? previousException : scheduler.finishPropagation(previousException);
    }

    /** Resumes the notification of {@code slot} if a listener enters a nested event loop before it has finished. */
    void addWaitingSlot(Slot slot) {
        if (uiThread != null) {
            if (loopDetector == null) {
                loopDetector = new NestedLoopDetector(uiThread, this::resumeWaitingSlots);
            }
            waitingSlots.addLast(slot);
            loopDetector.postProbe();
        }
    }

    void removeWaitingSlot(Slot slot) {
        waitingSlots.removeLastOccurrence(slot);
    }

    private void resumeWaitingSlots() {
        Throwable exception = null;
        for (Slot slot = waitingSlots.pollLast(); slot != null; slot = waitingSlots.pollLast()) {
            exception = NestedWrites.resumeNotification(slot, exception);
        }
        Exceptions.throwIfAny(exception);
    }
}
