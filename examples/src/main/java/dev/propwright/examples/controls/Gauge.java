package dev.propwright.examples.controls;

import static dev.propwright.annotations.Affects.MEASURE;
import static dev.propwright.annotations.Affects.RENDER;

import dev.propwright.annotations.Coerce;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.OnChanged;
import dev.propwright.annotations.Validate;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Arc2D;
import java.awt.geom.Line2D;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** A dial. Its value stays within its range, whichever is set first. */
@DependencyObject(extending = JComponent.class)
public class Gauge extends GaugeBase {
    private static final Color ALARM = new Color(0xdc2626);
    private static final int START = 225;
    private static final int SWEEP = 270;

    /** The needle's position. */
    @DependencyProperty(affects = RENDER)
    private double value;

    @DependencyProperty(affects = RENDER)
    private double minimum;

    @DependencyProperty(affects = RENDER)
    private double maximum = 100;

    @DependencyProperty(affects = {MEASURE, RENDER})
    private int thickness = 12;

    /** The colour of the arc; null takes the theme's accent. */
    @DependencyProperty(affects = RENDER)
    private @Nullable Color color;

    @DependencyProperty(affects = RENDER)
    private String caption = "";

    /** Whether the value is in the top tenth of the range. */
    @DependencyProperty(affects = RENDER, readOnly = true)
    private boolean alarmed;

    @Coerce(
            value = "value",
            dependsOn = {"minimum", "maximum"})
    private double clamp(double wanted) {
        return Math.max(minimum, Math.min(wanted, maximum));
    }

    @Validate(value = "thickness", message = "must be from 1 to 40")
    private static boolean isDrawable(int thickness) {
        return thickness >= 1 && thickness <= 40;
    }

    @OnChanged({"value", "minimum", "maximum"})
    private void updateAlarm() {
        setAlarmed(fraction() >= 0.9);
    }

    private double fraction() {
        return maximum > minimum ? (value - minimum) / (maximum - minimum) : 0;
    }

    @Override
    public Dimension getPreferredSize() {
        return new Dimension(170 + 2 * thickness, 170 + 2 * thickness);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.translate(getWidth() / 2.0, getHeight() / 2.0);
        double radius = (Math.min(getWidth(), getHeight()) - thickness) / 2.0 - 4;
        Color ink = alarmed ? ALARM : color != null ? color : Theme.getAccent(this);

        g.setStroke(new BasicStroke(thickness, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        g.setColor(new Color(0xe5e7eb));
        g.draw(arc(radius, 1));
        g.setColor(ink);
        g.draw(arc(radius, fraction()));
        paintTicks(g, radius - thickness / 2.0 - 6);

        g.setColor(alarmed ? ALARM : new Color(0x111827));
        centre(g, String.valueOf(Math.round(value)), Font.BOLD, radius * 0.42, radius * 0.14);
        g.setColor(new Color(0x6b7280));
        centre(g, caption, Font.PLAIN, 13, radius * 0.98);
        g.dispose();
    }

    private static Arc2D arc(double radius, double fraction) {
        return new Arc2D.Double(-radius, -radius, 2 * radius, 2 * radius, START, -SWEEP * fraction, Arc2D.OPEN);
    }

    private static void paintTicks(Graphics2D g, double radius) {
        g.setStroke(new BasicStroke(1.3f));
        g.setColor(new Color(0xb6bcc6));
        for (int tick = 0; tick <= 20; tick++) {
            double angle = Math.toRadians(START - SWEEP * tick / 20.0);
            double inner = radius - (tick % 5 == 0 ? 8 : 4);
            g.draw(new Line2D.Double(
                    radius * Math.cos(angle),
                    -radius * Math.sin(angle),
                    inner * Math.cos(angle),
                    -inner * Math.sin(angle)));
        }
    }

    private static void centre(Graphics2D g, String text, int style, double size, double baseline) {
        g.setFont(g.getFont().deriveFont(style, (float) size));
        g.drawString(text, -g.getFontMetrics().stringWidth(text) / 2f, (float) baseline);
    }
}
