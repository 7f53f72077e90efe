package dev.propwright.internal.binding;

import static dev.propwright.internal.util.Unset.UNSET;
import static java.util.Objects.requireNonNull;

import dev.propwright.PropertyRef;
import dev.propwright.Registration;
import dev.propwright.internal.util.ListenerList;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One read-only fact about a binding. It is worked out at each read, and compared only while somebody listens. */
final class StatusRef<T extends @Nullable Object> implements PropertyRef<T> {
    private final String name;
    private final Supplier<T> fact;
    private final ListenerList listeners = new ListenerList();
    private @Nullable Object announced;

    StatusRef(String name, Supplier<T> fact) {
        this.name = name;
        this.fact = fact;
    }

    @Override
    public T get() {
        T now = fact.get();
        // A reader of a value that was never announced must be notified of the next, even of the old value.
        if (isObserved() && !Objects.equals(now, announced)) {
            announced = UNSET;
        }
        return now;
    }

    @Override
    public Registration onChange(Runnable listener) {
        requireNonNull(listener, "listener");
        if (listeners.isEmpty()) {
            announced = fact.get();
        }
        return listeners.addAction(listener);
    }

    boolean isObserved() {
        return !listeners.isEmpty();
    }

    /** Notifies the listeners if the fact has changed, and returns what they threw. */
    @Nullable
    Throwable refresh(@Nullable Throwable earlier) {
        Object now = isObserved() ? fact.get() : announced;
        if (Objects.equals(now, announced)) {
            return earlier;
        }
        announced = now;
        return listeners.notifyObservers(this, false, earlier);
    }

    @Override
    public String toString() {
        return name;
    }
}
