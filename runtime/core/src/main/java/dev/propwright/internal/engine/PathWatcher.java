package dev.propwright.internal.engine;

import dev.propwright.Registration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Maintains the edges for the paths of one slot. A change only marks its link as outdated. The objects beyond that link are
 * read when the slot is next computed or coerced, so filling a list costs nothing while nobody reads.
 */
final class PathWatcher {
    private final DependentNode dependent;

    /** By the index of each path in the metadata. */
    private final List<Node> roots = new ArrayList<>(1);

    /** The top of the stack of outdated links, which {@link Node#nextOutdated} continues. */
    private @Nullable Node outdatedNode;

    /** The links whose computations or accessors have thrown. They are visited again at each evaluation. */
    private @Nullable List<Node> failedNodes;

    PathWatcher(DependentNode dependent) {
        this.dependent = dependent;
    }

    boolean hasOutdatedNodes() {
        return outdatedNode != null;
    }

    /** Whether a path has not been started, or ends at a link whose computation has thrown. */
    boolean isIncomplete() {
        return failedNodes != null
                || roots.size() < dependent.slot.getMetadata().paths.size();
    }

    void beginVisit() {
        List<ResolvedPath> paths = dependent.slot.getMetadata().paths;
        for (int i = 0; i < paths.size(); i++) {
            if (i == roots.size()) {
                roots.add(new Node(paths.get(i).links(), 0, dependent.slot.getTarget()));
            } else if (roots.get(i).isReassigned()) {
                roots.get(i).markOutdated();
            }
        }
        if (failedNodes != null) {
            failedNodes.forEach(Node::markOutdated);
            failedNodes = null;
        }
    }

    /** Observes the paths that start in a superclass or at an attached property. No initializer has run yet. */
    void observeInheritedPaths() {
        beginVisit();
        List<ResolvedPath> paths = dependent.slot.getMetadata().paths;
        List<Node> deferredRoots = new ArrayList<>();
        for (Node node = outdatedNode; node != null; node = outdatedNode) {
            removeOutdatedNode(node);
            if (node.index == 0
                    && !node.isClosed
                    && !paths.get(roots.indexOf(node)).startsInSuperclass()) {
                node.isOutdated = false;
                deferredRoots.add(node);
            } else {
                node.updateEdges();
            }
        }
        deferredRoots.forEach(Node::markOutdated);
    }

    /** Removes all edges, so that the next evaluation reads each link again. */
    void resetPaths() {
        roots.forEach(Node::close);
        roots.clear();
        outdatedNode = null;
        failedNodes = null;
    }

    /** Updates the outdated links, up to the first whose own value {@code evaluator} has to update. Returns its node. */
    @Nullable
    DependentNode findStaleSource(DependencyEvaluator evaluator) {
        for (Node node = outdatedNode; node != null; node = outdatedNode) {
            DependentNode source = node.isClosed || node.slot == null ? null : node.slot.findNode();
            if (source != null && !node.isRequested && evaluator.isStale(source)) {
                node.isRequested = true;
                return source;
            }
            removeOutdatedNode(node);
            if (source != null && source.awaitsFirstUse && node.index > 0) {
                PathActivation.activatePaths(source.slot, false);
            }
            node.updateEdges();
            if (source != null && !source.isValid) {
                addFailedNode(node);
            }
        }
        return null;
    }

    private void addFailedNode(Node node) {
        if (failedNodes == null) {
            failedNodes = new ArrayList<>(1);
        }
        failedNodes.add(node);
    }

    private void removeOutdatedNode(Node top) {
        outdatedNode = top.nextOutdated;
        top.nextOutdated = null;
    }

    /** One link, applied to one object. */
    private final class Node implements DependencyEdge.Receiver {
        private final List<PathLink> links;
        private final int index;
        private final boolean isLast;
        private final Object source;

        /** Null unless the link is a dependency property. */
        private final @Nullable Slot slot;

        private @Nullable Registration edge;

        /** The next link, unless this one leads to elements. */
        private @Nullable Node child;

        /** By the identity of the elements, so an element that is in a list twice has one node. */
        private @Nullable IdentityHashMap<Object, Node> children;

        private @Nullable Node nextOutdated;
        private boolean isOutdated;

        /** Whether the evaluator has been given the node of {@link #slot} since this link became outdated. */
        private boolean isRequested;

        private boolean isClosed;

        Node(List<PathLink> links, int index, Object source) {
            this.links = links;
            this.index = index;
            this.isLast = index + 1 == links.size();
            this.source = source;
            this.slot = links.get(index).findSlot(source);
            markOutdated();
        }

        /** Whether a constructor has assigned the field of this first link since it was read. */
        boolean isReassigned() {
            if (isOutdated || isLast || slot instanceof ComputedSlot || (slot == null && child != null)) {
                return false;
            }
            return (slot != null ? slot.readValue() : readLink()) != (child == null ? null : child.source);
        }

        private @Nullable Object readLink() {
            try {
                return slot != null ? slot.peekValue() : links.get(index).readValue(source);
            } catch (RuntimeException notComputable) {
                // The dependent gets the exception if it reads the link. Until then the path ends here.
                return null;
            }
        }

        void markOutdated() {
            if (!isOutdated) {
                isOutdated = true;
                isRequested = false;
                nextOutdated = outdatedNode;
                outdatedNode = this;
            }
        }

        @Override
        public void onSourceChanged(DependentUpdater updater, boolean isInvalidated) {
            if (isInvalidated && child != null) {
                child.close();
                child = null;
            }
            markOutdated();
            updater.queueDependent(dependent, isInvalidated);
        }

        void updateEdges() {
            try {
                if (!isClosed) {
                    connectEdge();
                    updateChildren();
                }
            } catch (RuntimeException notObservable) {
                // A hand-written accessor may have been called before its field was initialized.
                addFailedNode(this);
            } finally {
                isOutdated = false;
            }
        }

        private void connectEdge() {
            if (edge != null) {
                return;
            }
            if (slot != null) {
                DeferredWrites.applyCoercion(slot);
                edge = DependencyEdge.connect(slot, this);
            } else {
                edge = links.get(index).connect(source, this);
            }
        }

        private void updateChildren() {
            if (isLast) {
                return;
            }
            Object value = readLink();
            if (links.get(index) == PathLink.ToElements.INSTANCE) {
                replaceChildren(value == null ? List.of() : (Collection<?>) value);
            } else if (child == null || child.source != value) {
                if (child != null) {
                    child.close();
                }
                child = value == null ? null : new Node(links, index + 1, value);
            }
        }

        private void replaceChildren(Collection<?> elements) {
            IdentityHashMap<Object, Node> oldChildren = children;
            IdentityHashMap<Object, Node> newChildren = new IdentityHashMap<>(elements.size());
            for (Object element : elements) {
                if (element != null && !newChildren.containsKey(element)) {
                    Node node = oldChildren == null ? null : oldChildren.remove(element);
                    newChildren.put(element, node != null ? node : new Node(links, index + 1, element));
                }
            }
            if (oldChildren != null) {
                oldChildren.values().forEach(Node::close);
            }
            children = newChildren;
        }

        private void close() {
            isClosed = true;
            if (child != null) {
                child.close();
            }
            if (children != null) {
                children.values().forEach(Node::close);
            }
            if (edge != null) {
                edge.close();
            }
        }
    }
}
