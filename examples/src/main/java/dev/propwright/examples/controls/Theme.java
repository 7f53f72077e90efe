package dev.propwright.examples.controls;

import static dev.propwright.annotations.Affects.MEASURE;
import static dev.propwright.annotations.Affects.RENDER;

import dev.propwright.annotations.AttachedProperty;
import dev.propwright.annotations.Coerce;
import dev.propwright.annotations.OnChanged;
import java.awt.Color;
import java.awt.Component;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JProgressBar;
import javax.swing.JSlider;

/** An accent and a font scale that reach every stock component beneath the one they are set on. */
public final class Theme extends ThemeBase {
    @AttachedProperty(target = Component.class, inherits = true, affects = RENDER)
    private static final Color accent = new Color(0x2563eb);

    @AttachedProperty(target = Component.class, inherits = true, affects = MEASURE)
    private static final double fontScale = 1;

    private Theme() {}

    @Coerce("fontScale")
    private static double legible(Component unusedTarget, double wanted) {
        return Math.max(0.6, Math.min(wanted, 2));
    }

    @OnChanged("accent")
    private static void applyAccent(Component target, Color accent) {
        if (target instanceof JButton) {
            target.setBackground(accent);
            target.setForeground(Color.WHITE);
        } else if (target instanceof JLabel || target instanceof JSlider || target instanceof JProgressBar) {
            target.setForeground(accent);
        }
    }

    @OnChanged("fontScale")
    private static void applyScale(Component target, double old, double now) {
        if (target.isFontSet()) {
            target.setFont(target.getFont().deriveFont((float) (target.getFont().getSize2D() * now / old)));
        }
    }
}
