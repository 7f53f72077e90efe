package dev.propwright.it.swing;

import static dev.propwright.annotations.Affects.ARRANGE;
import static dev.propwright.annotations.Affects.MEASURE;
import static dev.propwright.annotations.Affects.PARENT_ARRANGE;
import static dev.propwright.annotations.Affects.RENDER;

import dev.propwright.annotations.AttachedProperty;
import dev.propwright.annotations.Coerce;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.OnChanged;
import dev.propwright.it.support.Log;
import java.awt.Component;
import javax.swing.JPanel;

/** A Swing bean. */
@DependencyObject(extending = JPanel.class)
public class Knob extends KnobBase {
    private static final long serialVersionUID = 1L;

    @AttachedProperty(target = Component.class, inherits = true, affects = RENDER)
    private static final String accent = "black";

    @AttachedProperty(target = Component.class, affects = PARENT_ARRANGE)
    private static final Object dock = null;

    transient Log log = new Log();

    /** The angle, in {@code degrees}. It wraps. */
    @DependencyProperty(affects = RENDER)
    private double angle;

    @DependencyProperty
    private double maximum = 360;

    @DependencyProperty(affects = {MEASURE, ARRANGE, RENDER})
    private int notches = 4;

    @DependencyProperty(inherits = true)
    private String unit = "deg";

    @DependencyProperty
    private transient Runnable action;

    @Coerce(value = "angle", dependsOn = "maximum")
    private double clamp(double wanted) {
        return Math.min(wanted, maximum);
    }

    @OnChanged({"angle", "unit", "enabled", "visible", "name"})
    private void changed(Object old, Object now) {
        log.add(old + ">" + now);
    }

    @Override
    public void revalidate() {
        note("revalidate");
    }

    @Override
    public void repaint() {
        note("repaint");
    }

    private void note(String call) {
        if (log != null) {
            log.add(call);
        }
    }
}
