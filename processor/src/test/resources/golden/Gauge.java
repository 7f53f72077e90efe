package demo;

import static dev.propwright.annotations.Affects.MEASURE;
import static dev.propwright.annotations.Affects.RENDER;

import dev.propwright.annotations.*;
import javax.swing.JComponent;

@DependencyObject(extending = JComponent.class)
public class Gauge extends GaugeBase {
    private static final long serialVersionUID = 1L;

    /** The needle's position. */
    @DependencyProperty(affects = RENDER) private double value;

    @DependencyProperty(affects = {MEASURE, RENDER}) double maximum = 100;

    @DependencyProperty(affects = {MEASURE, RENDER}) private int thickness = 8;

    @Coerce(value = "value", dependsOn = "maximum")
    private double clamp(double requestedValue) {
        return Math.min(requestedValue, maximum);
    }

    @OnChanged("thickness")
    void thicknessChanged(int oldValue, int newValue) {
        setToolTipText(newValue > oldValue ? "Thicker" : "Thinner");
    }
}
