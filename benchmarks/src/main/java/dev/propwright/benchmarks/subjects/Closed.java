package dev.propwright.benchmarks.subjects;

import dev.propwright.annotations.AttachedProperty;
import dev.propwright.annotations.Coerce;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.OnChanged;

/** Generated properties on private members. */
public final class Closed extends ClosedBase {
    @AttachedProperty
    private static final int row = 0;

    @AttachedProperty(inherits = true)
    private static final int scale = 0;

    public double sum;

    @DependencyProperty
    private double value;

    @DependencyProperty
    private double coerced;

    @Coerce("coerced")
    private double clamp(double wanted) {
        return Math.min(wanted, 1e18);
    }

    @OnChanged({"value", "coerced"})
    private void changed(double old, double now) {
        sum += now - old;
    }
}
