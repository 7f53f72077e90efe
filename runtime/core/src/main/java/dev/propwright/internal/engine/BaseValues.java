package dev.propwright.internal.engine;

import static dev.propwright.internal.util.Unset.UNSET;

import dev.propwright.ValueOrigin;
import dev.propwright.internal.metadata.PropertyDefinition;
import org.jspecify.annotations.Nullable;

/** Reads and records a slot's default and base values. They are stored only if the field cannot represent them. */
public final class BaseValues {
    private BaseValues() {}

    /** Returns the value at {@code priority}, or unset. */
    public static @Nullable Object getValue(Slot slot, Priority priority) {
        if (slot.mode == Slot.LOCAL) {
            return priority == Priority.LOCAL ? slot.readValue() : UNSET;
        }
        return slot.mode == Slot.LAYERED ? getStoredValue(slot, priority) : UNSET;
    }

    /** The same, for a relay or an unconstructed node too, whose mode does not reflect an inherited value. */
    static @Nullable Object getStoredValue(Slot slot, Priority priority) {
        for (BaseValue base = findHighestStored(slot); base != null; base = base.lower) {
            if (base.priority == priority) {
                return base.value;
            }
        }
        return UNSET;
    }

    static @Nullable BaseValue findHighestStored(Slot slot) {
        return slot.details == null ? null : slot.details.highestValue;
    }

    static boolean hasValueToClear(Slot slot, Priority priority) {
        return getValue(slot, priority) != UNSET || getValue(slot, Priority.CURRENT) != UNSET;
    }

    public static ValueOrigin getOrigin(Slot slot) {
        for (BaseValue base = findHighestRemaining(slot, null, false); base != null; base = base.lower) {
            if (base.priority.origin != null) {
                return base.priority.origin;
            }
        }
        return ValueOrigin.DEFAULT;
    }

    /** Returns null if only the default applies. */
    public static @Nullable Priority findHighestPriority(Slot slot) {
        if (slot.mode == Slot.LOCAL) {
            return Priority.LOCAL;
        }
        BaseValue base = findHighestRemaining(slot, null, false);
        return base == null ? null : base.priority;
    }

    /** Returns the highest base value that would remain if {@code written} were written or cleared. */
    static @Nullable BaseValue findHighestRemaining(Slot slot, @Nullable Priority written, boolean isCleared) {
        if (slot.mode == Slot.LOCAL && written != Priority.LOCAL) {
            return new BaseValue(Priority.LOCAL, slot.readValue(), null);
        }
        BaseValue base = slot.mode == Slot.LAYERED ? findHighestStored(slot) : null;
        while (written != null && base != null && base.priority.isRemovedBy(written, isCleared)) {
            base = base.lower;
        }
        return base;
    }

    /** Returns the highest base value that is no animation. */
    public static @Nullable Object getUnanimated(Slot slot) {
        BaseValue base = findHighestRemaining(slot, null, false);
        while (base != null && (base.priority == Priority.ANIMATION || base.priority == Priority.TRANSITION)) {
            base = base.lower;
        }
        return base != null ? base.value : getDefault(slot);
    }

    /** Returns the highest base value beneath {@code ANIMATION} after a write, or after a clear if {@code value} is unset. */
    static @Nullable Object getUnanimatedAfter(Slot slot, Priority written, @Nullable Object value) {
        BaseValue base = findHighestStored(slot);
        while (base != null
                && (base.priority == Priority.ANIMATION || base.priority.isRemovedBy(written, value == UNSET))) {
            base = base.lower;
        }
        if (base != null && (value == UNSET || base.priority.hasPrecedenceOver(written))) {
            return base.value;
        }
        return value != UNSET ? value : getDefault(slot);
    }

    /** Whether the default is recorded, rather than being whatever the field holds. */
    public static boolean isDefaultRecorded(Slot slot) {
        return slot.mode != Slot.FRESH;
    }

    /** Returns the default that {@code slot} stores itself, or unset. */
    public static @Nullable Object getOwnDefault(Slot slot) {
        return slot.details == null ? UNSET : slot.details.ownDefault;
    }

    /** A computed property's default is its current value. */
    public static @Nullable Object getDefault(Slot slot) {
        Object ownDefault = getOwnDefault(slot);
        PropertyDefinition definition = slot.getDefinition();
        if (ownDefault != UNSET) {
            return ownDefault;
        }
        if (definition.staticDefault != null) {
            return definition.staticDefault.getValue();
        }
        return slot.mode == Slot.FRESH ? slot.peekValue() : definition.property.sharedDefault.getValue();
    }

