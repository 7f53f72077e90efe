package dev.propwright.it.forms;

import dev.propwright.annotations.Coerce;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.Validate;
import java.util.List;

/** A record whose ends check each other. */
public class Span extends SpanBase {
    @DependencyProperty
    private int low = 1;

    @DependencyProperty
    private int high = 5;

    @DependencyProperty
    private int capped;

    @DependencyProperty
    private double weight = 1.23456;

    @DependencyProperty
    private String note;

    @Validate(value = "low", message = "must not be above the end")
    private boolean isBelow(int wanted) {
        return wanted <= high;
    }

    @Validate(value = "high", message = "must not be below the start")
    private boolean isAbove(int wanted) {
        return wanted >= low;
    }

    @Validate(
            value = {"low", "high"},
            message = "must not be negative")
    private static boolean isPositive(int wanted) {
        return wanted >= 0;
    }

    @Coerce("capped")
    @SuppressWarnings("propwright") // A save must work without dependsOn, as for a hand-written setter.
    private int atMostHigh(int wanted) {
        return Math.min(wanted, high);
    }

    List<Integer> numbers() {
        return List.of(low, high, capped);
    }
}
