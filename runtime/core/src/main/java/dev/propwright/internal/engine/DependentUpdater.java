package dev.propwright.internal.engine;

import static dev.propwright.internal.util.Unset.UNSET;

import dev.propwright.internal.metadata.ClassMetadata;
import dev.propwright.internal.metadata.PropertyDefinition;
import dev.propwright.internal.util.Exceptions;
import dev.propwright.internal.util.ListenerList;
import dev.propwright.internal.util.NonConvergenceException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One update of the dependency graph, within objects and across them. The first phase invalidates the dependents of a
 * change, and runs no user code. The second computes or coerces the observed ones, each after its sources. Only then are
 * observers notified: those of the dependents in dependency order, and those of the source last.
 *
 * <p>A coercer may leave its property unchanged. The nodes beyond it are therefore only queued in the first phase, which
 * fixes the order, and are invalidated if the coerced value changes.
 */
public final class DependentUpdater extends DependencyEvaluator {
    /** The work list of both phases. A node is added again if it is invalidated after it was queued. */
    private DependentNode[] queue = new DependentNode[2];

    private int queueSize;

    /** The number of entries in {@link #queue} whose dependents have been visited. */
    private int visitedCount;

    /** The written property; null if the change is outside the graph. */
    private final @Nullable Change source;

    /** The properties whose observable collections have changed, and that have {@code affects} flags. */
    private @Nullable List<ChangedCollection> changedCollections;

    /** The ends of the list of changes to notify. */
    private @Nullable Change firstChange;

    private @Nullable Change lastChange;
    private @Nullable Throwable exception;

    /** It keeps {@code target} alive, which an attached slot may hold weakly. */
    private record ChangedCollection(Slot slot, Object target) {}

    DependentUpdater(@Nullable Change source) {
        this.source = source;
    }

    /** Updates the dependents of a stored change, and notifies. Returns what user code threw. */
    static @Nullable Throwable updateAndNotify(Change change, NotificationScope scope) {
        DependentUpdater updater = new DependentUpdater(change);
        if (change.differs || change.replacesObject() || change.mayChangeContent) {
            updater.visitDependents(change.slot, true);
        }
        return updater.finishUpdate(scope);
    }

    /** The same for properties of {@code target} whose source is outside the graph, such as a toolkit's own property. */
    static @Nullable Throwable updateProperties(Object target, List<PropertyDefinition> properties) {
        DependentUpdater updater = new DependentUpdater(null);
        for (PropertyDefinition property : properties) {
            updater.queueDependent(property.property.getSlot(target).getOrCreateNode(), true);
        }
        return updater.finishUpdate(NotificationScope.FULL);
    }

    /** The same for the dependents of the toolkit's property {@code name}, which {@code type} has been notified of. */
    public static void updateToolkitDependents(ClassMetadata type, Object target, String name) {
        ClassMetadata constructedType = Construction.findConstructedType(type, target);
        if (constructedType != null) {
            Exceptions.throwIfAny(
                    updateProperties(target, constructedType.getGraph().getToolkitDependents(name)));
        }
    }

    // The first phase.

    /** Queues the dependents of the collection in {@code slot}, whose content has changed. */
    void addContentChange(Slot slot, Object target) {
        visitOwnDependents(slot, true);
        if (slot.getMetadata().invalidates) {
            if (changedCollections == null) {
                changedCollections = new ArrayList<>(1);
            }
            changedCollections.add(new ChangedCollection(slot, target));
        }
    }

    private void visitDependents(Slot slot, boolean isInvalidated) {
        visitOwnDependents(slot, isInvalidated);
        ListenerList edges = slot.findEdges();
        if (edges != null) {
            DependencyEdge.visitEdges(edges, this, isInvalidated);
        }
    }

