package dev.propwright.internal.engine;

import dev.propwright.internal.metadata.ClassMetadata;
import dev.propwright.internal.metadata.Registry;
import dev.propwright.internal.toolkit.Toolkits;
import dev.propwright.spi.ObjectState;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The attached slots and the side data of any object. An index finds the store, and the object itself holds it if its
 * base or its toolkit provides a way to.
 */
public final class AttachedStore implements ObjectState {
    private static final StoreIndex INDEX = new StoreIndex();

    /** Null unless the object holds this store: the value of a weak table must not refer to its key. */
    final @Nullable Object owner;

    /** For an instance of an annotated class, whose state this store is; see {@link Construction}. */
    @Nullable
    ClassMetadata constructedType;

    /** The newest slot. */
    @Nullable
    AttachedSlot firstSlot;

    SideData.@Nullable Entry firstSideData;

    /** For the toolkit's own use: whether it observes the object's children. */
    public boolean isWatched;

    private AttachedStore(@Nullable Object owner) {
        this.owner = owner;
    }

    static @Nullable AttachedStore find(Object target) {
        return INDEX.get(target);
    }

    static @Nullable Slot findSlot(Object target, Property property) {
        AttachedStore store = INDEX.get(target);
        return store == null ? null : store.findSlot(property);
    }

    public static AttachedStore getOrCreate(Object target) {
        AttachedStore store = INDEX.get(target);
        if (store != null) {
            return store;
        }
        store = new AttachedStore(target);
        ClassMetadata type = Registry.findForInstance(target);
        if (type != null) {
            store.constructedType = Construction.findDeepestType(type.rootAccessor, target);
            type.rootAccessor.setState(target, store);
        } else if (!Toolkits.of(target).anchor(target, store)) {
            store = new AttachedStore(null);
        }
        INDEX.put(target, store);
        return store;
    }

    /** Creates the store of an object that is being deserialized. The caller must make the object hold the result. */
    public static AttachedStore createForDeserialization(Object target) {
        AttachedStore store = INDEX.get(target);
        if (store == null) {
            store = new AttachedStore(target);
            INDEX.put(target, store);
        }
        return store;
    }

    /** The slots of the attached properties that {@code target} has, oldest first. */
    public static List<Slot> listAttachedSlots(Object target) {
        List<Slot> slots = new ArrayList<>();
        AttachedStore store = INDEX.get(target);
        for (AttachedSlot slot = store == null ? null : store.firstSlot; slot != null; slot = slot.next) {
            if (!slot.isRelay && !slot.property.refersTo(null)) {
                slots.add(0, slot);
            }
        }
        return slots;
    }

    private @Nullable AttachedSlot findSlot(Property property) {
        AttachedSlot slot = firstSlot;
        while (slot != null && slot.property != property.weakReference) {
            slot = slot.next;
        }
        return slot;
    }

    static Slot getOrCreateSlot(Object target, Property property) {
        AttachedStore store = getOrCreate(target);
        AttachedSlot slot = store.findSlot(property);
        if (slot == null) {
            store.expungeUnloadedSlots();
            slot = new AttachedSlot(property, target, store.owner != null);
            slot.next = store.firstSlot;
            store.firstSlot = slot;
        }
        return slot;
    }

    /** Removes the slots of properties whose classes have been unloaded. */
    private void expungeUnloadedSlots() {
        AttachedSlot previous = null;
        for (AttachedSlot slot = firstSlot; slot != null; slot = slot.next) {
            if (!slot.property.refersTo(null)) {
                previous = slot;
            } else if (previous == null) {
                firstSlot = slot.next;
            } else {
                previous.next = slot.next;
            }
        }
    }
}
