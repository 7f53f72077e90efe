package dev.propwright.examples.controls;

import static dev.propwright.annotations.Affects.RENDER;

import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.RoundRectangle2D;
import javax.swing.BorderFactory;
import javax.swing.JLabel;

/** A rounded tag. It knows nothing of the mouse or the focus: a style changes its looks. */
@DependencyObject(extending = JLabel.class)
public class Chip extends ChipBase {
    /** The colour behind the text. */
    @DependencyProperty(affects = RENDER)
    private Color fill = new Color(0xe5e7eb);

    /** The width of the ring around it. */
    @DependencyProperty(affects = RENDER)
    private float ring;

    /**
     * Makes a chip.
     *
     * @param text what it says
     */
    public Chip(String text) {
        super(text, CENTER);
        setFocusable(true);
        setBorder(BorderFactory.createEmptyBorder(12, 22, 12, 22));
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        Shape outline =
                new RoundRectangle2D.Float(3, 3, getWidth() - 6f, getHeight() - 6f, getHeight() - 6f, getHeight() - 6f);
        g.setColor(fill);
        g.fill(outline);
        if (ring > 0) {
            g.setColor(Theme.getAccent(this));
            g.setStroke(new BasicStroke(ring));
            g.draw(outline);
        }
        g.dispose();
        super.paintComponent(graphics);
    }
}
