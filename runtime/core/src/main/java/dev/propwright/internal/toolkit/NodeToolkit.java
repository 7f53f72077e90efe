package dev.propwright.internal.toolkit;

import dev.propwright.PropertyNode;
import dev.propwright.annotations.Affects;
import dev.propwright.internal.util.Version;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Serves {@link PropertyNode} trees, and objects that are in no tree. */
final class NodeToolkit implements Toolkit {
    private static final Object[] NO_CHILDREN = {};

    /** Short cycles are found even if only the parent links show them. */
    private static final int STEPS_ALWAYS_TAKEN = 8;

    @Override
    public String version() {
        return Version.NUMBER;
    }

    @Override
    public boolean isNodeClass(Class<?> type) {
        return type == PropertyNode.class;
    }

    @Override
    public @Nullable Object parent(Object node) {
        return node instanceof PropertyNode child ? child.propertyParent() : null;
    }

    @Override
    public Object[] children(Object node) {
        if (!(node instanceof PropertyNode parent)) {
            return NO_CHILDREN;
        }
        Iterable<? extends PropertyNode> children = parent.propertyChildren();
        if (children instanceof Collection<?> collection) {
            return collection.isEmpty() ? NO_CHILDREN : collection.toArray();
        }
        List<Object> copy = new ArrayList<>();
        children.forEach(copy::add);
        return copy.toArray();
    }

    @Override
    public void invalidate(Object target, InvalidationFlags flags) {
        if (!(target instanceof PropertyNode node)) {
            return;
        }
        if (flags.has(Affects.MEASURE)) {
            node.invalidateMeasure();
        }
        if (flags.has(Affects.ARRANGE)) {
            node.invalidateArrange();
        }
        if (flags.has(Affects.RENDER)) {
            node.invalidateRender();
        }
        PropertyNode parent = flags.affectsParent() ? node.propertyParent() : null;
        if (parent != null && flags.has(Affects.PARENT_MEASURE)) {
            parent.invalidateMeasure();
        }
        if (parent != null && flags.has(Affects.PARENT_ARRANGE)) {
            parent.invalidateArrange();
        }
    }

    @Override
    public void watchChildren(Object node) {
        // The user's toolkit reports moves through PropertyNode.parentChanged.
    }

    @Override
    public boolean anchor(Object node, Object attachments) {
        return false;
    }

    /**
     * Climbs no further than the moved subtree is large, since a cycle through the node must lie inside it. Climbing to
     * the root each time would make building a deep tree quadratic.
     */
    @Override
    public void requireNoCycle(Object start, boolean moved) {
        if (!(start instanceof PropertyNode node)) {
            return;
        }
        Deque<Iterator<? extends PropertyNode>> below = new ArrayDeque<>();
        if (moved) {
            below.push(List.of(node).iterator());
        }
        PropertyNode marker = node;
        int steps = 0;
        for (PropertyNode above = node.propertyParent(); above != null; above = above.propertyParent()) {
            if (above == node || above == marker) {
                throw new ParentCycleException(above);
            }
            if (++steps >= STEPS_ALWAYS_TAKEN && !visitNext(below)) {
                return;
            }
            if (Integer.bitCount(steps) == 1) {
                marker = above;
            }
        }
    }

    private static boolean visitNext(Deque<Iterator<? extends PropertyNode>> below) {
        while (!below.isEmpty() && !below.getFirst().hasNext()) {
            below.pop();
        }
        if (below.isEmpty()) {
            return false;
        }
        below.push(below.getFirst().next().propertyChildren().iterator());
        return true;
    }

    @Override
    public @Nullable UiThread currentUiThread() {
        return null;
    }
}
