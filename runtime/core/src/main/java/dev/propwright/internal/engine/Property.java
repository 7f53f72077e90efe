package dev.propwright.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.propwright.PropertyKey;
import dev.propwright.PropertyListener;
import dev.propwright.Registration;
import dev.propwright.internal.metadata.ClassMetadata;
import dev.propwright.internal.metadata.PropertyDefinition;
import dev.propwright.internal.metadata.PropertyMetadata;
import dev.propwright.internal.metadata.SharedDefault;
import dev.propwright.internal.util.Boxes;
import dev.propwright.internal.util.Exceptions;
import dev.propwright.internal.util.ListenerList;
import dev.propwright.spi.PropertyHandle;
import dev.propwright.spi.PropertySlot;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** A property at run time. It finds and creates the property's slots, and is what generated accessors call. */
public final class Property extends PropertyHandle {
    public final PropertyDefinition definition;

    /** The support for style sheets, if the property has {@code @Css}. */
    public volatile @Nullable Styling styling;

    /** Attached slots refer to the property through this, so that a cleared value keeps no class loaded. */
    final WeakReference<Property> weakReference = new WeakReference<>(this);

    final SharedDefault sharedDefault;

    /** The listeners of {@code listenAll}; null while there are none. */
    volatile @Nullable ListenerList globalListeners;

    /** Whether a getter has had work to do on any instance. Until then no getter reads its slot. */
    boolean hasReadActions;

    private final Key<?, ?> key;

    public Property(PropertyDefinition definition) {
        this.definition = definition;
        this.sharedDefault = new SharedDefault(definition.isPrimitive);
        this.key = new Key<>(this);
    }

    public static Property of(PropertyKey<?, ?> key) {
        return ((Key<?, ?>) requireNonNull(key, "key")).property;
    }

    @SuppressWarnings("unchecked")
    public <O, T extends @Nullable Object> Key<O, T> getKey() {
        return (Key<O, T>) key;
    }

    /** Returns the slot on {@code target}, which is created if necessary. */
    public Slot getSlot(Object target) {
        if (definition.isAttached) {
            return AttachedStore.getOrCreateSlot(target, this);
        }
        return getSlot(target, definition.accessor.getSlot(target, definition.memberIndex));
    }

    /** The same, for a caller that has read the slot field of {@code target}. */
    public Slot getSlot(Object target, @Nullable PropertySlot fieldContent) {
        Slot stored = (Slot) fieldContent;
        return stored != null && stored.target == target ? stored : installSlot(target, createSlot(target, stored));
    }

    /** Returns the slot on {@code target} for queries. It is a temporary one if {@code target} has none of its own. */
    public Slot peekSlot(Object target) {
        Slot slot = definition.isComputed ? getSlot(target) : findSlot(target);
        if (slot != null) {
            return slot;
        }
        return definition.isAttached
                ? AttachedSlot.createTemporary(this, target)
                : createSlot(target, (Slot) definition.accessor.getSlot(target, definition.memberIndex));
    }

    /** Returns null if {@code target} has no slot of its own, in which case its field is its whole state. */
    public @Nullable Slot findSlot(Object target) {
        if (definition.isAttached) {
            return AttachedStore.findSlot(target, this);
        }
        Slot stored = (Slot) definition.accessor.getSlot(target, definition.memberIndex);
        if (stored == null || stored == Slot.SHARED) {
            return null;
        }
        return stored.target == target ? stored : installSlot(target, createSlot(target, stored));
    }

    /** {@code stored} is null, the shared slot, or the slot of the object that {@code target} is a shallow copy of. */
    private Slot createSlot(Object target, @Nullable Slot stored) {
        PropertyMetadata metadata = definition.isOverridden
                ? Construction.getType(definition, target).getMetadata(definition)
                : definition.declaredMetadata;
        if (definition.isComputed) {
            return ComputedSlot.of(metadata, target);
        }
        Slot slot = new Slot(metadata, target);
        if (stored == Slot.SHARED) {
            slot.mode = Slot.LOCAL;
        } else if (stored != null) {
            BaseValues.copyValues(stored, slot);
        }
        return slot;
    }

    private Slot installSlot(Object target, Slot slot) {
        definition.accessor.setSlot(target, definition.memberIndex, slot);
        return slot;
    }

    /** Reads the effective value as a getter does. */
    public @Nullable Object getValue(Object target) {
        if (definition.isAttached) {
            return getAttachedValue(target);
        }
        Slot slot = definition.isComputed ? getSlot(target) : findSlot(target);
        return slot != null ? slot.getValue() : definition.readField(target);
    }

    @Override
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"}) // The getter has the declared type.
    public <T extends @Nullable Object> T getAttachedValue(Object target) {
        if (target == null) {
            definition.requireTarget(null);
        }
        Slot slot = AttachedStore.findSlot(target, this);
        return (T) (slot != null ? slot.readValue() : definition.staticDefault.getValue());
    }

    @Override
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"}) // The getter has the declared type.
    public <T extends @Nullable Object> T getComputedValue(Object target, @Nullable PropertySlot slot) {
        return (T)
                (slot instanceof ComputedSlot computed && computed.target == target
                        ? computed.getValue()
                        : getValue(target));
    }

