package dev.propwright.internal.binding;

import static java.util.Objects.requireNonNull;

import dev.propwright.PropertyRef;
import dev.propwright.Registration;
import dev.propwright.internal.util.CloseableListener;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A reference to a property that a toolkit or a bean manages, with what a binding needs to know of it. */
public interface ForeignRef<T extends @Nullable Object> extends PropertyRef<T> {
    /** The object that has the property. With {@link #name} it tells whether two references are to the same one. */
    Object owner();

    String name();

    boolean allowsNull();

    /** Adds a listener to the toolkit's object. After its removal, the toolkit may still call it for the present event. */
    Registration addListener(Runnable listener);

    @Override
    default Registration onChange(Runnable listener) {
        return CloseableListener.add(requireNonNull(listener, "listener"), this::addListener);
    }

    /** References with the same identity report the same changes, so bindings may share one listener among them. */
    default Object identity() {
        return this;
    }

    /** Whether {@link #onChange} leaves the listener on the owner, which is how a target keeps its binding alive. */
    default boolean holdsListeners() {
        return true;
    }

    /** A copy that lets the owner be collected. It is asked for only if the owner holds no listeners. */
    default ForeignRef<T> weakly() {
        return this;
    }

    /** Whether the owner of a weak copy has been collected. */
    default boolean isGone() {
        return false;
    }

    /** Like {@link #onChange}, but tells edits from other changes. */
    default EditWatcher watchEdits(EditListener listener) {
        return onChange(listener::entered)::close;
    }

    /** Whether the user is typing here, so that "1." must not be rewritten as "1.0". */
    default boolean isBeingTyped() {
        return false;
    }

    /** The node of a toolkit's tree that has the property, if there is one. */
    default @Nullable Object component() {
        return null;
    }

    /** Whether that node may be a control of the user's own, with bound editors inside it. */
    default boolean mayBeComposite() {
        return false;
    }

    /** Whether the values may be records, of which two that are equal are still two. */
    default boolean holdsRecords() {
        return false;
    }

    /** Whether the owner is a view of a property, which its toolkit holds only weakly. */
    default boolean isWeakView() {
        return false;
    }

    /** References that between them report each change of the owner's other properties, as far as those are known. */
    default List<PropertyRef<?>> siblings() {
        return List.of();
    }
}
