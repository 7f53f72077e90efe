package dev.propwright.it.rules;

import static dev.propwright.annotations.Affects.MEASURE;
import static dev.propwright.annotations.Affects.RENDER;

import dev.propwright.PropertyNode;
import dev.propwright.annotations.Coerce;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.OnChanged;
import dev.propwright.annotations.Validate;
import dev.propwright.it.support.Log;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.NonNull;

/** A plain class with one of everything. */
public class Meter extends MeterBase implements PropertyNode {
    final Log log = new Log();
    Runnable onValue = () -> {};
    int coercions;

    @DependencyProperty(affects = RENDER)
    private double value;

    @DependencyProperty
    private double maximum = 100;

    @DependencyProperty(affects = {MEASURE, RENDER})
    int thickness = 8;

    @DependencyProperty
    private @NonNull String label = "none";

    @DependencyProperty
    List<String> marks = new ArrayList<>();

    @DependencyProperty(readOnly = true)
    private boolean isAlarmed;

    @Coerce(value = "value", dependsOn = "maximum")
    private double clamp(double wanted) {
        coercions++;
        if (wanted == 13) {
            throw new ArithmeticException("unlucky");
        }
        return wanted > maximum ? maximum : wanted;
    }

    @Validate(value = "thickness", message = "must be positive")
    private static boolean isPositive(int thickness) {
        return thickness > 0;
    }

    @OnChanged("value")
    private void first(double old, double now) {
        log.add("first " + old + ">" + now);
        onValue.run();
    }

    @OnChanged({"value", "maximum", "marks", "label"})
    void second(Object now) {
        log.add("second " + now);
    }

    @Override
    public PropertyNode propertyParent() {
        return null;
    }

    @Override
    public List<PropertyNode> propertyChildren() {
        return List.of();
    }

    @Override
    public void invalidateMeasure() {
        log.add("measure");
    }

    @Override
    public void invalidateRender() {
        log.add("render");
    }
}
