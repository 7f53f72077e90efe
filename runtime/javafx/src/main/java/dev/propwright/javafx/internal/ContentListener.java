package dev.propwright.javafx.internal;

import dev.propwright.Registration;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.WeakInvalidationListener;

/** Observes a list, set or map that may be shared, and so must not keep the listener alive. */
final class ContentListener implements InvalidationListener, Registration {
    private final Observable collection;
    private final Runnable changed;
    private final InvalidationListener weakly = new WeakInvalidationListener(this);

    private ContentListener(Observable collection, Runnable changed) {
        this.collection = collection;
        this.changed = changed;
    }

    static Registration observe(Object collection, Runnable changed) {
        ContentListener listener = new ContentListener((Observable) collection, changed);
        listener.collection.addListener(listener.weakly);
        return listener;
    }

    @Override
    public void invalidated(Observable content) {
        changed.run();
    }

    @Override
    public void close() {
        collection.removeListener(weakly);
    }
}
