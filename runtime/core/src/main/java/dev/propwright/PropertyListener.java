package dev.propwright;

import org.jspecify.annotations.Nullable;

/**
 * Is notified of the changes of a property.
 *
 * @param <O> the type of the object that has the property
 * @param <T> the type of the value
 */
@FunctionalInterface
public interface PropertyListener<O, T extends @Nullable Object> {
    /**
     * Called on the thread that made the change. If it throws, the value stays, the other listeners still run, and the
     * code that wrote the value then gets the exception.
     *
     * @param target the object whose property changed
     * @param oldValue the value before the change; null if the property allows it
     * @param newValue the value after the change; null if the property allows it
     */
    void changed(O target, T oldValue, T newValue);
}
