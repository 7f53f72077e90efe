package dev.propwright.swing.internal;

import dev.propwright.internal.engine.AttachedStore;
import dev.propwright.internal.engine.Inheritance;
import java.awt.AWTEventMulticaster;
import java.awt.Component;
import java.awt.Container;
import java.awt.event.ContainerEvent;

/**
 * Hears of the children that a container gains and loses, shown or not. As a multicaster with nothing in it, it is in
 * no list of the container's listeners, and so in no serialized or XML-encoded form.
 */
final class MoveWatcher extends AWTEventMulticaster {
    private static final MoveWatcher INSTANCE = new MoveWatcher();

    @SuppressWarnings("NullAway")
    private MoveWatcher() {
        super(null, null);
    }

    static void watch(Container container) {
        AttachedStore store = AttachedStore.getOrCreate(container);
        if (!store.isWatched) {
            store.isWatched = true;
            container.addContainerListener(INSTANCE);
        }
    }

    @Override
    public void componentAdded(ContainerEvent event) {
        moved(event.getChild());
    }

    @Override
    public void componentRemoved(ContainerEvent event) {
        moved(event.getChild());
    }

    /** A callback's exception would leave the container half changed, so it goes where the event thread's would. */
    private static void moved(Component child) {
        Throwable failure = Inheritance.updateSubtree(child, null);
        if (failure != null) {
            Thread thread = Thread.currentThread();
            thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
        }
    }
}
