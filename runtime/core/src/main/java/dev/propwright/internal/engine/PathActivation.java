package dev.propwright.internal.engine;

import dev.propwright.internal.metadata.ClassMetadata;
import dev.propwright.internal.metadata.PropertyDefinition;
import dev.propwright.internal.metadata.PropertyMetadata;
import dev.propwright.internal.toolkit.Toolkits;
import dev.propwright.internal.util.Exceptions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Starts the paths of an object at its first use. Java gives no signal when a class's initializers have run, so the links
 * cannot be read in the base's constructor. All slots of such an object have {@link Slot#READ_PENDING} until then.
 *
 * <p>A computed property that nothing observes needs none of this: it observes its paths when it is read.
 */
public final class PathActivation {
    private PathActivation() {}

    /** Prepares a new instance of {@code type}, whose initializers have yet to run. */
    static void prepareInstance(ClassMetadata type, Object target) {
        List<PropertyDefinition> properties = type.getGraph().pathDependents;
        if (!mayBeObserved(type, properties)) {
            return;
        }
        for (PropertyDefinition property : properties) {
            Slot slot = property.property.getSlot(target);
            if (slot.getMetadata().hasPathInSuperclass()) {
                slot.getOrCreateNode().getPathWatcher().observeInheritedPaths();
                if (property.isPathValue) {
                    ((ComputedSlot) slot).computeIfObserved();
                }
            }
        }
        markAwaitingFirstUse(target, properties);
        for (PropertyMetadata metadata : type.getProperties()) {
            if (!metadata.definition.isAttached) {
                DeferredWrites.markReadPending(metadata.definition.property.getSlot(target));
            }
        }
        Toolkits.of(target).beforeFirstUse(target, () -> activatePaths(target, null, type, false));
    }

    private static void markAwaitingFirstUse(Object target, List<PropertyDefinition> properties) {
        for (PropertyDefinition property : properties) {
            property.property.getSlot(target).getOrCreateNode().awaitsFirstUse = true;
        }
    }

    private static boolean mayBeObserved(ClassMetadata type, List<PropertyDefinition> properties) {
        for (PropertyDefinition property : properties) {
            PropertyMetadata metadata = type.getMetadata(property);
            if (metadata.coercer != null || metadata.isAlwaysObserved() || property.firesBeanEvents) {
                return true;
            }
        }
        return false;
    }

    /**
     * Starts the paths of the target of {@code usedSlot}, unless that has been done.
     *
     * @param isWrite whether {@code usedSlot} is being written, which runs its coercer anyway
     */
    static void activatePaths(Slot usedSlot, boolean isWrite) {
        activatePaths(usedSlot.getTarget(), usedSlot, usedSlot.getDefinition().declarer, isWrite);
    }

    private static void activatePaths(
            Object target, @Nullable Slot usedSlot, ClassMetadata superclass, boolean isWrite) {
        ClassMetadata type = Construction.findConstructedType(superclass, target);
        if (type == null || !type.hasPathDependents) {
            return;
        }
        List<Slot> slots = new ArrayList<>(0);
        for (PropertyDefinition property : type.getGraph().pathDependents) {
            Slot slot = property.property.findSlot(target);
            DependentNode node = slot == null ? null : slot.findNode();
            if (node != null && node.awaitsFirstUse) {
                node.awaitsFirstUse = false;
                slots.add(node.slot);
            }
        }
        if (slots.isEmpty()) {
            return;
        }
        for (PropertyMetadata metadata : type.getProperties()) {
            if (!metadata.definition.isAttached) {
                DeferredWrites.clearReadPendingIfIdle(metadata.definition.property.getSlot(target));
            }
        }

        List<ComputedSlot> invalidSlots = computeObservedValues(type, target);
        Throwable exception = null;
        for (Slot slot : slots) {
            if (!(slot instanceof ComputedSlot)) {
                DependencyEvaluator.updateSources(slot);
                ContentObserver.observeSources(slot);
                exception = isWrite && slot == usedSlot ? exception : Exceptions.merge(exception, coerceOrDefer(slot));
            }
        }
        invalidSlots.remove(usedSlot);
        invalidSlots.forEach(ComputedSlot::discardValue);
        Exceptions.throwIfAny(exception);
    }

    private static @Nullable Throwable coerceOrDefer(Slot slot) {
        try {
            return slot.coerceValue(NotificationScope.FULL);
        } catch (RuntimeException notCoercible) {
            // A constructor may have yet to assign a link. The next read of the property runs the coercer again.
            DeferredWrites.deferCoercion(slot);
            return null;
        }
    }

    /**
     * Gives each observed computed property its edges and an old value. Returns the slots that were invalid. The caller
     * must discard their values again, since a running constructor may yet assign the fields that they have read.
     */
    private static List<ComputedSlot> computeObservedValues(ClassMetadata type, Object target) {
        List<ComputedSlot> invalidSlots = new ArrayList<>();
        for (PropertyMetadata metadata : type.getProperties()) {
            if (metadata.definition.isComputed
                    && metadata.definition.property.getSlot(target) instanceof ComputedSlot slot
                    && !slot.findNode().isValid
                    && slot.findNode().update == null) {
                invalidSlots.add(slot);
            }
        }
        invalidSlots.forEach(ComputedSlot::computeIfObserved);
        return invalidSlots;
    }

    /** Starts the paths of the computed properties that a new bean listener of {@code target} observes. */
    public static void onBeanListenerAdded(ClassMetadata superclass, Object target) {
        ClassMetadata type = Construction.findConstructedType(superclass, target);
        if (type != null) {
            activatePaths(target, null, type, false);
            computeObservedValues(type, target).forEach(ComputedSlot::discardValue);
        }
    }

    /** Reads the links of all paths of {@code target} again, since a constructor has assigned some of them. */
    public static void restartPaths(ClassMetadata type, Object target) {
        ClassMetadata constructedType = Construction.findConstructedType(type, target);
        if (constructedType == null) {
            return;
        }
        List<PropertyDefinition> properties = constructedType.getGraph().pathDependents;
        List<PropertyDefinition> computedBefore = new ArrayList<>(0);
        for (PropertyDefinition property : properties) {
            DependentNode node = property.property.getSlot(target).getOrCreateNode();
            node.getPathWatcher().resetPaths();
            if (property.isComputed && node.isValid && !property.isPathValue) {
                computedBefore.add(property);
            } else if (property.isComputed) {
                ((ComputedSlot) node.slot).discardValue();
            }
        }
        Throwable exception = DependentUpdater.updateProperties(target, computedBefore);
        markAwaitingFirstUse(target, properties);
        activatePaths(target, null, type, false);
        Exceptions.throwIfAny(exception);
    }

    /** Discards what has been derived for {@code slot} from a partly deserialized graph. */
    public static void discardDerivedState(Slot slot) {
        if (slot.getMetadata().hasPaths) {
            slot.getOrCreateNode().getPathWatcher().resetPaths();
        }
        if (slot instanceof ComputedSlot computed) {
            computed.discardValue();
        }
    }

    /** Observes the paths of a deserialized {@code slot}, whose value is already coerced. */
    public static void resumePaths(Slot slot) {
        if (slot instanceof ComputedSlot computed) {
            computed.computeIfObserved();
        } else {
            DependencyEvaluator.updateSources(slot);
            ContentObserver.observeSources(slot);
        }
    }
}
