package dev.propwright.internal.toolkit;

/** A toolkit's event thread. */
public interface UiThread {
    boolean isCurrent();

    /** Queues a task, from any thread. */
    void post(Runnable task);
}
