package dev.propwright.internal.serial;

import static dev.propwright.internal.util.Unset.UNSET;

import dev.propwright.internal.engine.Inheritance;
import dev.propwright.internal.engine.NotificationScope;
import dev.propwright.internal.engine.PathActivation;
import dev.propwright.internal.engine.Slot;
import dev.propwright.internal.metadata.PropertyDefinition;
import dev.propwright.internal.util.Exceptions;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Puts one object's values back, and finishes the work when the whole graph has been read. */
final class Restoration {
    private static final int INVALIDATION_PRIORITY = 3;
    private static final int COERCION_PRIORITY = 2;
    private static final int INHERITANCE_PRIORITY = 1;
    private static final int PATH_PRIORITY = 0;

    private final Object target;
    private final List<Slot> computed = new ArrayList<>(0);
    private final List<Slot> displaced = new ArrayList<>(0);
    private final List<Slot> inheriting = new ArrayList<>(0);
    private final List<Slot> withPaths = new ArrayList<>(0);

    Restoration(Object target) {
        this.target = target;
    }

    void add(PropertyDefinition property, Snapshot snapshot) throws InvalidObjectException {

        try {
            property.requireTarget(target);
            for (Object value : Arrays.asList(snapshot.effective(), snapshot.defaultValue(), snapshot.local())) {
                if (value != UNSET && (value != null || property.type.isPrimitive())) {
                    property.requireValue(value);
                }
            }
        } catch (RuntimeException e) {
            InvalidObjectException invalid = new InvalidObjectException(e.getMessage());
            invalid.initCause(e);
            throw invalid;
        }
        Slot slot = property.property.getSlot(target);
        snapshot.restore(slot);
        if (snapshot.displaced()) {
            displaced.add(slot);
        }
        if (property.inherits && snapshot.local() != UNSET) {
            inheriting.add(slot);
        }
    }

    /** A computed value may be read, as by {@code hashCode}, before the fields that it depends on. */
    void addComputed(PropertyDefinition property) {
        computed.add(property.property.getSlot(target));
    }

    void addWithPaths(PropertyDefinition property) {
        withPaths.add(property.property.getSlot(target));
    }

    void completeAfter(ObjectInputStream in) throws IOException {
        registerStep(in, PATH_PRIORITY, withPaths, PathActivation::resumePaths);
        registerStep(in, INVALIDATION_PRIORITY, computed, PathActivation::discardDerivedState);
        registerStep(in, INVALIDATION_PRIORITY, withPaths, PathActivation::discardDerivedState);
        registerStep(
                in,
                COERCION_PRIORITY,
                displaced,
                slot -> Exceptions.throwIfAny(slot.coerceValue(NotificationScope.SILENT)));
        registerStep(
                in,
                INHERITANCE_PRIORITY,
                inheriting,
                slot -> Exceptions.throwIfAny(Inheritance.updateDescendants(
                        slot.getDefinition().property, target, NotificationScope.SILENT, null)));
    }

    private static void registerStep(ObjectInputStream in, int priority, List<Slot> slots, Consumer<Slot> step)
            throws IOException {
        if (!slots.isEmpty()) {
            in.registerValidation(() -> slots.forEach(step), priority);
        }
    }
}
