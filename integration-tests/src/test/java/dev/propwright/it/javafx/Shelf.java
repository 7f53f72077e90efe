package dev.propwright.it.javafx;

import static dev.propwright.annotations.Affects.MEASURE;
import static dev.propwright.annotations.Affects.PARENT_MEASURE;
import static dev.propwright.annotations.Affects.RENDER;

import dev.propwright.annotations.AttachedProperty;
import dev.propwright.annotations.Coerce;
import dev.propwright.annotations.ComputedProperty;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.OnChanged;
import dev.propwright.annotations.Validate;
import dev.propwright.it.support.Log;
import javafx.beans.NamedArg;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.layout.Pane;

/** A pane for FXML. */
@DependencyObject(extending = Pane.class)
public class Shelf extends ShelfBase {
    @AttachedProperty(target = Node.class, affects = PARENT_MEASURE)
    private static final int slot = 0;

    @AttachedProperty(target = Node.class, inherits = true)
    private static final String mood = "calm";

    final Log log = new Log();

    @DependencyProperty(affects = RENDER)
    private double level;

    @DependencyProperty(affects = MEASURE)
    private ObservableList<String> tags = FXCollections.observableArrayList();

    @DependencyProperty
    private EventHandler<ActionEvent> onFull;

    @DependencyProperty(readOnly = true)
    private String title;

    public Shelf(@NamedArg(value = "title", defaultValue = "none") String title) {
        this.title = title;
    }

    void tagDirectly(String tag) {
        tags.add(tag);
    }

    @Validate("level")
    static boolean isNotNegative(double level) {
        return level >= 0;
    }

    @Coerce("level")
    double atMostTen(double wanted) {
        return Math.min(wanted, 10);
    }

    @ComputedProperty(dependsOn = "level")
    boolean computeFull() {
        log.add("computing");
        return level == 10;
    }

    @OnChanged({"prefWidth", "id", "disable"})
    private void ownChanged(Object old, Object now) {
        log.add(old + ">" + now);
    }
}
