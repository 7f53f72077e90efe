package dev.propwright.examples.javafx;

import static dev.propwright.annotations.Affects.MEASURE;
import static dev.propwright.annotations.Affects.RENDER;

import dev.propwright.annotations.Coerce;
import dev.propwright.annotations.Css;
import dev.propwright.annotations.CssPseudoClass;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.OnChanged;
import javafx.scene.control.Control;
import javafx.scene.control.Skin;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;

/** A row of stars. */
@DependencyObject(extending = Control.class)
public class Rating extends RatingBase {
    /** How many stars are lit. */
    @DependencyProperty(affects = RENDER)
    private double rating;

    /** How many stars there are. */
    @DependencyProperty(affects = MEASURE)
    private int stars = 5;

    /** The width of a star, in pixels. */
    @DependencyProperty(affects = MEASURE)
    @Css("-fx-star-size")
    private double starSize = 20;

    /** The paint of a lit star. */
    @DependencyProperty(affects = RENDER)
    @Css("-fx-star-fill")
    private Paint starFill = Color.GOLD;

    /** The paint of an unlit star. */
    @DependencyProperty(affects = RENDER)
    @Css("-fx-empty-fill")
    private Paint emptyFill = Color.LIGHTGRAY;

    /** Whether every star is lit. */
    @DependencyProperty(readOnly = true)
    @CssPseudoClass("perfect")
    private boolean perfect;

    public Rating() {
        getStyleClass().add("rating");
    }

    @Coerce(value = "rating", dependsOn = "stars")
    private double clamp(double wanted) {
        return Math.max(0, Math.min(wanted, stars));
    }

    @OnChanged({"rating", "stars"})
    private void updatePerfect() {
        setPerfect(rating == stars);
    }

    @Override
    protected Skin<?> createDefaultSkin() {
        return new RatingSkin(this);
    }
}
