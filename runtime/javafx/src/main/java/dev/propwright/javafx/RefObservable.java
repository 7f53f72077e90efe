package dev.propwright.javafx;

import dev.propwright.PropertyBinding;
import dev.propwright.PropertyRef;
import dev.propwright.Registration;
import dev.propwright.internal.binding.Bindings;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.beans.property.Property;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.beans.value.ObservableValueBase;
import org.jspecify.annotations.Nullable;

/** See {@link FxRefs#observable}. It observes its reference only while it has listeners of its own. */
class RefObservable<T extends @Nullable Object> extends ObservableValueBase<T> {
    final PropertyRef<T> ref;
    private final List<Object> listeners = new ArrayList<>(1);
    private @Nullable Registration registration;

    private RefObservable(PropertyRef<T> ref) {
        this.ref = ref;
    }

    static <T extends @Nullable Object> ObservableValue<T> of(PropertyRef<T> ref) {
        return ref.isWritable() ? new Writable<>(ref) : new RefObservable<>(ref);
    }

    /** A table column writes a committed edit to a value of this kind, and a control can be bound to it both ways. */
    private static final class Writable<T extends @Nullable Object> extends RefObservable<T> implements Property<T> {
        private @Nullable PropertyBinding binding;

        Writable(PropertyRef<T> ref) {
            super(ref);
        }

        @Override
        public void setValue(T value) {
            if (isBound()) {
                throw new IllegalStateException(ref + " is bound, so it cannot be set");
            }
            ref.set(value);
        }

        /** The reference's object keeps the binding alive, so the caller need not keep this view. */
        @Override
        public void bind(ObservableValue<? extends T> source) {
            PropertyRef<? extends T> followed = FxRefs.of(source);
            unbind();
            binding = ref.follow(followed);
        }

        @Override
        public void unbind() {
            if (binding != null) {
                binding.close();
                binding = null;
            }
        }

        @Override
        public boolean isBound() {
            return binding != null && !Bindings.hasEnded(binding);
        }

        @Override
        public void bindBidirectional(Property<T> other) {
            javafx.beans.binding.Bindings.bindBidirectional(this, other);
        }

        @Override
        public void unbindBidirectional(Property<T> other) {
            javafx.beans.binding.Bindings.unbindBidirectional(this, other);
        }

        @Override
        public @Nullable Object getBean() {
            return null;
        }

        @Override
        public String getName() {
            return "";
        }
    }

    @Override
    public T getValue() {
        return ref.get();
    }

    @Override
    public void addListener(InvalidationListener listener) {
        super.addListener(listener);
        added(listener);
    }

    @Override
    public void addListener(ChangeListener<? super T> listener) {
        super.addListener(listener);
        added(listener);
    }

    @Override
    public void removeListener(InvalidationListener listener) {
        super.removeListener(listener);
        removed(listener);
    }

    @Override
    public void removeListener(ChangeListener<? super T> listener) {
        super.removeListener(listener);
        removed(listener);
    }

    private void added(Object listener) {
        listeners.add(listener);
        if (registration == null) {
            registration = ref.onChange(this::fireValueChangedEvent);
        }
    }

    private void removed(Object listener) {
        if (listeners.remove(listener) && listeners.isEmpty() && registration != null) {
            registration.close();
            registration = null;
        }
    }
}