    private void visitOwnDependents(Slot slot, boolean isInvalidated) {
        for (PropertyDefinition dependent : slot.getMetadata().dependents) {
            // An attached property may be on an object that lacks its dependent.
            if (!(slot instanceof AttachedSlot) || dependent.acceptsTarget(slot.getTarget())) {
                queueDependent(dependent.property.getSlot(slot.getTarget()).getOrCreateNode(), isInvalidated);
            }
        }
    }

    /** {@code isInvalidated} is false if a coercer between the change and {@code node} has yet to run. */
    void queueDependent(DependentNode node, boolean isInvalidated) {
        Slot slot = node.slot;
        NodeUpdate update = node.update;
        boolean isPending = update != null && !update.isDone;
        if (node.isPropagated || node.isComputing || (isPending && !isInvalidated) || !slot.isConstructed()) {
            return;
        }
        if (update == null) {
            boolean isEager = !(slot instanceof ComputedSlot computed) || computed.isObserved();
            if (isEager || !isInvalidated || slot.getDefinition().invalidatesLazily) {
                update = new NodeUpdate(this, node, isEager);
                node.update = update;
            }
        }
        if (isInvalidated) {
            node.isValid = false;
            node.isPropagated = true;
            node.failure = null;
        }
        if (update == null) {
            addToQueue(node);
            return;
        }

        update.isDone = false;
        boolean isNotified = isInvalidated && (update.isEager || slot.fxProperty != null);
        if (isNotified && update.change == null && slot instanceof ComputedSlot) {
            update.change = new Change(slot, slot.readValue());
        }
        update.updater.addToQueue(node);
        if (update.updater != this) {
            // A coercer or a computation is writing. The update that has called it keeps the node.
            update.updater.visitQueuedNodes();
        }
    }

    private void addToQueue(DependentNode node) {
        if (queueSize == queue.length) {
            queue = Arrays.copyOf(queue, 4 * queueSize);
        }
        queue[queueSize++] = node;
    }

    private void visitQueuedNodes() {
        while (visitedCount < queueSize) {
            DependentNode node = queue[visitedCount++];
            visitDependents(node.slot, node.isPropagated && node.slot instanceof ComputedSlot);
        }
    }

    // The second phase.

    /** Completes the first phase, runs the second, and notifies. Returns what user code threw. */
    @Nullable
    Throwable finishUpdate(NotificationScope scope) {
        try {
            updateQueuedNodes(scope);
            for (Change change = firstChange; change != null; change = change.next) {
                notifyDependent(change, scope);
            }
            if (changedCollections != null) {
                for (ChangedCollection collection : changedCollections) {
                    exception = ToolkitNotifier.invalidateTarget(collection.slot, exception);
                }
            }
            return source == null ? exception : ChangeNotifier.notifyChange(source, scope, exception);
        } catch (Throwable error) {
            // These statements make no call, so that a stack overflow leaves no slot marked as notifying.
            if (source != null) {
                source.next = firstChange;
            }
            for (Change change = source != null ? source : firstChange; change != null; change = change.next) {
                if (!change.isNested && change.newValue != UNSET) {
                    change.slot.step = ChangeNotifier.IDLE;
                    change.slot.notificationFlags = 0;
                }
            }
            throw error;
        }
    }

    private void updateQueuedNodes(NotificationScope scope) {
        boolean isComplete = false;
        try {
            visitQueuedNodes();
            for (int i = 0; i < queueSize; i++) {
                DependentNode node = queue[i];
                NodeUpdate update = node.update;
                boolean isPending = update != null && update.updater == this && update.isEager && !update.isDone;
                if (isPending && !(scope == NotificationScope.SILENT && node.slot instanceof ComputedSlot)) {
                    evaluateNode(node);
                }
            }
            isComplete = scope != NotificationScope.SILENT;
            for (int i = 0; i < queueSize; i++) {
                NodeUpdate update = queue[i].update;
                if (update != null && update.updater == this) {
                    finishNode(update);
                }
            }
        } finally {
            for (int i = 0; i < queueSize; i++) {
                DependentNode node = queue[i];
                if (node.update != null && node.update.updater == this) {
                    node.update = null;
                }
                // An observed node that is still invalid has to be reached by the next change.
                node.isPropagated &= isComplete;
            }
            clearFailures();
        }
    }

