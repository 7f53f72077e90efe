package dev.propwright.it.motion;

import dev.propwright.annotations.Coerce;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.Validate;
import java.awt.Color;
import javax.swing.JPanel;

@DependencyObject(extending = JPanel.class)
@SuppressWarnings("serial")
class Lamp extends LampBase {
    @DependencyProperty
    private double level;

    @DependencyProperty
    private Color tint = Color.BLACK;

    @DependencyProperty
    private String label = "";

    @DependencyProperty(inherits = true)
    private int glow;

    @DependencyProperty(readOnly = true)
    private int hours;

    @Coerce("level")
    private static double atMostHundred(double wanted) {
        return Math.min(wanted, 100);
    }

    @Validate("label")
    private static boolean isShort(String label) {
        return label.length() < 5;
    }
}