    @Override
    public void prepareRead(Object target, @Nullable PropertySlot slot) {
        if (hasReadActions && slot != null) {
            runReadActions(target, (Slot) slot);
        }
    }

    private void runReadActions(Object target, Slot slot) {
        if (slot.hasFlag(Slot.READ_ACTIONS)) {
            getSlot(target, slot).prepareRead();
        }
    }

    @Override
    public void setValue(Object target, @Nullable PropertySlot slot, @Nullable Object value) {
        Exceptions.throwIfAny(getSlot(target, slot).editValue(Priority.LOCAL, value));
    }

    @Override
    public void setAttachedValue(Object target, @Nullable Object value) {
        definition.requireTarget(target);
        Exceptions.throwIfAny(getSlot(target).editValue(Priority.LOCAL, value));
        Reference.reachabilityFence(target);
    }

    @Override
    public boolean beginChange(Object target, @Nullable PropertySlot slot, double oldValue, double newValue) {
        // 0.0 equals -0.0, and NaN is a change only to JavaFX.
        boolean differs = oldValue < newValue || oldValue > newValue;
        long encodedOldValue = Double.doubleToRawLongBits(oldValue);
        return (differs
                        && slot != null
                        && globalListeners == null
                        && ((Slot) slot).tryBeginChange(target, encodedOldValue, null))
                || beginOtherChange(
                        target, (Slot) slot, encodedOldValue, Double.doubleToRawLongBits(newValue), differs);
    }

    @Override
    public boolean beginChange(Object target, @Nullable PropertySlot slot, long oldValue, long newValue) {
        boolean differs = oldValue != newValue;
        return (differs
                        && slot != null
                        && globalListeners == null
                        && ((Slot) slot).tryBeginChange(target, oldValue, null))
                || beginOtherChange(target, (Slot) slot, oldValue, newValue, differs);
    }

    @Override
    public boolean beginChange(Object target, @Nullable PropertySlot slot, boolean oldValue, boolean newValue) {
        return beginChange(target, slot, oldValue ? 1L : 0L, newValue ? 1L : 0L);
    }

    @Override
    public boolean beginChange(
            Object target, @Nullable PropertySlot slot, @Nullable Object oldValue, @Nullable Object newValue) {
        if (newValue == null) {
            definition.requireValue(null);
        }
        Slot actualSlot = (Slot) slot;
        if (actualSlot == null && sharedDefault.tryShare(oldValue)) {
            actualSlot = createLocalSlot(target);
        }
        if (actualSlot != null
                && globalListeners == null
                && !definition.areEqual(oldValue, newValue)
                && actualSlot.tryBeginChange(target, 0, oldValue)) {
            return true;
        }
        if (oldValue != newValue || actualSlot == null || !actualSlot.acceptsDirectWrite(target)) {
            setValue(target, actualSlot, newValue);
        }
        return false;
    }

    /** Handles a primitive's first write, a write of the current value, and any write that needs the resolver. */
    private boolean beginOtherChange(
            Object target, @Nullable Slot slot, long oldValue, long newValue, boolean differs) {
        Slot actualSlot = slot;
        if (slot == null
                && (sharedDefault.isPrimitive(oldValue)
                        || sharedDefault.tryShare(Boxes.decode(definition.type, oldValue)))) {
            actualSlot = createLocalSlot(target);
        }
        if (differs
                && actualSlot != null
                && globalListeners == null
                && actualSlot.tryBeginChange(target, oldValue, null)) {
            return true;
        }
        boolean isRedundant =
                oldValue == newValue && actualSlot != null && actualSlot.acceptsDirectWrite(target) && !isNaN(newValue);
        if (!isRedundant) {
            setValue(target, actualSlot, Boxes.decode(definition.type, newValue));
        }
        return false;
    }

    private boolean isNaN(long encodedValue) {
        return (definition.type == double.class || definition.type == float.class)
                && Double.isNaN(Double.longBitsToDouble(encodedValue));
    }

    /** Gives a target whose field holds the shared default its slot, or returns null if its first write needs the resolver. */
    private @Nullable Slot createLocalSlot(Object target) {
        ClassMetadata type = Construction.findConstructedType(definition, target);
        PropertyMetadata metadata = type == null ? null : type.getMetadata(definition);
        if (metadata == null || !metadata.allowsDirectWrite || globalListeners != null) {
            return null;
        }
        if (metadata.callbacks.length == 0 && !metadata.invalidates && !definition.firesBeanEvents) {
            return installSlot(target, Slot.SHARED);
        }
        Slot slot = new Slot(metadata, target);
        slot.mode = Slot.LOCAL;
        return installSlot(target, slot);
    }

    public boolean hasGlobalListeners() {
        return globalListeners != null;
    }

    synchronized Registration addGlobalListener(PropertyListener<Object, @Nullable Object> listener) {
        ListenerList existingList = globalListeners;
        ListenerList list = existingList != null ? existingList : new ListenerList();
        Registration registration = list.add(listener);
        globalListeners = list;
        return () -> removeGlobalListener(list, registration);
    }

    private synchronized void removeGlobalListener(ListenerList list, Registration registration) {
        registration.close();
        if (globalListeners == list && list.isEmpty()) {
            globalListeners = null;
        }
    }

    @Override
    public String toString() {
        return definition.toString();
    }
}
