package dev.propwright.javafx.internal.properties;

import static java.util.Objects.requireNonNull;

import dev.propwright.internal.engine.BoundValue;
import dev.propwright.internal.engine.Priority;
import dev.propwright.internal.engine.Slot;
import dev.propwright.internal.engine.ValueResolver;
import dev.propwright.internal.util.Exceptions;
import java.lang.ref.WeakReference;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The binding that JavaFX's {@code bind} creates. It writes each value of the source at once, as the local value. */
final class FxBinding implements BoundValue {
    private final Slot slot;
    private final ObservableValue<?> source;
    private final SourceListener listener = new SourceListener(this);
    private boolean isWriting;

    private FxBinding(Slot slot, ObservableValue<?> source) {
        this.slot = slot;
        this.source = source;
    }

    /** A source whose value is refused replaces no binding. */
    static void bind(Slot slot, @Nullable ObservableValue<?> source) {
        if (source == null) {
            throw new NullPointerException("Cannot bind to null");
        }
        ValueResolver.validate(slot, FxValues.convertValue(slot, source.getValue()));
        BoundValue replaced = slot.getBinding();
        // Sources are compared by identity, since collection properties are equal if their content is.
        if (replaced instanceof FxBinding previous && previous.source == source) {
            return;
        }
        if (replaced != null) {
            replaced.close();
        }

        requireNonNull(slot.getFxProperty()).prepareBind();
        FxBinding binding = new FxBinding(slot, source);
        slot.setBinding(binding);
        source.addListener(binding.listener);
        Throwable listenerException;
        try {
            listenerException = binding.writeSourceValue();
        } catch (RuntimeException refusal) {
            binding.close();
            throw refusal;
        }
        Exceptions.throwIfAny(listenerException);
    }

    static void unbind(Slot slot) {
        if (slot.getBinding() instanceof FxBinding binding) {
            binding.close();
        }
    }

    static boolean isBound(Slot slot) {
        return slot.getBinding() instanceof FxBinding;
    }

    /** Throws the exception with which JavaFX refuses to set a bound property. */
    static void requireUnbound(Slot slot) {
        if (isBound(slot)) {
            throw new RuntimeException(slot.getTarget().getClass().getSimpleName() + "." + slot.getDefinition().name
                    + " : A bound value cannot be set.");
        }
    }

    private @Nullable Throwable writeSourceValue() {
        Object value = FxValues.convertValue(slot, source.getValue());
        // An invalidation during the binding's own write has come through a cycle of bindings, and must not be passed
        // on.
        if (isWriting) {
            return slot.writeValue(Priority.LOCAL, value);
        }
        isWriting = true;
        try {
            return slot.writeAndInvalidate(value);
        } finally {
            isWriting = false;
        }
    }

    @Override
    public boolean watchesEdits() {
        return true;
    }

    @Override
    public void onEditStarted(Priority priority) {
        if (priority == Priority.LOCAL) {
            requireUnbound(slot);
        }
    }

    @Override
    public void close() {
        slot.removeBinding(this);
        listener.clear();
        source.removeListener(listener);
    }

    /** Keeps the source from holding the bound object, as JavaFX's own listener does. */
    private static final class SourceListener extends WeakReference<FxBinding>
            implements InvalidationListener, javafx.beans.WeakListener {
        SourceListener(FxBinding binding) {
            super(binding);
        }

        @Override
        public void invalidated(Observable source) {
            FxBinding binding = get();
            if (binding == null) {
                source.removeListener(this);
            } else {
                Exceptions.throwIfAny(binding.writeSourceValue());
            }
        }

        @Override
        public boolean wasGarbageCollected() {
            return get() == null;
        }
    }
}
