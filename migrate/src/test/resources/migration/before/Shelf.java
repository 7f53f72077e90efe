package demo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ListProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ObjectPropertyBase;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleListProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.css.CssMetaData;
import javafx.css.PseudoClass;
import javafx.css.Styleable;
import javafx.css.StyleableDoubleProperty;
import javafx.css.StyleableProperty;
import javafx.css.converter.SizeConverter;
import javafx.scene.Node;
import javafx.scene.layout.Region;

public class Shelf extends Region {
    private static final PseudoClass OPEN = PseudoClass.getPseudoClass("open");
    private static final String ROW = "shelf-row";

    private final StringProperty captionProperty = new SimpleStringProperty(this, "caption", "Wood");

    /**
     * The words on the edge.
     *
     * @return the property
     * @since 2
     */
    public final StringProperty captionProperty() { return captionProperty; }

    /** Gets the caption. */
    public final String getCaption() { return captionProperty.get(); }

    /** Sets the caption, which is never wrapped. */
    public final void setCaption(String value) { captionProperty.set(value); }

    private final BooleanProperty open = new SimpleBooleanProperty(this, "open") {
        @Override
        protected void invalidated() {
            pseudoClassStateChanged(OPEN, get());
        }
    };

    public final BooleanProperty openProperty() { return open; }
    public final boolean isOpen() { return open.get(); }
    public void setOpen(boolean value) { open.set(value); }

    private ObjectProperty<Node> label;

    public final ObjectProperty<Node> labelProperty() {
        if (label == null) {
            // Most shelves have none.
            label = new ObjectPropertyBase<>() {
                private Node old;

                @Override
                protected void invalidated() {
                    Shelf.this.getChildren().remove(old);
                    old = get();
                    if (old != null) {
                        getChildren().add(old); // in front
                    }
                }

                @Override public Object getBean() { return Shelf.this; }
                @Override public String getName() { return "label"; }
            };
        }
        return label;
    }

    public final Node getLabel() { return label == null ? null : label.get(); }
    public final void setLabel(Node value) { labelProperty().set(value); }

    private int _depth = 30;
    private IntegerProperty depth;

    public final IntegerProperty depthProperty() {
        if (depth == null) {
            depth = new SimpleIntegerProperty(this, "depth", _depth);
        }
        return depth;
    }

    public final int getDepth() { return depth == null ? _depth : depth.get(); }

    public final void setDepth(int value) {
        if (depth == null) {
            _depth = value;
        } else {
            depth.set(value);
        }
    }

    private DoubleProperty gap;

    public final DoubleProperty gapProperty() {
        if (gap == null) {
            gap = new StyleableDoubleProperty(4) {
                @Override protected void invalidated() { requestLayout(); }
                @Override public CssMetaData<Shelf, Number> getCssMetaData() { return Styles.GAP; }
                @Override public Object getBean() { return Shelf.this; }
                @Override public String getName() { return "gap"; }
            };
        }
        return gap;
    }

    public final double getGap() { return gap == null ? 4 : gap.get(); }

    public final void setGap(double value) {
        if (gap == null || !gap.isBound()) {
            gapProperty().set(Math.abs(value));
        }
    }

    private final ListProperty<String> books = new SimpleListProperty<>(this, "books", FXCollections.observableArrayList());

    public final ListProperty<String> booksProperty() { return books; }
    public final ObservableList<String> getBooks() { return books.get(); }
    public final void setBooks(ObservableList<String> value) { books.set(value); }

    private final ReadOnlyIntegerWrapper load = new ReadOnlyIntegerWrapper(this, "load");

    public final ReadOnlyIntegerProperty loadProperty() { return load.getReadOnlyProperty(); }
    public final int getLoad() { return load.get(); }

    private final IntegerProperty pegs = new SimpleIntegerProperty(3);

    public final IntegerProperty pegsProperty() { return pegs; }

    public Shelf() {
        load.bind(books.sizeProperty().add(depthProperty()));
    }

    public static void setRow(Node child, int row) {
        child.getProperties().put(ROW, row);
        if (child.getParent() != null) {
            child.getParent().requestLayout();
        }
    }

    public static int getRow(Node child) {
        return (Integer) child.getProperties().getOrDefault(ROW, 1);
    }

    public Runnable closer(Shelf other) {
        return new Runnable() {
            String getCaption() { return "closer"; }

            @Override
            public void run() {
                open.set(false);
                other.captionProperty.set(getCaption() + captionProperty.get() + other.open.getValue());
            }
        };
    }

    private static class Styles {
        static final CssMetaData<Shelf, Number> GAP = new CssMetaData<>("-fx-gap", SizeConverter.getInstance(), 4) {
            @Override
            public boolean isSettable(Shelf shelf) { return shelf.gap == null || !shelf.gap.isBound(); }

            @Override
            @SuppressWarnings("unchecked")
            public StyleableProperty<Number> getStyleableProperty(Shelf shelf) {
                return (StyleableProperty<Number>) shelf.gapProperty();
            }
        };

        static final List<CssMetaData<? extends Styleable, ?>> ALL;

        static {
            List<CssMetaData<? extends Styleable, ?>> all = new ArrayList<>(Region.getClassCssMetaData());
            Collections.addAll(all, GAP);
            ALL = Collections.unmodifiableList(all);
        }
    }

    public static List<CssMetaData<? extends Styleable, ?>> getClassCssMetaData() { return Styles.ALL; }

    @Override
    public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() { return getClassCssMetaData(); }
}
