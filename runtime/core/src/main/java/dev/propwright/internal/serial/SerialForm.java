package dev.propwright.internal.serial;

import static dev.propwright.internal.util.Unset.UNSET;

import dev.propwright.DataContext;
import dev.propwright.internal.engine.AttachedStore;
import dev.propwright.internal.engine.BaseValues;
import dev.propwright.internal.engine.Construction;
import dev.propwright.internal.engine.DataContextKey;
import dev.propwright.internal.engine.Slot;
import dev.propwright.internal.metadata.ClassMetadata;
import dev.propwright.internal.metadata.PropertyDefinition;
import dev.propwright.internal.metadata.Registry;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes and reads the formats that docs/compatibility.md sets out. Streams once written must open for good. */
public final class SerialForm {
    private static final int FIRST_FORMAT = 1;

    /** An attached value may have a default of its own. Only an object that has one is written so. */
    private static final int WITH_ATTACHED_DEFAULTS = 2;

    private static final int HAS_DEFAULT = 1;
    private static final int HAS_LOCAL = 2;
    private static final int DISPLACED = 4;

    private SerialForm() {}

    /** One attached property's local value and default, either of which may be unset. */
    private record Attached(
            PropertyDefinition property,
            @Nullable Object local,
            @Nullable Object ownDefault) {}

    public static void write(ClassMetadata type, Object target, ObjectOutputStream out, MethodHandles.Lookup lookup)
            throws IOException {
        // The stream's own list of fields takes serialPersistentFields into account.
        ObjectStreamClass streamClass = ObjectStreamClass.lookupAny(type.owner);
        List<Slot> slots = type.declared.stream()
                .filter(property -> !property.isAttached
                        && property.isSerialized
                        && streamClass.getField(property.fieldName) != null)
                .map(property -> property.property.peekSlot(target))
                .toList();
        boolean isTopmost = type.parent == null || !Serializable.class.isAssignableFrom(type.parent.base);
        List<Attached> attached = isTopmost ? listAttachedValues(target) : List.of();

        out.writeInt(formatFor(attached));
        out.writeInt(slots.size());
        List<SerializationPlaceholder> placeholders = new ArrayList<>();
        for (Slot slot : slots) {
            PropertyDefinition property = slot.getDefinition();
            Snapshot snapshot = Snapshot.take(slot);
            out.writeUTF(property.name);
            out.writeByte(parts(snapshot.defaultValue(), snapshot.local()) | (snapshot.displaced() ? DISPLACED : 0));
            writeValue(property, snapshot.effective(), out);
            writeValue(property, snapshot.defaultValue(), out);
            writeValue(property, snapshot.local(), out);
            if (snapshot.displaced() && SerializationPlaceholder.isNeeded(slot, out)) {
                placeholders.add(new SerializationPlaceholder(slot, snapshot.effective(), placeholders));
            }
        }
        writeAttached(attached, out);
        if (!placeholders.isEmpty()) {
            SerializationPlaceholder.installAll(placeholders, streamClass, out, lookup);
        }
    }

    public static void read(ClassMetadata type, Object target, ObjectInputStream in)
            throws IOException, ClassNotFoundException {
        int format = readFormat(target, in);
        Construction.markConstructed(type, target);
        Restoration restoration = new Restoration(target);
        type.declared.stream().filter(property -> property.isComputed).forEach(restoration::addComputed);
        if (type.hasPathDependents) {
            type.getGraph().pathDependents.forEach(restoration::addWithPaths);
        }
        for (int count = in.readInt(); count > 0; count--) {
            PropertyDefinition property = type.findProperty(in.readUTF());
            int parts = in.readByte();
            Snapshot snapshot = new Snapshot(
                    in.readObject(),
                    readPart(parts, HAS_DEFAULT, in),
                    readPart(parts, HAS_LOCAL, in),
                    (parts & DISPLACED) != 0);
            if (property != null && property.isSerialized && !property.isAttached) {
                restoration.add(property, snapshot);
            }
        }
        readAttached(format, restoration, in);
        type.accessor.addToolkitListeners(target);
    }

    /** For a stock component, which has attached values alone. */
    public static void writeAttachedOnly(Object target, ObjectOutputStream out) throws IOException {
        List<Attached> attached = listAttachedValues(target);
        out.writeInt(formatFor(attached));
        writeAttached(attached, out);
    }

