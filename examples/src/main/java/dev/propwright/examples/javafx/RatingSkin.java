package dev.propwright.examples.javafx;

import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.SkinBase;
import javafx.scene.paint.Paint;

/** Draws the stars. It has no listeners: the properties' flags bring it back to {@code layoutChildren}. */
final class RatingSkin extends SkinBase<Rating> {
    private static final double PITCH = 1.2;

    private final Canvas canvas = new Canvas();

    RatingSkin(Rating control) {
        super(control);
        getChildren().add(canvas);
        canvas.setOnMousePressed(
                press -> control.setRating(Math.ceil(2 * press.getX() / (control.getStarSize() * PITCH)) / 2));
    }

    @Override
    protected double computePrefWidth(double height, double top, double right, double bottom, double left) {
        return left + getSkinnable().getStars() * getSkinnable().getStarSize() * PITCH + right;
    }

    @Override
    protected double computePrefHeight(double width, double top, double right, double bottom, double left) {
        return top + getSkinnable().getStarSize() + bottom;
    }

    @Override
    protected void layoutChildren(double x, double y, double width, double height) {
        Rating control = getSkinnable();
        double size = control.getStarSize();
        canvas.relocate(x, y);
        canvas.setWidth(width);
        canvas.setHeight(size);
        GraphicsContext g = canvas.getGraphicsContext2D();
        g.clearRect(0, 0, width, size);
        for (int star = 0; star < control.getStars(); star++) {
            double left = star * size * PITCH;
            fillStar(g, left, size, control.getEmptyFill());
            g.save();
            g.beginPath();
            g.rect(left, 0, size * Math.max(0, Math.min(1, control.getRating() - star)), size);
            g.clip();
            fillStar(g, left, size, control.getStarFill());
            g.restore();
        }
    }

    private static void fillStar(GraphicsContext g, double left, double size, Paint fill) {
        double[] xs = new double[10];
        double[] ys = new double[10];
        for (int corner = 0; corner < 10; corner++) {
            double radius = size * (corner % 2 == 0 ? 0.52 : 0.24);
            xs[corner] = left + size / 2 + radius * Math.sin(corner * Math.PI / 5);
            ys[corner] = size * 0.54 - radius * Math.cos(corner * Math.PI / 5);
        }
        g.setFill(fill);
        g.fillPolygon(xs, ys, 10);
    }
}
