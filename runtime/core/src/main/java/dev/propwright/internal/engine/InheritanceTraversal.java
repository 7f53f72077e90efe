package dev.propwright.internal.engine;

import static dev.propwright.internal.util.Unset.UNSET;

import dev.propwright.internal.metadata.PropertyDefinition;
import dev.propwright.internal.toolkit.ParentCycleException;
import dev.propwright.internal.toolkit.Toolkit;
import dev.propwright.internal.util.Exceptions;
import dev.propwright.internal.util.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * Passes one inheriting property down a tree, parent first and without recursion. Every node that a value reaches stores
 * it, even one that lacks the property, so a new child has to ask only its parent.
 */
final class InheritanceTraversal {
    private final Property property;
    private final PropertyDefinition definition;
    private final Toolkit toolkit;
    private final NotificationScope scope;

    /** A toolkit's {@code add} has no caller that could handle a refusal. */
    private final boolean logsRefusals;

    private @Nullable Level deepestLevel;
    private @Nullable Throwable exception;

    InheritanceTraversal(
            Property property,
            Toolkit toolkit,
            NotificationScope scope,
            boolean logsRefusals,
            @Nullable Throwable previousException) {
        this.property = property;
        this.definition = property.definition;
        this.toolkit = toolkit;
        this.scope = scope;
        this.logsRefusals = logsRefusals;
        this.exception = previousException;
    }

    /** Updates the descendants of {@code start}, and before them {@code start} from its parent if {@code includesStart}. */
    @Nullable
    Throwable traverse(Object start, boolean includesStart) {
        ThreadState thread = ThreadState.getCurrent();
        thread.batchDepth++;
        try {
            if (includesStart) {
                Object parent = toolkit.parent(start);
                visitNode(start, null, parent == null ? UNSET : getInheritableValue(findSlot(parent)));
            } else {
                toolkit.watchChildren(start);
                pushChildren(start, findSlot(start));
            }
            visitDescendants(start);
        } finally {
            thread.batchDepth--;
        }
        return thread.finishBatch(exception);
    }

    private void visitDescendants(Object start) {
        for (Level level = deepestLevel; level != null; level = deepestLevel) {
            Slot childSlot = level.childSlots[level.nextIndex];
            Object child = level.children[level.nextIndex++];
            if (level.nextIndex == level.children.length) {
                deepestLevel = level.parentLevel;
            }
            // A child that a callback has moved was updated by that move.
            if (toolkit.parent(child) != level.parent) {
                continue;
            }
            // Each node has one parent, so any cycle leads back to the start. A move by a callback may do so too.
            if (child == start) {
                try {
                    toolkit.requireNoCycle(start, true);
                } catch (ParentCycleException cycle) {
                    exception = Exceptions.add(exception, cycle);
                    return;
                }
            }
            visitNode(child, childSlot, getInheritableValue(level.parentSlot));
        }
    }

    /** A node never loses its slot, but a callback may have given it one since {@code prefetchedSlot} was looked up. */
    private void visitNode(Object node, @Nullable Slot prefetchedSlot, @Nullable Object inheritedValue) {
        Slot slot = prefetchedSlot != null ? prefetchedSlot : findSlot(node);
        if (definition.areIdentical(
                slot == null ? UNSET : BaseValues.getStoredValue(slot, Priority.INHERITED), inheritedValue)) {
            return;
        }
        Object previousValue = getInheritableValue(slot);
        BaseValue highest = slot == null ? null : BaseValues.findHighestStored(slot);
        boolean isOverridden = highest != null && highest.priority != Priority.INHERITED;

        if (!definition.acceptsTarget(node)) {
            AttachedSlot relay = (AttachedSlot) (slot != null ? slot : AttachedStore.getOrCreateSlot(node, property));
            relay.isRelay = true;
            slot = relay;
            BaseValues.putValue(slot, Priority.INHERITED, inheritedValue);
        } else {
            slot = slot != null ? slot : property.getSlot(node);
            writeInheritedValue(slot, inheritedValue);
        }

        // A value that ends as it began is passed down too: a callback may have given a child the intermediate value.
        if (!isOverridden || !definition.areIdentical(previousValue, getInheritableValue(slot))) {
            if (previousValue == UNSET) {
                toolkit.watchChildren(node);
            }
            pushChildren(node, slot);
        }
    }

    private void writeInheritedValue(Slot slot, @Nullable Object value) {
        if (!slot.isConstructed()) {
            // A superclass's constructor has put the node into a tree, and the field's initializer has yet to run.
            DeferredWrites.deferCoercion(slot);
            BaseValues.putValue(slot, Priority.INHERITED, value);
            return;
        }
        try {
            exception = Exceptions.merge(exception, ValueResolver.write(slot, Priority.INHERITED, value, scope));
        } catch (RuntimeException refusal) {
            if (!logsRefusals) {
                exception = Exceptions.add(exception, refusal);
                return;
            }
            Warnings.log("A " + slot.getTarget().getClass().getName() + " does not inherit " + property, refusal);
            // The node's inherited value came from its former ancestors.
            if (value != UNSET) {
                writeInheritedValue(slot, UNSET);
            }
        }
    }

    private @Nullable Slot findSlot(Object node) {
        return !definition.isAttached && definition.acceptsTarget(node)
                ? property.findSlot(node)
                : AttachedStore.findSlot(node, property);
    }

    /** What a node's children inherit: its effective value, or unset if that is only its default. */
    private static @Nullable Object getInheritableValue(@Nullable Slot slot) {
        BaseValue highest = slot == null ? null : BaseValues.findHighestStored(slot);
        if (slot == null || highest == null) {
            return UNSET;
        }
        // The mode of a relay, and of a node that is under construction, is not LAYERED.
        return slot.mode == Slot.LAYERED && (slot instanceof AttachedSlot || slot.getMetadata().coercer != null)
                ? slot.readValue()
                : highest.value;
    }

    private void pushChildren(Object node, @Nullable Slot slot) {
        Object[] children = toolkit.children(node);
        if (children.length > 0) {
            deepestLevel = new Level(node, slot, children, deepestLevel);
            // In a large tree each lookup misses the cache, and the processor can wait for several misses at once.
            for (int i = 0; i < children.length; i++) {
                deepestLevel.childSlots[i] = findSlot(children[i]);
            }
        }
    }

    /** The children of one node, and how many of them have been visited. */
    private static final class Level {
        final Object parent;
        final @Nullable Slot parentSlot;
        final Object[] children;
        final @Nullable Slot[] childSlots;
        final @Nullable Level parentLevel;
        int nextIndex;

        Level(Object parent, @Nullable Slot parentSlot, Object[] children, @Nullable Level parentLevel) {
            this.parent = parent;
            this.parentSlot = parentSlot;
            this.children = children;
            this.childSlots = new Slot[children.length];
            this.parentLevel = parentLevel;
        }
    }
}
