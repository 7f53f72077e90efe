package dev.propwright.examples.javafx;

import javafx.scene.control.SkinBase;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/** Places the track, the range and the thumbs. */
final class RangeSliderSkin extends SkinBase<RangeSlider> {
    private static final double TRACK = 6;

    private final Region track = part("track");
    private final Region range = part("range");
    private final Region lowThumb = part("thumb");
    private final Region highThumb = part("thumb");

    RangeSliderSkin(RangeSlider control) {
        super(control);
        getChildren().addAll(track, range, lowThumb, highThumb);
        lowThumb.setOnMouseDragged(drag -> control.setLow(valueAt(drag)));
        highThumb.setOnMouseDragged(drag -> control.setHigh(valueAt(drag)));
        // A thumb that was dragged past the other would otherwise follow that one later.
        lowThumb.setOnMouseReleased(release -> control.setLow(control.getLow()));
        highThumb.setOnMouseReleased(release -> control.setHigh(control.getHigh()));
    }

    private static Region part(String styleClass) {
        Region region = new Region();
        region.getStyleClass().add(styleClass);
        return region;
    }

    private double valueAt(MouseEvent drag) {
        return track.sceneToLocal(drag.getSceneX(), drag.getSceneY()).getX()
                / track.getWidth()
                * getSkinnable().getMax();
    }

    @Override
    protected double computePrefWidth(double height, double top, double right, double bottom, double left) {
        return left + 280 + right;
    }

    @Override
    protected double computePrefHeight(double width, double top, double right, double bottom, double left) {
        return top + getSkinnable().getThumbSize() + bottom;
    }

    @Override
    protected void layoutChildren(double x, double y, double width, double height) {
        RangeSlider control = getSkinnable();
        double thumb = control.getThumbSize();
        double travel = width - thumb;
        double low = x + travel * control.getLow() / control.getMax();
        double high = x + travel * control.getHigh() / control.getMax();
        track.resizeRelocate(x + thumb / 2, y + (height - TRACK) / 2, travel, TRACK);
        range.resizeRelocate(low + thumb / 2, track.getLayoutY(), high - low, TRACK);
        lowThumb.resizeRelocate(low, y + (height - thumb) / 2, thumb, thumb);
        highThumb.resizeRelocate(high, lowThumb.getLayoutY(), thumb, thumb);
    }
}
