package dev.propwright.benchmarks.subjects;

import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.OnChanged;

/** The same on package-private members. */
public final class Open extends OpenBase {
    public double sum;

    @DependencyProperty
    double value;

    @OnChanged("value")
    void changed(double old, double now) {
        sum += now - old;
    }
}
