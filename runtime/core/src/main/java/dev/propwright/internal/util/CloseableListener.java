package dev.propwright.internal.util;

import dev.propwright.Registration;
import java.util.function.Function;

/**
 * A listener on a toolkit's object that never runs once it is closed. Swing and JavaFX notify a copy of their list of
 * listeners, so they still call one that has been removed during the event.
 */
public final class CloseableListener implements Runnable {
    private final Runnable listener;
    private volatile boolean isOpen = true;

    private CloseableListener(Runnable listener) {
        this.listener = listener;
    }

    /**
     * Adds a listener.
     *
     * @param toolkit gives a listener to the toolkit, and returns what removes it again
     */
    public static Registration add(Runnable listener, Function<Runnable, Registration> toolkit) {
        CloseableListener closeable = new CloseableListener(listener);
        Registration registration = toolkit.apply(closeable);
        return () -> {
            closeable.isOpen = false;
            registration.close();
        };
    }

    @Override
    public void run() {
        if (isOpen) {
            listener.run();
        }
    }
}
