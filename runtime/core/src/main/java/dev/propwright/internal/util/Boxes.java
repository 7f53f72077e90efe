package dev.propwright.internal.util;

/** Converts between primitives, their wrappers, and the {@code long} in which a slot stores any primitive. */
public final class Boxes {
    private Boxes() {}

    public static Class<?> toBoxedType(Class<?> type) {
        return type.isPrimitive() ? decode(type, 0).getClass() : type;
    }

    /** Encodes a boxed primitive: a floating-point number by the bits of its {@code double}, and a boolean as 1 or 0. */
    public static long encode(Object value) {
        if (value instanceof Double number) {
            return Double.doubleToRawLongBits(number);
        } else if (value instanceof Integer number) {
            return number;
        } else if (value instanceof Boolean flag) {
            return flag ? 1 : 0;
        } else if (value instanceof Float number) {
            return Double.doubleToRawLongBits(number);
        }
        return value instanceof Character character ? character : ((Number) value).longValue();
    }

    /** The inverse of {@link #encode}, for a primitive {@code type}. */
    public static Object decode(Class<?> type, long encoded) {
        if (type == double.class) {
            return Double.longBitsToDouble(encoded);
        } else if (type == int.class) {
            return (int) encoded;
        } else if (type == boolean.class) {
            return encoded != 0;
        } else if (type == float.class) {
            return (float) Double.longBitsToDouble(encoded);
        } else if (type == long.class) {
            return encoded;
        } else if (type == short.class) {
            return (short) encoded;
        } else if (type == byte.class) {
            return (byte) encoded;
        }
        return (char) encoded;
    }
}
