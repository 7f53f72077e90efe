package dev.propwright.examples.javafx;

import static dev.propwright.annotations.Affects.ARRANGE;
import static dev.propwright.annotations.Affects.MEASURE;

import dev.propwright.annotations.Coerce;
import dev.propwright.annotations.ComputedProperty;
import dev.propwright.annotations.Css;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.Validate;
import javafx.scene.control.Control;
import javafx.scene.control.Skin;

/** A slider with two thumbs, neither of which can pass the other. */
@DependencyObject(extending = Control.class)
public class RangeSlider extends RangeSliderBase {
    @DependencyProperty(affects = ARRANGE)
    private double low;

    @DependencyProperty(affects = ARRANGE)
    private double high = 100;

    @DependencyProperty(affects = ARRANGE)
    private double max = 100;

    @DependencyProperty(affects = MEASURE)
    @Css("-fx-thumb-size")
    private double thumbSize = 18;

    public RangeSlider() {
        getStyleClass().add("range-slider");
    }

    @Coerce(
            value = "low",
            dependsOn = {"high", "max"})
    private double belowHigh(double wanted) {
        return Math.max(0, Math.min(wanted, Math.min(high, max)));
    }

    @Coerce(
            value = "high",
            dependsOn = {"low", "max"})
    private double aboveLow(double wanted) {
        return Math.min(max, Math.max(wanted, low));
    }

    @Validate(value = "max", message = "must be positive")
    private static boolean isPositive(double max) {
        return max > 0;
    }

    @ComputedProperty(dependsOn = {"low", "high"})
    private String computeSummary() {
        return Math.round(low) + " to " + Math.round(high);
    }

    @Override
    protected Skin<?> createDefaultSkin() {
        return new RangeSliderSkin(this);
    }
}
