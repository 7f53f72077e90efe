package dev.propwright.swing.internal;

import dev.propwright.internal.toolkit.UiThread;
import java.awt.EventQueue;
import org.jspecify.annotations.Nullable;

/** AWT's event dispatch thread. */
final class SwingThread implements UiThread {
    /** The class is not public, and asking AWT would start it. */
    private static final String THREAD_CLASS = "java.awt.EventDispatchThread";

    private SwingThread() {}

    static @Nullable UiThread ifCurrent() {
        return Thread.currentThread().getClass().getName().equals(THREAD_CLASS) ? new SwingThread() : null;
    }

    @Override
    public boolean isCurrent() {
        return EventQueue.isDispatchThread();
    }

    @Override
    public void post(Runnable task) {
        EventQueue.invokeLater(task);
    }
}
