package dev.propwright.swing;

import static java.util.Objects.requireNonNull;

import dev.propwright.Registration;
import dev.propwright.internal.binding.EditListener;
import dev.propwright.internal.binding.EditWatcher;
import dev.propwright.internal.binding.ForeignRef;
import dev.propwright.internal.util.CloseableListener;
import dev.propwright.internal.util.ValueEquality;
import java.awt.Component;
import java.beans.PropertyChangeListener;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A property of a stock component. */
abstract class StockRef<C extends Component, T extends @Nullable Object> implements ForeignRef<T> {
    final C component;
    private final String name;
    private final boolean allowsNull;

    StockRef(C component, String name, boolean allowsNull) {
        this.component = requireNonNull(component, "component");
        this.name = name;
        this.allowsNull = allowsNull;
    }

    abstract void write(T value);

    @Override
    public abstract EditWatcher watchEdits(EditListener listener);

    @Override
    public final boolean isWritable() {
        return true;
    }

    @Override
    public final void set(T value) {
        if (value == null && !allowsNull) {
            throw new NullPointerException(this + " cannot be null");
        }
        write(value);
    }

    /** Reports each change of the value once, whatever has caused it. */
    @Override
    public final Registration addListener(Runnable listener) {
        return watchEdits(new EditListener() {
            private @Nullable Object last = get();

            @Override
            public void waiting() {
                if (!reportsOnlyWholeEdits()) {
                    entered();
                }
            }

            @Override
            public void entered() {
                Object before = last;
                last = get();
                if (holdsRecords() ? !ValueEquality.areInterchangeable(before, last) : !Objects.equals(before, last)) {
                    listener.run();
                }
            }

            @Override
            public void changedByItself(boolean mayBeWritten) {
                entered();
            }
        });
    }

    /** Whether {@link #get} shows what waits, of which a listener must not be notified yet. */
    boolean reportsOnlyWholeEdits() {
        return false;
    }

    @Override
    public final Object component() {
        return component;
    }

    final Registration onBeanEvent(String property, Runnable changed) {
        return CloseableListener.add(changed, closeable -> {
            PropertyChangeListener listener = event -> closeable.run();
            component.addPropertyChangeListener(property, listener);
            return () -> component.removePropertyChangeListener(property, listener);
        });
    }

    /**
     * Keeps a listener on whichever model the component has.
     *
     * @param property the name of the event that announces a new one
     */
    final <M> Registration onModel(
            String property, Supplier<M> model, Function<M, Registration> listen, Runnable replaced) {
        Registration[] present = {listen.apply(model.get())};
        Registration replacements = onBeanEvent(property, () -> {
            present[0].close();
            present[0] = listen.apply(model.get());
            replaced.run();
        });
        return all(replacements, () -> present[0].close());
    }

    static EditWatcher all(Registration... parts) {
        return () -> Stream.of(parts).forEach(Registration::close);
    }

    @Override
    public final Object owner() {
        return component;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final boolean allowsNull() {
        return allowsNull;
    }

    @Override
    public final String toString() {
        return component.getClass().getSimpleName() + "." + name;
    }
}
