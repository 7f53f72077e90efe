package demo;

import dev.propwright.annotations.Affects;
import dev.propwright.annotations.AttachedProperty;
import dev.propwright.annotations.Css;
import dev.propwright.annotations.CssPseudoClass;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.OnChanged;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.layout.Region;

@DependencyObject(extending = Region.class)
public class Shelf extends ShelfBase {
    /**
     * The words on the edge.
     * <p>
     * The caption, which is never wrapped.
     *
     * @since 2
     */
    @DependencyProperty private String caption = "Wood";

    @DependencyProperty
    @CssPseudoClass("open")
    private boolean open;

    // Overridden to stay open to subclasses.
    @Override
    public void setOpen(boolean value) { super.setOpen(value); }

    // Most shelves have none.
    @DependencyProperty private Node label;
    private Node oldLabel;

    @OnChanged("label")
    private void labelChanged() {
        this.getChildren().remove(oldLabel);
        oldLabel = getLabel();
        if (oldLabel != null) {
            getChildren().add(oldLabel); // in front
        }
    }

    @DependencyProperty private int depth = 30;

    @DependencyProperty(affects = Affects.MEASURE)
    @Css("-fx-gap")
    private double gap = 4;

    @Override
    public final void setGap(double value) {
        if (!gapProperty().isBound()) {
            gapProperty().set(Math.abs(value));
        }
    }

    @DependencyProperty private ObservableList<String> books = FXCollections.observableArrayList();

    @DependencyProperty(readOnly = true)
    private int load;

    private final IntegerProperty pegs = new SimpleIntegerProperty(3);

    public final IntegerProperty pegsProperty() { return pegs; }

    public Shelf() {
        writableLoadProperty().bind(booksProperty().sizeProperty().add(depthProperty()));
    }

    @AttachedProperty(target = Node.class, affects = Affects.PARENT_MEASURE)
    private static final int DEFAULT_ROW = 1;

    public Runnable closer(Shelf other) {
        return new Runnable() {
            String getCaption() { return "closer"; }

            @Override
            public void run() {
                Shelf.super.setOpen(false);
                other.setCaption(getCaption() + Shelf.this.getCaption() + other.openProperty().getValue());
            }
        };
    }
}
