package dev.propwright.internal.style;

import dev.propwright.PropertyTransition.Interpolator;
import dev.propwright.internal.toolkit.Toolkits;
import dev.propwright.internal.util.Boxes;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The interpolators that a transition finds by itself. */
final class Interpolators {
    private Interpolators() {}

    /** Null for a type that needs one of the user's. */
    static @Nullable Interpolator<Object> findInterpolator(Class<?> type) {
        Class<?> boxedType = Boxes.toBoxedType(type);
        if (boxedType == Double.class || boxedType == Number.class) {
            return Interpolators::interpolate;
        } else if (boxedType == Float.class) {
            return (from, to, t) -> (float) interpolate(from, to, t);
        } else if (boxedType == Long.class) {
            return (from, to, t) ->
                    (Long) from + Math.round((((Number) to).doubleValue() - ((Number) from).doubleValue()) * t);
        } else if (boxedType == Integer.class) {
            return (from, to, t) -> (int) Math.rint(interpolate(from, to, t));
        } else if (boxedType == Short.class) {
            return (from, to, t) -> (short) Math.rint(interpolate(from, to, t));
        } else if (boxedType == Byte.class) {
            return (from, to, t) -> (byte) Math.rint(interpolate(from, to, t));
        } else if (boxedType == BigDecimal.class) {
            return (from, to, t) -> interpolate((BigDecimal) from, (BigDecimal) to, t);
        } else if (boxedType == BigInteger.class) {
            return (from, to, t) -> interpolate(new BigDecimal((BigInteger) from), new BigDecimal((BigInteger) to), t)
                    .toBigInteger();
        }
        return Toolkits.interpolatorOf(type);
    }

    /** There is nothing between a number and NaN or infinity. */
    private static double interpolate(Object from, Object to, double t) {
        double start = ((Number) from).doubleValue();
        double end = ((Number) to).doubleValue();
        return Double.isFinite(end - start) ? start + (end - start) * t : end;
    }

    private static BigDecimal interpolate(BigDecimal from, BigDecimal to, double t) {
        return from.add(to.subtract(from).multiply(BigDecimal.valueOf(t)))
                .setScale(Math.max(from.scale(), to.scale()), RoundingMode.HALF_EVEN);
    }
}
