package dev.propwright.internal.engine;

import dev.propwright.internal.metadata.ClassMetadata;
import dev.propwright.internal.metadata.PropertyDefinition;
import dev.propwright.internal.metadata.Registry;
import dev.propwright.internal.toolkit.Toolkits;
import dev.propwright.internal.util.CallStack;
import dev.propwright.internal.util.Exceptions;
import dev.propwright.spi.MemberAccessor;
import dev.propwright.spi.ObjectState;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Tracks which constructors of an object have finished, and so which of its classes take part in a write. */
public final class Construction {
    private Construction() {}

    /** The deepest class of {@code target} whose superclasses' constructors have finished, if there is one. */
    static @Nullable ClassMetadata findDeepestType(MemberAccessor rootAccessor, Object target) {
        ObjectState state = rootAccessor.getState(target);
        return state instanceof ClassMetadata type
                ? type
                : state == null ? null : ((AttachedStore) state).constructedType;
    }

    /** The same, but null unless that class has {@code property}. */
    static @Nullable ClassMetadata findConstructedType(PropertyDefinition property, Object target) {
        return findConstructedType(property.declarer, target);
    }

    /** The same, but null unless that class is or extends {@code superclass}. */
    static @Nullable ClassMetadata findConstructedType(ClassMetadata superclass, Object target) {
        ClassMetadata type = findDeepestType(superclass.rootAccessor, target);
        return type != null && type.depth >= superclass.depth ? type : null;
    }

    /** The class whose metadata and dependency graph apply to {@code property} on {@code target}. */
    public static ClassMetadata getType(PropertyDefinition property, Object target) {
        ClassMetadata type = property.isAttached && !property.declarer.owner.isInstance(target)
                ? null
                : findConstructedType(property, target);
        return type != null ? type : property.declarer;
    }

    /** Whether the constructors above the class that declares {@code property} have finished, or will never run. */
    static boolean isConstructed(PropertyDefinition property, Object target) {
        return property.isAttached
                || findConstructedType(property, target) != null
                || (findDeepestType(property.declarer.rootAccessor, target) == null
                        && tryInitializeWithoutConstructor(target));
    }

    private static boolean tryInitializeWithoutConstructor(Object target) {
        Deque<ClassMetadata> topFirst = new ArrayDeque<>();
        for (ClassMetadata type = Registry.findForInstance(target); type != null; type = type.parent) {
            if (type.actsOnInstances()) {
                topFirst.push(type);
            }
        }
        Class<?> topBase = topFirst.getFirst().base;
        if (topBase.getSuperclass() != Object.class && CallStack.isConstructingOrDeserializing(topBase)) {
            return false;
        }
        for (ClassMetadata type : topFirst) {
            markConstructed(type, target);
            type.accessor.addToolkitListeners(target);
        }
        return true;
    }

    /** Lets {@code type} take part in the writes to {@code target} from now on. */
    public static void markConstructed(ClassMetadata type, Object target) {
        ObjectState state = type.rootAccessor.getState(target);
        if (state == null || state instanceof ClassMetadata) {
            type.rootAccessor.setState(target, type);
        } else {
            ((AttachedStore) state).constructedType = type;
        }
        if (!type.overrides.isEmpty()) {
            updateOverriddenSlots(type, target);
        }
        if (!type.observedCollections.isEmpty()) {
            observeCollectionsLater(type, target);
        }
    }

    private static void updateOverriddenSlots(ClassMetadata type, Object target) {
        for (ClassMetadata.PropertyOverride override : type.overrides) {
            PropertyDefinition definition = override.metadata().definition;
            if (definition.accessor.getSlot(target, definition.memberIndex) != null) {
                definition.property.getSlot(target).setMetadata(override.metadata());
            }
        }
    }

    /** The initializers that assign the collections have yet to run. */
    private static void observeCollectionsLater(ClassMetadata type, Object target) {
        for (PropertyDefinition collection : type.observedCollections) {
            Slot slot = collection.property.getSlot(target);
            DeferredWrites.markReadPending(slot);
            Toolkits.of(target).beforeFirstUse(target, () -> ContentObserver.observeContent(slot));
        }
    }

    /** Applies the rules of {@code type} to a new instance whose superclasses' constructors have finished. */
    public static void initializeInstance(ClassMetadata type, Object target) {
        markConstructed(type, target);
        if (!type.overrides.isEmpty()) {
            applyOverrides(type, target);
        }
        type.accessor.addToolkitListeners(target);
        if (type.hasPathDependents) {
            PathActivation.prepareInstance(type, target);
        }
    }

    private static void applyOverrides(ClassMetadata type, Object target) {
        for (ClassMetadata.PropertyOverride override : type.overrides) {
            if (override.newDefault() != null) {
                replaceDefault(
                        override.metadata().definition.property.peekSlot(target),
                        override.newDefault().getValue());
            }
        }
        for (ClassMetadata.PropertyOverride override : type.overrides) {
            Slot slot = override.replacesCoercer()
                    ? override.metadata().definition.property.findSlot(target)
                    : null;
            if (slot == null || BaseValues.findHighestPriority(slot) == null) {
                continue;
            }
            // A coercer that may read its class's fields has to wait for their initializers.
            if (type.hasInstanceFields()) {
                DeferredWrites.deferCoercion(slot);
            } else {
                Exceptions.throwIfAny(slot.coerceValue(NotificationScope.FULL));
            }
        }
    }

    /** Gives a new instance its class's default, as silently as an initializer does. */
    private static void replaceDefault(Slot slot, @Nullable Object value) {
        if (slot.mode != Slot.FRESH) {
            BaseValues.setDefault(slot, value);
            if (BaseValues.findHighestPriority(slot) != null) {
                return;
            }
        }
        slot.storeValue(value);
        if (slot.getMetadata().hasDependents) {
            ComputedSlot.discardDependents(slot);
        }
        Exceptions.throwIfAny(ToolkitNotifier.notifyJavaFx(slot, null));
    }
}
