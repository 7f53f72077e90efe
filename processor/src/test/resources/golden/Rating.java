package demo;

import static dev.propwright.annotations.Affects.MEASURE;

import dev.propwright.annotations.*;
import javafx.scene.control.Control;

@DependencyObject(extending = Control.class)
public class Rating extends RatingBase {
    @DependencyProperty(affects = MEASURE) @Css("-fx-star-size") double starSize = 16;
    @DependencyProperty(readOnly = true) @CssPseudoClass("perfect") boolean perfect;

    @OnChanged("disabled")
    void disabledChanged(boolean newValue) {
        setOpacity(newValue ? 0.4 : 1);
    }
}
