package dev.propwright.internal.serial;

import static dev.propwright.internal.util.Unset.UNSET;

import dev.propwright.ValueOrigin;
import dev.propwright.internal.engine.BaseValues;
import dev.propwright.internal.engine.DeferredWrites;
import dev.propwright.internal.engine.Priority;
import dev.propwright.internal.engine.Slot;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What is serialized of one property on one object. A part that is absent is unset.
 *
 * @param displaced whether the effective value came from an origin that is not serialized, and so has to be resolved again
 */
record Snapshot(
        @Nullable Object effective,
        @Nullable Object defaultValue,
        @Nullable Object local,
        boolean displaced) {
    static Snapshot take(Slot slot) {
        DeferredWrites.restoreField(slot);
        Priority highest = BaseValues.findHighestPriority(slot);
        boolean displaced = highest != null && highest != Priority.LOCAL && !hasEditedLocalValue(slot);
        Object defaultValue = BaseValues.isDefaultRecorded(slot) ? BaseValues.getDefault(slot) : UNSET;
        Object local = getLocalValue(slot);
        Object remainingValue = local != UNSET ? local : defaultValue;
        return new Snapshot(displaced ? remainingValue : slot.readValue(), defaultValue, local, displaced);
    }

    /** A value from {@code setCurrent} is serialized in place of the local value beneath it. */
    static @Nullable Object getLocalValue(Slot slot) {
        return BaseValues.getValue(slot, hasEditedLocalValue(slot) ? Priority.CURRENT : Priority.LOCAL);
    }

    /** A current value that is not serializable is dropped like an animation, so that it does not fail the stream. */
    private static boolean hasEditedLocalValue(Slot slot) {
        Object current = BaseValues.getValue(slot, Priority.CURRENT);
        return (current == null || current instanceof Serializable) && BaseValues.getOrigin(slot) == ValueOrigin.LOCAL;
    }

    /** Runs none of the user's code, since the object may be only partly read. */
    void restore(Slot slot) {
        slot.storeValue(effective);
        if (defaultValue != UNSET) {
            BaseValues.setDefault(slot, defaultValue);
        }
        if (defaultValue != UNSET || local != UNSET) {
            // The user's own field, which is read later, may hold the displaced value.
            boolean isCoerced =
                    displaced || !slot.getDefinition().areIdentical(local != UNSET ? local : defaultValue, effective);
            BaseValues.recordWrite(slot, Priority.LOCAL, local, isCoerced);
        }
    }
}
