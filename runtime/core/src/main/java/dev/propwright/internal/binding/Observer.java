package dev.propwright.internal.binding;

import org.jspecify.annotations.Nullable;

/** Whoever has subscribed to a reference. */
interface Observer {
    /**
     * The value may have changed.
     *
     * @param onlyIdentity whether an object along the way has merely given way to an equal one
     */
    void changed(boolean onlyIdentity);

    /** The binding that this serves. Only such an observer is held weakly by what it observes. */
    default @Nullable Binding<?> binding() {
        return null;
    }
}
