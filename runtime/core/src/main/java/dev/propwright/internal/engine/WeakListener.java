package dev.propwright.internal.engine;

import dev.propwright.Registration;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * A listener that does not keep its receiver alive. Once the receiver has been collected, the listener is removed when
 * its thread next creates another. Otherwise they would accumulate on a source that never changes.
 */
public abstract class WeakListener<T> extends WeakReference<T> implements Registration {
    @SuppressWarnings("UnusedVariable") // The thread holds its state only weakly.
    private final ThreadState thread;

    /** Removes this listener from its source. */
    protected @Nullable Registration registration;

    protected WeakListener(T receiver) {
        this(receiver, ThreadState.getCurrent());
    }

    private WeakListener(T receiver, ThreadState thread) {
        super(receiver, thread.staleListeners);
        this.thread = thread;
        expungeStaleListeners(thread.staleListeners);
    }

    private static void expungeStaleListeners(ReferenceQueue<Object> queue) {
        for (Reference<?> listener = queue.poll(); listener != null; listener = queue.poll()) {
            ((WeakListener<?>) listener).close();
        }
    }

    @Override
    public void close() {
        Registration openRegistration = registration;
        registration = null;
        clear();
        if (openRegistration != null) {
            openRegistration.close();
        }
    }
}
