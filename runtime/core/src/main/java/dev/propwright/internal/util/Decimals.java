package dev.propwright.internal.util;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns a decimal into another class of number. */
public final class Decimals {
    private static final Map<Class<?>, Function<BigDecimal, Number>> NARROWINGS = Map.of(
            Byte.class, BigDecimal::byteValueExact,
            Short.class, BigDecimal::shortValueExact,
            Integer.class, BigDecimal::intValueExact,
            Long.class, BigDecimal::longValueExact,
            BigInteger.class, BigDecimal::toBigIntegerExact,
            BigDecimal.class, number -> number,
            Float.class, BigDecimal::floatValue,
            Double.class, BigDecimal::doubleValue);

    private Decimals() {}

    /** Null for any other class. An integral one throws an {@link ArithmeticException} where the number does not fit. */
    public static @Nullable Function<BigDecimal, Number> findNarrowing(Class<?> boxed) {
        return NARROWINGS.get(boxed);
    }
}
