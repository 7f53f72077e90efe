package dev.propwright.internal.util;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides what counts as a change. */
public final class ValueEquality {
    private ValueEquality() {}

    public static boolean areEqual(double first, double second) {
        // Two ordinary numbers that differ, the commonest case, are told apart by the first test.
        return !(first < second || first > second) && Double.isNaN(first) == Double.isNaN(second);
    }

    /** Whether no code can depend on which of two equal values is stored. */
    public static boolean hasNoIdentity(@Nullable Object value) {
        return value instanceof String || value instanceof Boolean || value instanceof Character;
    }

    public static boolean areEqual(@Nullable Object first, @Nullable Object second) {
        if (first == second) {
            return true;
        }
        if (first == null || second == null) {
            return false;
        }
        if (first instanceof Double firstNumber) {
            return second instanceof Double secondNumber
                    && areEqual(firstNumber.doubleValue(), secondNumber.doubleValue());
        }
        if (first instanceof Float firstNumber) {
            return second instanceof Float secondNumber
                    && areEqual(firstNumber.doubleValue(), secondNumber.doubleValue());
        }
        // A failed test for an interface and a virtual call are slow, so the commonest classes go first.
        if (first instanceof String text) {
            return text.equals(second);
        }
        if (first instanceof Integer number) {
            return number.equals(second);
        }
        if (first instanceof Boolean flag) {
            return flag.equals(second);
        }
        if (first instanceof Number || first instanceof Enum) {
            return first.equals(second);
        }
        return !(first instanceof Collection) && !(first instanceof Map) && first.equals(second);
    }

    /** Whether two values are the same, and are not two records that merely equal each other. */
    public static boolean areInterchangeable(@Nullable Object first, @Nullable Object second) {
        return first == second
                || (first != null
                        && (hasNoIdentity(first)
                                || first instanceof Number
                                || first.getClass().getPackageName().equals("java.time"))
                        && areEqual(first, second));
    }

    public static boolean areAllInterchangeable(List<?> first, List<?> second) {
        return first.size() == second.size()
                && IntStream.range(0, first.size()).allMatch(i -> areInterchangeable(first.get(i), second.get(i)));
    }
}
