package dev.propwright.javafx.internal;

import dev.propwright.internal.toolkit.UiThread;
import dev.propwright.internal.util.CallStack;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** JavaFX's application thread. */
final class FxThread implements UiThread {
    private static final FxThread INSTANCE = new FxThread();

    private static volatile boolean hasStarted;

    private FxThread() {}

    static @Nullable UiThread ifCurrent() {
        return hasStarted() && Platform.isFxApplicationThread() ? INSTANCE : null;
    }

    /**
     * Asking JavaFX for its thread would start it, and posting a task blocks forever if its start-up has failed. But the
     * application thread runs all code from JavaFX's event loop, which the call stack shows.
     */
    private static boolean hasStarted() {
        if (!hasStarted && CallStack.containsClass(type -> type.getName().startsWith("com.sun.glass.ui."))) {
            hasStarted = true;
        }
        return hasStarted;
    }

    @Override
    public boolean isCurrent() {
        return Platform.isFxApplicationThread();
    }

    @Override
    public void post(Runnable task) {
        Platform.runLater(task);
    }
}
