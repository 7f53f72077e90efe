package dev.propwright.swing;

import dev.propwright.internal.binding.RefusedEditException;
import dev.propwright.internal.util.Boxes;
import dev.propwright.internal.util.Decimals;
import java.math.BigDecimal;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives the number that a spinner or a formatter holds the type that a program has asked for. */
final class Numbers {
    private Numbers() {}

    /** A number format gives a {@code Long} or a {@code Double}, whatever the field was given. */
    static @Nullable Object as(Class<?> type, @Nullable Object value, Object holder) {
        Class<?> boxed = Boxes.toBoxedType(type);
        if (value == null || boxed.isInstance(value)) {
            return value;
        }
        Function<BigDecimal, Number> exact = Decimals.findNarrowing(boxed);
        if (exact == null || !(value instanceof Number)) {
            throw new RefusedEditException(
                    holder + " holds a " + value.getClass().getName() + ", not a " + boxed.getName(), "", null);
        }
        try {
            return exact.apply(new BigDecimal(value.toString()));
        } catch (ArithmeticException e) {
            throw new RefusedEditException(
                    holder + " holds " + value + ", which is not of type " + boxed.getSimpleName(),
                    "is not a whole number, or is out of range",
                    e);
        }
    }
}
