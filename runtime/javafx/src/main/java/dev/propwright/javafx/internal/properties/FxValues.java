package dev.propwright.javafx.internal.properties;

import dev.propwright.internal.engine.Priority;
import dev.propwright.internal.engine.Slot;
import dev.propwright.internal.util.Boxes;
import dev.propwright.internal.util.Exceptions;
import org.jspecify.annotations.Nullable;

/** Reads, writes and converts the values of JavaFX's property objects. */
final class FxValues {
    private FxValues() {}

    /** JavaFX's numeric properties take any {@code Number}, and null as zero. */
    static @Nullable Object convertValue(Slot slot, @Nullable Object value) {
        Class<?> type = slot.getDefinition().type;
        if (value == null) {
            return type.isPrimitive() ? Boxes.decode(type, 0) : null;
        }
        return value instanceof Number number && value.getClass() != slot.getDefinition().boxedType
                ? narrow(number, type)
                : value;
    }

    private static Object narrow(Number number, Class<?> type) {
        if (type == double.class || type == Double.class) {
            return number instanceof Double ? number : (Object) number.doubleValue();
        }
        if (type == int.class || type == Integer.class) {
            return number instanceof Integer ? number : (Object) number.intValue();
        }
        if (type == long.class || type == Long.class) {
            return number instanceof Long ? number : (Object) number.longValue();
        }
        if (type == float.class || type == Float.class) {
            return number instanceof Float ? number : (Object) number.floatValue();
        }
        if (type == short.class || type == Short.class) {
            return number.shortValue();
        }
        return type == byte.class || type == Byte.class ? (Object) number.byteValue() : number;
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"}) // The type chose the property's class.
    static <T extends @Nullable Object> T getValue(Slot slot) {
        return (T) slot.getValue();
    }

    static void setValue(Slot slot, @Nullable Object value) {
        Exceptions.throwIfAny(slot.editValue(Priority.LOCAL, value));
    }

    /** The string that JavaFX's own property of {@code className} would return. */
    static String describe(Slot slot, String className) {
        boolean isBound = FxBinding.isBound(slot);
        String value = isBound && slot.isFxPropertyInvalid() ? "invalid" : "value: " + slot.getValue();
        return className + " [bean: " + slot.getTarget() + ", name: " + slot.getDefinition().name + ", "
                + (isBound ? "bound, " : "") + value + "]";
    }
}
