package dev.propwright.internal.toolkit;

import dev.propwright.FrameClock;
import dev.propwright.PropertyTransition.Interpolator;
import dev.propwright.Registration;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Adapts one UI toolkit. It is found with {@link ServiceLoader}, and must load even where its toolkit is absent. */
public interface Toolkit {
    /** That of its jar. A toolkit uses the engine's internals, so it fits only the runtime of the same version. */
    String version();

    /** Whether the class is the root of this toolkit's hierarchy of nodes. */
    boolean isNodeClass(Class<?> type);

    @Nullable
    Object parent(Object node);

    /** A copy, since callbacks may change the tree during a walk. */
    Object[] children(Object node);

    /** The children, and any nodes that will be children once the node has its skin. Some may be listed twice. */
    default Object[] content(Object node) {
        return children(node);
    }

    /** Confirms the text in an editor that the node opens itself, as a table does. Returns false if it is refused. */
    default boolean commitOwnEditor(Object node) {
        return true;
    }

    /** Makes each call that the flags stand for, once. */
    void invalidate(Object node, InvalidationFlags flags);

    /** From now on, reports the children that the node gains and loses. A second call does no harm. */
    void watchChildren(Object node);

    /** Makes the node hold its attached values strongly, or returns false if it has nowhere to put them. */
    boolean anchor(Object node, Object attachments);

    /** Throws if the node is its own ancestor. Toolkits that forbid this themselves need do nothing. */
    default void requireNoCycle(Object node, boolean moved) {}

    /** The toolkit's UI thread, if that is the calling thread. It must not start the toolkit. */
    @Nullable
    UiThread currentUiThread();

    /** Whether values of the type are collections that report changes of their content. */
    default boolean hasObservableContent(Class<?> type) {
        return false;
    }

    /** Observes such a collection. Only the result keeps the listener alive. */
    default Registration observeContent(Object collection, Runnable listener) {
        throw new IllegalArgumentException(collection.getClass().getName() + " is not observable");
    }

    /** Runs an action before a new node is first laid out, when its initialisers have run. */
    default void beforeFirstUse(Object node, Runnable action) {}

    /** The clock for its nodes' transitions; null if it has none. */
    default @Nullable FrameClock frameClock() {
        return null;
    }

    /** Whether the node is on the screen, so that a transition would be seen. */
    default boolean isShowing(Object node) {
        return false;
    }

    /** For one of the toolkit's own types; null for any other. */
    default @Nullable Interpolator<Object> interpolatorOf(Class<?> type) {
        return null;
    }
}
