package dev.propwright.it.javafx;

import dev.propwright.annotations.AttachedProperty;
import dev.propwright.annotations.ComputedProperty;
import dev.propwright.annotations.Css;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.OnChanged;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.layout.Region;

@DependencyObject(extending = Region.class)
class Tile extends TileBase {
    @DependencyProperty
    @Css("-x-gap")
    private double gap = 4;

    @DependencyProperty
    private int even;

    @DependencyProperty
    private ObservableList<String> tags = FXCollections.observableArrayList();

    @AttachedProperty(inherits = true)
    private static final String accent = "none";

    @OnChanged("even")
    private void correct(int now) {
        setEven(now / 2 * 2);
    }

    @ComputedProperty(dependsOn = {"tags", "width"})
    private String computeSummary() {
        return tags + " " + getWidth();
    }

    int readsTheField() {
        return even;
    }
}
