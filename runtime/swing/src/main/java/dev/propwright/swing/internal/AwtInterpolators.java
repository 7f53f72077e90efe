package dev.propwright.swing.internal;

import dev.propwright.PropertyTransition.Interpolator;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.Point;
import org.jspecify.annotations.Nullable;

/** The values between two colours, points, sizes or insets. */
final class AwtInterpolators {
    private AwtInterpolators() {}

    static @Nullable Interpolator<Object> of(Class<?> type) {
        if (type == Color.class) {
            return (from, to, t) -> between((Color) from, (Color) to, t);
        } else if (type == Point.class) {
            return (from, to, t) -> between((Point) from, (Point) to, t);
        } else if (type == Dimension.class) {
            return (from, to, t) -> between((Dimension) from, (Dimension) to, t);
        } else if (type == Insets.class) {
            return (from, to, t) -> between((Insets) from, (Insets) to, t);
        }
        return null;
    }

    private static Color between(Color from, Color to, double t) {
        return new Color(
                channel(from.getRed(), to.getRed(), t),
                channel(from.getGreen(), to.getGreen(), t),
                channel(from.getBlue(), to.getBlue(), t),
                channel(from.getAlpha(), to.getAlpha(), t));
    }

    private static Point between(Point from, Point to, double t) {
        return new Point(between(from.x, to.x, t), between(from.y, to.y, t));
    }

    private static Dimension between(Dimension from, Dimension to, double t) {
        return new Dimension(between(from.width, to.width, t), between(from.height, to.height, t));
    }

    private static Insets between(Insets from, Insets to, double t) {
        return new Insets(
                between(from.top, to.top, t),
                between(from.left, to.left, t),
                between(from.bottom, to.bottom, t),
                between(from.right, to.right, t));
    }

    private static int between(int from, int to, double t) {
        return (int) Math.round(from + (to - (double) from) * t);
    }

    /** An easing may overshoot. */
    private static int channel(int from, int to, double t) {
        return Math.max(0, Math.min(between(from, to, t), 255));
    }
}
