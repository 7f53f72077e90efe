package dev.propwright.examples.javafx;

import static dev.propwright.annotations.Affects.MEASURE;
import static dev.propwright.annotations.Affects.PARENT_ARRANGE;

import dev.propwright.annotations.AttachedProperty;
import dev.propwright.annotations.Css;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import javafx.scene.Node;
import javafx.scene.layout.Pane;

/** Lays its children out in rows: each goes into the column that is attached to it, and column 0 starts a new row. */
@DependencyObject(extending = Pane.class)
public class ColumnPane extends ColumnPaneBase {
    @AttachedProperty(target = Node.class, affects = PARENT_ARRANGE)
    private static final int column = 0;

    @DependencyProperty(affects = MEASURE)
    @Css("-fx-column-width")
    private double columnWidth = 150;

    @DependencyProperty(affects = MEASURE)
    @Css("-fx-row-height")
    private double rowHeight = 40;

    @Override
    protected void layoutChildren() {
        double top = getInsets().getTop() - rowHeight;
        for (Node child : getManagedChildren()) {
            top += getColumn(child) == 0 ? rowHeight : 0;
            child.autosize();
            child.relocate(
                    getInsets().getLeft() + getColumn(child) * columnWidth,
                    top + (rowHeight - child.getLayoutBounds().getHeight()) / 2);
        }
    }
}
