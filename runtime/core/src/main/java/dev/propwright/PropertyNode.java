package dev.propwright;

import static java.util.Objects.requireNonNull;

import dev.propwright.internal.engine.Inheritance;
import dev.propwright.internal.util.Exceptions;
import org.jspecify.annotations.Nullable;

/**
 * A node in a toolkit of your own. Implement this interface to make {@code affects}, {@code inherits} and {@link
 * DataContext} work on your tree. The methods are called on the thread that changes a property or moves a node.
 */
public interface PropertyNode {
    /** {@return the parent, or null for a root} */
    @Nullable
    PropertyNode propertyParent();

    /** {@return the children, each of which names this node as its parent; never null} */
    Iterable<? extends PropertyNode> propertyChildren();

    /** Called when the node has to be measured again, because its preferred size may have changed. */
    default void invalidateMeasure() {}

    /** Called when the node has to lay out its content again. */
    default void invalidateArrange() {}

    /** Called when the node has to be painted again. */
    default void invalidateRender() {}

    /**
     * Updates the inherited values of a subtree. Call it after adding, moving or removing a node.
     *
     * @param node the node whose parent is new
     * @throws IllegalStateException if the node's parents form a cycle
     */
    static void parentChanged(PropertyNode node) {
        Exceptions.throwIfAny(Inheritance.updateSubtree(requireNonNull(node, "node"), null));
    }
}
