package dev.propwright.internal.binding;

import dev.propwright.Registration;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;

/** Runs an action once, later on a toolkit's thread, however often it is asked for meanwhile. */
public final class Deferred implements Registration {
    private final Executor thread;
    private final Runnable action;
    private final AtomicBoolean due = new AtomicBoolean();
    private volatile boolean closed;

    public Deferred(Executor thread, Runnable action) {
        this.thread = thread;
        this.action = action;
    }

    public void post() {
        if (!due.getAndSet(true)) {
            thread.execute(this::runIfDue);
        }
    }

    public void runIfDue() {
        if (due.getAndSet(false) && !closed) {
            action.run();
        }
    }

    @Override
    public void close() {
        closed = true;
    }
}
