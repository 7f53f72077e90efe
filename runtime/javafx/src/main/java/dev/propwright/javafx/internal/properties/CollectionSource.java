package dev.propwright.javafx.internal.properties;

import static java.util.Objects.requireNonNull;

import dev.propwright.internal.engine.Slot;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValueBase;
import org.jspecify.annotations.Nullable;

/**
 * The observable value that the superclass of a collection property is bound to. JavaFX's collection properties keep their
 * content listeners and {@code sizeProperty()} private, and a binding is the only way to update them.
 */
final class CollectionSource<T extends @Nullable Object> extends ObservableValueBase<T> {
    private final Slot slot;

    /** The superclass's listener. JavaFX's own list of listeners would catch what the property's listeners throw. */
    private @Nullable InvalidationListener superclassListener;

    CollectionSource(Slot slot) {
        this.slot = slot;
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // The type chose the property's class.
    public T getValue() {
        return (T) slot.peekValue();
    }

    @Override
    public void addListener(InvalidationListener listener) {
        superclassListener = listener;
    }

    void invalidateProperty() {
        requireNonNull(superclassListener).invalidated(this);
        // The superclass stops observing the content until it is read, and cannot see a read of the field.
        if (!slot.getDefinition().invalidatesLazily) {
            requireNonNull(slot.getFxProperty()).onContentRead();
        }
    }
}