    public static void setDefault(Slot slot, @Nullable Object value) {
        PropertyDefinition definition = slot.getDefinition();
        boolean isShared = !definition.isAttached && definition.property.sharedDefault.tryShare(value);
        if (!isShared || slot.details != null) {
            slot.getOrCreateDetails().ownDefault = isShared ? UNSET : value;
        }
        if (slot.mode == Slot.FRESH) {
            slot.mode = Slot.DEFAULT;
        }
    }

    public static @Nullable BaseValueHook getHook(Slot slot) {
        return slot.details == null ? null : slot.details.hook;
    }

    /** Installs a hook, or removes it if {@code hook} is null. While there is one, the base values are stored. */
    public static void setHook(Slot slot, @Nullable BaseValueHook hook) {
        recordWrite(slot, null, UNSET, true);
        slot.getOrCreateDetails().hook = hook;
    }

    /**
     * Records a write, before the field changes.
     *
     * @param priority null if the value is only coerced again
     * @param value unset to clear {@code priority}
     * @param isCoerced whether the field is about to hold something other than the highest base value
     */
    public static void recordWrite(Slot slot, @Nullable Priority priority, @Nullable Object value, boolean isCoerced) {
        PropertyDefinition definition = slot.getDefinition();
        // An inheriting property always stores its base values, where a traversal finds them.
        boolean isFieldSufficient = !isCoerced && !definition.inherits;
        if (slot.mode != Slot.LAYERED) {
            // A default that passes its coercer is not recorded, so a plain assignment can still replace it.
            if (priority == null && !isCoerced) {
                return;
            }
            if (slot.mode == Slot.FRESH && !definition.isAttached) {
                setDefault(slot, slot.readValue());
            }
            if (priority == Priority.LOCAL && isFieldSufficient) {
                slot.mode = value == UNSET ? Slot.DEFAULT : Slot.LOCAL;
                return;
            }
            if (slot.mode == Slot.LOCAL) {
                putValue(slot, Priority.LOCAL, slot.readValue());
            }
            slot.mode = Slot.LAYERED;
        }
        if (priority == Priority.DEFAULT) {
            setDefault(slot, value);
        }
        if (priority != null) {
            putValue(slot, priority, priority == Priority.DEFAULT ? UNSET : value);
        }

        SlotDetails details = slot.getOrCreateDetails();
        BaseValue highest = details.highestValue;
        boolean hasAtMostLocal = highest == null || (highest.priority == Priority.LOCAL && highest.lower == null);
        if (isFieldSufficient && hasAtMostLocal && details.hook == null) {
            slot.mode = highest == null ? Slot.DEFAULT : Slot.LOCAL;
            details.highestValue = null;
        }
    }

    /** Stores one base value, or removes it if {@code value} is unset, and removes those that end with the write. */
    public static void putValue(Slot slot, Priority priority, @Nullable Object value) {
        SlotDetails details = slot.getOrCreateDetails();
        BaseValue higher = null;
        BaseValue base = details.highestValue;
        for (; base != null && !priority.hasPrecedenceOver(base.priority); base = base.lower) {
            if (base.priority == priority && value != UNSET) {
                base.value = value;
                return;
            }
            if (base.priority.isRemovedBy(priority, value == UNSET)) {
                linkValue(details, higher, base.lower);
            } else {
                higher = base;
            }
        }
        if (value != UNSET) {
            linkValue(details, higher, new BaseValue(priority, value, base));
        }
    }

    private static void linkValue(SlotDetails details, @Nullable BaseValue higher, @Nullable BaseValue lower) {
        if (higher == null) {
            details.highestValue = lower;
        } else {
            higher.lower = lower;
        }
    }

    /**
     * Gives the new slot of a shallow copy the values of the original's, without animations. If the original has changed
     * since the copy was made, the copy's field is all that is known of its value.
     */
    static void copyValues(Slot original, Slot copy) {
        PropertyDefinition definition = copy.getDefinition();
        if (copy.getMetadata().observesContent()) {
            DeferredWrites.markReadPending(copy);
        }
        if (original.mode == Slot.FRESH) {
            return;
        }
        Object value = copy.readValue();
        setDefault(copy, getDefault(original));
        if (definition.areIdentical(value, original.readValue())) {
            copy.mode = original.mode;
            for (BaseValue base = findHighestStored(original); base != null; base = base.lower) {
                if (base.priority != Priority.ANIMATION && base.priority != Priority.TRANSITION) {
                    appendValue(copy, base);
                }
            }
        } else if (!definition.areIdentical(value, getDefault(copy))) {
            recordWrite(copy, Priority.LOCAL, value, false);
        }
    }

    private static void appendValue(Slot slot, BaseValue base) {
        BaseValue lowest = findHighestStored(slot);
        while (lowest != null && lowest.lower != null) {
            lowest = lowest.lower;
        }
        linkValue(slot.getOrCreateDetails(), lowest, new BaseValue(base.priority, base.value, null));
    }
}
