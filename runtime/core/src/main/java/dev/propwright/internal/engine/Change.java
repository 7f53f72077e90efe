package dev.propwright.internal.engine;

import static dev.propwright.internal.util.Unset.UNSET;

import dev.propwright.internal.util.ValueEquality;
import org.jspecify.annotations.Nullable;

/** A change that has been stored in a slot, and that its observers have yet to be notified of. */
final class Change {
    final Slot slot;
    final @Nullable Object oldValue;

    /** Unset for a computed value that has been invalidated and not computed again. */
    @Nullable
    Object newValue = UNSET;

    boolean differs;

    /** Whether the same collection or array has been set again, whose content may have been changed in between. */
    boolean mayChangeContent;

    /** Whether a computed value has a result again, after its computation threw. */
    boolean endsFailure;

    /** Whether the slot was already notifying when the value was stored. */
    boolean isNested;

    /** The next change in the list of a {@link DependentUpdater}. */
    @Nullable
    Change next;

    Change(Slot slot, @Nullable Object oldValue) {
        this.slot = slot;
        this.oldValue = oldValue;
    }

    /** Takes the new value from the slot. */
    void readNewValue() {
        newValue = slot.readValue();
        differs = !slot.getDefinition().areEqual(oldValue, newValue);
    }

    /** Whether the new value is another object, which bindings and paths have to move to even if it equals the old one. */
    boolean replacesObject() {
        return oldValue != newValue && !slot.getDefinition().isPrimitive && !ValueEquality.hasNoIdentity(newValue);
    }

    /**
     * Extends this change by a second coercion in the same update, which is no nested write.
     *
     * @param previousFlags the slot's notification flags before that coercion
     */
    void mergeCoercion(int previousFlags) {
        readNewValue();
        if (isNested) {
            return;
        }
        if ((previousFlags & ChangeNotifier.INTERRUPTED) == 0) {
            ChangeNotifier.setFlag(slot, ChangeNotifier.INTERRUPTED | ChangeNotifier.REWRITTEN, false);
            slot.getOrCreateDetails().nestedWrites = null;
        } else {
            NestedWrites.of(slot).notifiedValue = newValue;
        }
        ChangeNotifier.updateFlags(this);
    }
}
