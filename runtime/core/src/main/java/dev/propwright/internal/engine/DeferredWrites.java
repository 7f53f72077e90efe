package dev.propwright.internal.engine;

import dev.propwright.internal.util.Exceptions;

/**
 * Work that waits for a property's next read or write. Java gives no signal when a class's initializers have run, so an
 * inherited value or a subclass's coercer that precedes them is deferred.
 */
public final class DeferredWrites {
    private DeferredWrites() {}

    static void deferCoercion(Slot slot) {
        slot.getOrCreateDetails().isCoercionPending = true;
        markReadPending(slot);
    }

    /** Registers the action that replaces a serialization placeholder in the field, in case the stream does not. */
    public static void deferRestore(Slot slot, Runnable restoreAction) {
        slot.getOrCreateDetails().restoreAction = restoreAction;
        markReadPending(slot);
    }

    static void markReadPending(Slot slot) {
        slot.getDefinition().property.hasReadActions = true;
        slot.setFlag(Slot.READ_PENDING, true);
    }

    /** Puts the value back into a field that still holds a serialization placeholder. */
    public static void restoreField(Slot slot) {
        SlotDetails details = slot.details;
        Runnable restoreAction = details == null ? null : details.restoreAction;
        if (details != null && restoreAction != null) {
            details.restoreAction = null;
            restoreAction.run();
        }
    }

    /** Does all that has waited for a use of {@code slot}. */
    public static void applyWrite(Slot slot) {
        activatePaths(slot, false);
        applyCoercion(slot);
    }

    /** Starts the paths of the target of {@code slot}, if this is its first use. */
    static void activatePaths(Slot slot, boolean isWrite) {
        if (slot.hasFlag(Slot.READ_PENDING) && !(slot instanceof AttachedSlot)) {
            PathActivation.activatePaths(slot, isWrite);
        }
    }

    /** Clears {@link Slot#READ_PENDING}, unless a write or a collection is waiting for a read. */
    static void clearReadPendingIfIdle(Slot slot) {
        SlotDetails details = slot.details;
        boolean hasDeferredWrite = details != null && (details.isCoercionPending || details.restoreAction != null);
        if (!hasDeferredWrite && !slot.getDefinition().hasObservableContent) {
            slot.setFlag(Slot.READ_PENDING, false);
        }
    }

    /** Performs the deferred coercion of {@code slot}, if there is one. */
    static void applyCoercion(Slot slot) {
        restoreField(slot);
        if (slot.details != null && slot.details.isCoercionPending) {
            Exceptions.throwIfAny(slot.coerceValue(NotificationScope.FULL));
        }
    }

    /** Clears the deferred-coercion flag for a write that is starting. Returns true if the flag was set. */
    static boolean activateWrite(Slot slot) {
        restoreField(slot);
        SlotDetails details = slot.details;
        if (details == null || !details.isCoercionPending) {
            return false;
        }
        details.isCoercionPending = false;
        if (details.highestValue != null && slot.mode == Slot.FRESH) {
            BaseValues.setDefault(slot, slot.readValue());
            slot.mode = Slot.LAYERED;
        }
        return true;
    }
}
