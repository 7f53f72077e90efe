package dev.propwright.swing.internal;

import static java.util.Objects.requireNonNull;

import dev.propwright.PropertyRef;
import dev.propwright.Registration;
import dev.propwright.internal.util.Exceptions;
import dev.propwright.internal.util.ListenerList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A read-only reference to a value that its maker sets. */
public final class ReportedValue<T extends @Nullable Object> implements PropertyRef<T> {
    private final String description;
    private final ListenerList listeners = new ListenerList();
    private T value;

    public ReportedValue(String description, T value) {
        this.description = description;
        this.value = value;
    }

    public void report(T now) {
        if (!Objects.equals(value, now)) {
            value = now;
            Exceptions.throwIfAny(listeners.notifyObservers(this, false, null));
        }
    }

    @Override
    public T get() {
        return value;
    }

    @Override
    public Registration onChange(Runnable listener) {
        requireNonNull(listener, "listener");
        return listeners.addAction(listener);
    }

    @Override
    public String toString() {
        return description;
    }
}
