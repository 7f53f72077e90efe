package dev.propwright.internal.serial;

import static java.util.Objects.requireNonNull;

import dev.propwright.internal.engine.DeferredWrites;
import dev.propwright.internal.engine.Slot;
import dev.propwright.internal.metadata.PropertyDefinition;
import dev.propwright.spi.PrivateAccess;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.ObjectStreamField;
import java.io.OutputStream;
import java.io.Serializable;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a styled, animated or inherited value that is not serializable out of the stream. Java writes the user's field
 * after the base's data, and gives no signal when it has. So the field holds a proxy until the stream reaches the first
 * proxy of the object. By then the stream has read all of the object's fields.
 */
public final class SerializationPlaceholder implements InvocationHandler {
    /** The method that serialization looks for. */
    public interface Replaceable extends Serializable {
        @Nullable
        Object writeReplace();
    }

    private final Slot slot;
    private final @Nullable Object liveValue;
    private final @Nullable Object serializedValue;

    /** All placeholders of the object, this one included. */
    private final List<SerializationPlaceholder> group;

    private @Nullable Object proxy;

    SerializationPlaceholder(Slot slot, @Nullable Object serializedValue, List<SerializationPlaceholder> group) {
        this.slot = slot;
        this.liveValue = slot.readValue();
        this.serializedValue = serializedValue;
        this.group = group;
    }

    /** False also if no proxy fits the field's type. The stream then fails if the value is not serializable. */
    static boolean isNeeded(Slot slot, ObjectOutputStream out) {
        Class<?> type = slot.getDefinition().type;
        Object value = slot.readValue();
        boolean allowsProxy = type == Object.class || (type.isInterface() && !type.isSealed());
        return value != null
                && allowsProxy
                && !(out instanceof TrialStream)
                && writesFieldsByDefault(slot.getDefinition().declarer.owner)
                && !isSerializable(value, slot.getTarget());
    }

    /** A class that controls the serialization of its fields may never pass a proxy to the stream. */
    private static boolean writesFieldsByDefault(Class<?> owner) {
        return Arrays.stream(owner.getDeclaredMethods())
                        .noneMatch(method -> method.getName().equals("writeObject"))
                && Arrays.stream(owner.getDeclaredFields())
                        .noneMatch(field -> field.getName().equals("serialPersistentFields"));
    }

    /** A serializable class may hold an object that is not, so only writing {@code value} tells. */
    private static boolean isSerializable(Object value, Object owner) {
        if (!(value instanceof Serializable)) {
            return false;
        }
        try (TrialStream trial = new TrialStream(owner)) {
            trial.writeObject(value);
            return true;
        } catch (IOException | RuntimeException notSerializable) {
            return false;
        }
    }

    /**
     * Puts the proxies into the fields of one object. Whatever can fail is done first: the values of the object's other
     * fields are written, so that Java then writes only references to them, and the stream's buffer is emptied.
     */
    static void installAll(
            List<SerializationPlaceholder> placeholders,
            ObjectStreamClass streamClass,
            ObjectOutputStream out,
            MethodHandles.Lookup lookup)
            throws IOException {
        Object target = placeholders.get(0).slot.getTarget();
        PrivateAccess access = new PrivateAccess(lookup, streamClass.forClass());
        for (ObjectStreamField field : streamClass.getFields()) {
            if (!field.isPrimitive()
                    && placeholders.stream()
                            .noneMatch(placeholder ->
                                    placeholder.slot.getDefinition().fieldName.equals(field.getName()))) {
                out.writeObject(
                        access.findField(field.getName(), field.getType()).get(target));
            }
        }
        out.flush();
        placeholders.forEach(SerializationPlaceholder::installProxy);
    }

    private void installProxy() {
        PropertyDefinition definition = slot.getDefinition();
        Class<?> type = definition.type;
        Class<?>[] interfaces =
                type.isInterface() ? new Class<?>[] {type, Replaceable.class} : new Class<?>[] {Replaceable.class};
        // The proxy of an interface that is not public is a class of that interface's module.
        Replaceable.class.getModule().addExports(Replaceable.class.getPackageName(), type.getModule());
        try {
            proxy = Proxy.newProxyInstance(definition.declarer.owner.getClassLoader(), interfaces, this);
        } catch (IllegalArgumentException notVisible) {
            // The stream gets the value itself, as for a field whose type is a class.
            return;
        }
        DeferredWrites.deferRestore(slot, this::restoreValue);
        slot.storeValue(proxy);
    }

    private void restoreValue() {
        if (proxy != null && slot.readValue() == proxy) {
            slot.storeValue(liveValue);
        }
    }

    @Override
    public @Nullable Object invoke(Object receiver, Method method, @Nullable Object @Nullable [] arguments)
            throws Throwable {
        group.forEach(placeholder -> DeferredWrites.restoreField(placeholder.slot));
        if (method.getDeclaringClass() == Replaceable.class) {
            return serializedValue;
        }
        try {
            method.trySetAccessible();
            return method.invoke(liveValue, arguments);
        } catch (InvocationTargetException exception) {
            throw requireNonNull(exception.getCause());
        }
    }

    /** Discards its bytes, and omits the value's owner, which is being written already. */
    private static final class TrialStream extends ObjectOutputStream {
        private final Object owner;

        TrialStream(Object owner) throws IOException {
            super(OutputStream.nullOutputStream());
            this.owner = owner;
            enableReplaceObject(true);
        }

        @Override
        protected @Nullable Object replaceObject(Object object) {
            return object == owner ? null : object;
        }
    }
}