    public static void readAttachedOnly(Object target, ObjectInputStream in)
            throws IOException, ClassNotFoundException {
        readAttached(readFormat(target, in), new Restoration(target), in);
    }

    /** Whether {@link #writeAttachedOnly} would write any value. */
    public static boolean hasAttachedValues(Object target) {
        return !listAttachedValues(target).isEmpty();
    }

    /** Oldest first. */
    private static List<Attached> listAttachedValues(Object target) {
        List<Attached> values = new ArrayList<>();
        for (Slot slot : AttachedStore.listAttachedSlots(target)) {
            PropertyDefinition property = slot.getDefinition();
            Object local = Snapshot.getLocalValue(slot);
            Object ownDefault = BaseValues.getOwnDefault(slot);
            // A model that cannot be serialized is dropped along with the bindings that it feeds.
            boolean isDropped =
                    property.declarer.owner == DataContext.class && local != null && !(local instanceof Serializable);
            if (property.isSerialized && !isDropped && (local != UNSET || ownDefault != UNSET)) {
                values.add(new Attached(property, local, ownDefault));
            }
        }
        return values;
    }

    private static int formatFor(List<Attached> attached) {
        return attached.stream().anyMatch(value -> value.ownDefault != UNSET) ? WITH_ATTACHED_DEFAULTS : FIRST_FORMAT;
    }

    private static void writeAttached(List<Attached> attached, ObjectOutputStream out) throws IOException {
        int format = formatFor(attached);
        out.writeInt(attached.size());
        for (Attached value : attached) {
            // An array class is found by the stream's class loader, but has no serialVersionUID to go out of date.
            out.writeObject(value.property.declarer.owner.arrayType());
            out.writeUTF(value.property.name);
            if (format == WITH_ATTACHED_DEFAULTS) {
                out.writeByte(parts(value.ownDefault, value.local));
            }
            writeValue(value.property, value.ownDefault, out);
            writeValue(value.property, value.local, out);
        }
    }

    private static void readAttached(int format, Restoration restoration, ObjectInputStream in)
            throws IOException, ClassNotFoundException {
        for (int count = in.readInt(); count > 0; count--) {
            PropertyDefinition property = findProperty(((Class<?>) in.readObject()).getComponentType(), in.readUTF());
            int parts = format == FIRST_FORMAT ? HAS_LOCAL : in.readByte();
            Object ownDefault = readPart(parts, HAS_DEFAULT, in);
            Object local = readPart(parts, HAS_LOCAL, in);
            if (property != null && property.isAttached) {
                restoration.add(property, new Snapshot(local != UNSET ? local : ownDefault, ownDefault, local, true));
            }
        }
        restoration.completeAfter(in);
    }

    private static @Nullable PropertyDefinition findProperty(Class<?> owner, String name) {
        if (owner == DataContext.class) {
            return DataContextKey.INSTANCE.definition;
        }
        ClassMetadata type = Registry.findNearest(owner);
        return type == null ? null : type.findProperty(name);
    }

    private static int parts(@Nullable Object defaultValue, @Nullable Object local) {
        return (defaultValue != UNSET ? HAS_DEFAULT : 0) | (local != UNSET ? HAS_LOCAL : 0);
    }

    private static @Nullable Object readPart(int parts, int part, ObjectInputStream in)
            throws IOException, ClassNotFoundException {
        return (parts & part) != 0 ? in.readObject() : UNSET;
    }

    private static void writeValue(PropertyDefinition property, @Nullable Object value, ObjectOutputStream out)
            throws IOException {
        if (value == UNSET) {
            return;
        }
        try {
            out.writeObject(value);
        } catch (NotSerializableException e) {
            IOException named = new NotSerializableException(
                    e.getMessage() + ", in " + property + ". Mark the property's field transient to leave it out.");
            named.initCause(e);
            throw named;
        }
    }

    private static int readFormat(Object target, ObjectInputStream in) throws IOException {
        int format = in.readInt();
        if (format != FIRST_FORMAT && format != WITH_ATTACHED_DEFAULTS) {
            throw new InvalidObjectException("The properties of "
                    + target.getClass().getName() + " are in format " + format + ", which needs a later Propwright");
        }
        return format;
    }
}
