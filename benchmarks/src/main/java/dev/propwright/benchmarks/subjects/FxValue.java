package dev.propwright.benchmarks.subjects;

import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;

/** A JavaFX property with a callback, as controls write it. */
public final class FxValue {
    public double sum;

    public final DoubleProperty value = new SimpleDoubleProperty(this, "value") {
        @Override
        protected void invalidated() {
            sum += get();
        }
    };
}