    @Override
    boolean needsUpdate(DependentNode node) {
        NodeUpdate update = node.update;
        return (update != null && update.updater == this && !update.isDone) || super.needsUpdate(node);
    }

    @Override
    void updateNode(DependentNode node) {
        NodeUpdate update = node.update;
        super.updateNode(node);
        if (update != null && update.updater == this) {
            update.isDone = true;
            if (!node.isValid && !(node.slot instanceof ComputedSlot)) {
                node.isValid = true;
                node.isPropagated = false;
                coerceDependent(update);
            }
            listChange(update);
        }
    }

    private void coerceDependent(NodeUpdate update) {
        Slot slot = update.node.slot;
        Change previousChange = source != null && source.slot == slot ? source : update.change;
        int previousFlags = slot.notificationFlags;
        Change change;
        try {
            if (update.changeCount == NonConvergenceException.MAX_ITERATIONS) {
                throw new NonConvergenceException(slot.getDefinition());
            }
            ContentObserver.observeSources(slot);
            change = ValueResolver.resolveAndStore(slot, null, UNSET);
        } catch (Throwable coercerException) {
            exception = Exceptions.add(exception, coercerException);
            return;
        }
        if (change == null) {
            return;
        }
        update.changeCount++;
        if (previousChange == null) {
            update.change = change;
        } else {
            previousChange.mergeCoercion(previousFlags);
        }
        // A coercer may create an equal object at each call, so only the first such object is passed on.
        if (change.differs || (previousChange == null && change.replacesObject())) {
            visitDependents(slot, true);
            visitQueuedNodes();
        }
    }

    // Notification.

    private void listChange(NodeUpdate update) {
        Change change = update.change;
        if (change != null && !update.isListed) {
            update.isListed = true;
            if (lastChange == null) {
                firstChange = change;
            } else {
                lastChange.next = change;
            }
            lastChange = change;
        }
    }

    /** Completes the change of a computed property, whose value is final now. */
    private void finishNode(NodeUpdate update) {
        Change change = update.change;
        DependentNode node = update.node;
        if (change == null || change.newValue != UNSET) {
            return;
        }
        if (!update.isListed) {
            listAfterSources(update);
        }
        if (update.isEager && node.isValid) {
            change.readNewValue();
            change.endsFailure = node.hasFailed;
            node.hasFailed = false;
            ChangeNotifier.beginChange(change);
        } else if (update.isEager && node.failure != null) {
            exception = Exceptions.add(exception, node.failure);
        }
    }

    /** Lists a value that only JavaFX observes, and that has not been computed, after its sources on the same object. */
    private void listAfterSources(NodeUpdate root) {
        Deque<NodeUpdate> stack = new ArrayDeque<>(2);
        root.isDone = true;
        stack.push(root);
        while (!stack.isEmpty()) {
            NodeUpdate sourceUpdate = stack.getFirst().findPendingSource();
            if (sourceUpdate == null) {
                listChange(stack.pop());
            } else {
                sourceUpdate.isDone = true;
                stack.push(sourceUpdate);
            }
        }
    }

    private void notifyDependent(Change change, NotificationScope scope) {
        if (scope != NotificationScope.SILENT) {
            exception = ChangeNotifier.notifyChange(change, NotificationScope.FULL, exception);
        } else if (change.newValue != UNSET) {
            exception = ChangeNotifier.notifyChange(change, scope, exception);
            PropertyDefinition definition = change.slot.getDefinition();
            if (definition.inherits) {
                exception =
                        Inheritance.updateDescendants(definition.property, change.slot.getTarget(), scope, exception);
            }
        }
    }
}
