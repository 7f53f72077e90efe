package dev.propwright.examples.controls;

import static dev.propwright.annotations.Affects.MEASURE;
import static dev.propwright.annotations.Affects.PARENT_MEASURE;

import dev.propwright.annotations.AttachedProperty;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;

/** Puts each child against the side that is attached to it, in turn, and lets those in the centre fill what is left. */
@DependencyObject(extending = JPanel.class)
public class DockPanel extends DockPanelBase {
    /** Where a child goes. */
    public enum Side {
        TOP,
        BOTTOM,
        LEFT,
        RIGHT,
        CENTER
    }

    /** The side that a child is docked to. */
    @AttachedProperty(target = Component.class, affects = PARENT_MEASURE)
    private static final Side DEFAULT_SIDE = Side.CENTER;

    @DependencyProperty(affects = MEASURE)
    private int gap = 8;

    public DockPanel() {
        setLayout(null);
    }

    public void dock(Component child, Side side) {
        setSide(child, side);
        add(child);
    }

    @Override
    public void doLayout() {
        Rectangle rest = SwingUtilities.calculateInnerArea(this, null);
        for (Component child : centreLast()) {
            Dimension wanted = child.getPreferredSize();
            Side side = getSide(child);
            Rectangle place = new Rectangle(rest);
            if (side == Side.TOP || side == Side.BOTTOM) {
                place.height = wanted.height;
                place.y = side == Side.TOP ? rest.y : rest.y + rest.height - wanted.height;
                rest.y += side == Side.TOP ? wanted.height + gap : 0;
                rest.height -= wanted.height + gap;
            } else if (side != Side.CENTER) {
                place.width = wanted.width;
                place.x = side == Side.LEFT ? rest.x : rest.x + rest.width - wanted.width;
                rest.x += side == Side.LEFT ? wanted.width + gap : 0;
                rest.width -= wanted.width + gap;
            }
            child.setBounds(place);
        }
    }

    @Override
    public Dimension getPreferredSize() {
        Dimension size = new Dimension();
        List<Component> children = centreLast();
        for (int i = children.size() - 1; i >= 0; i--) {
            Dimension wanted = children.get(i).getPreferredSize();
            Side side = getSide(children.get(i));
            boolean stacked = side == Side.TOP || side == Side.BOTTOM;
            boolean beside = side == Side.LEFT || side == Side.RIGHT;
            size.width = beside ? size.width + gap + wanted.width : Math.max(size.width, wanted.width);
            size.height = stacked ? size.height + gap + wanted.height : Math.max(size.height, wanted.height);
        }
        Insets insets = getInsets();
        return new Dimension(size.width + insets.left + insets.right, size.height + insets.top + insets.bottom);
    }

    private List<Component> centreLast() {
        return Stream.of(getComponents())
                .sorted(Comparator.comparing(child -> getSide(child) == Side.CENTER))
                .toList();
    }
}
