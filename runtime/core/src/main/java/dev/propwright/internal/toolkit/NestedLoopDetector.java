package dev.propwright.internal.toolkit;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Detects that work on a UI thread is suspended beneath a nested event loop, as when a listener opens a modal dialog. No
 * toolkit reports that. But the work is part of one event, so if a probe that it posts runs before the work ends, there is
 * such a loop.
 */
public final class NestedLoopDetector {
    private final @Nullable UiThread uiThread;
    private final Runnable onProbe;
    private boolean isPosted;

    /**
     * Creates a detector for the calling thread.
     *
     * @param uiThread null if the thread has no event loop
     * @param onProbe runs as an event, so any work that it finds unfinished is beneath a nested loop
     */
    public NestedLoopDetector(@Nullable UiThread uiThread, Runnable onProbe) {
        this.uiThread = uiThread;
        this.onProbe = onProbe;
    }

    /** Whether a frame of {@code type} on the call stack means that a toolkit is dispatching an event there. */
    public static boolean isEventLoopClass(Class<?> type) {
        return switch (type.getName()) {
            case "java.awt.EventDispatchThread",
                    "com.sun.glass.ui.EventLoop",
                    "com.sun.glass.ui.CommonDialogs",
                    "com.sun.javafx.application.PlatformImpl" -> true;
            default -> false;
        };
    }

    /** Call it when work begins. One probe serves all the work until it runs. */
    public void postProbe() {
        if (!isPosted && uiThread != null) {
            uiThread.post(new Probe(this));
            isPosted = true;
        }
    }

    /** Unfinished work holds its detector, so the event queue need not. */
    private static final class Probe extends WeakReference<NestedLoopDetector> implements Runnable {
        Probe(NestedLoopDetector detector) {
            super(detector);
        }

        @Override
        public void run() {
            NestedLoopDetector detector = get();
            if (detector != null) {
                detector.isPosted = false;
                detector.onProbe.run();
            }
        }
    }
}
