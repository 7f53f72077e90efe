package demo;

import java.awt.Color;
import java.beans.PropertyChangeSupport;
import java.io.Serializable;
import java.lang.reflect.ParameterizedType;
import java.util.*;
import javafx.beans.binding.Bindings;
import javafx.beans.property.*;
import javafx.collections.*;
import javafx.css.*;
import javafx.scene.layout.*;
import javax.swing.*;
import javax.swing.plaf.ColorUIResource;
import javax.swing.plaf.basic.BasicPanelUI;

public class Pitfalls {
    static final List<Object> SEEN = new ArrayList<>();

    public static Object run() {
        new Row();
        SEEN.add(Units.METRIC.getLocale());
        Hooks hooks = new Hooks();
        hooks.setCaptured(4);
        hooks.setQuoted(5);
        Paint paint = new Paint();
        paint.setTint(Color.BLUE);
        paint.setTint(new ColorUIResource(Color.BLUE));
        SEEN.add(paint.getTint().getClass().getName());
        Grid grid = new Grid();
        SEEN.add(grid.getGap() + " " + grid.getColumns() + " " + grid.isWrap());
        SEEN.add(Grid.getClassCssMetaData().get(Region.getClassCssMetaData().size()).getInitialValue(null));
        try {
            grid.rowsProperty().set(0);
        } catch (IllegalArgumentException e) {
            SEEN.add(e.getMessage() + grid.getRows());
        }
        return SEEN.toString();
    }
}

class Row extends HBox {
    // slack stays: a superclass's constructor may reach it
    private IntegerProperty slack;
    public final IntegerProperty slackProperty() {
        if (slack == null) { slack = new SimpleIntegerProperty(this, "slack", 3); }
        return slack;
    }
    public final int getSlack() { return slack == null ? 3 : slack.get(); }
    public final void setSlack(int value) { slackProperty().set(value); }

    // parity stays: a pseudo-class that no constructor does
    private final IntegerProperty parity = new SimpleIntegerProperty(this, "parity") {
        @Override protected void invalidated() { pseudoClassStateChanged(PseudoClass.getPseudoClass("even"), get() % 2 == 0); }
    };
    public final IntegerProperty parityProperty() { return parity; }

    Row() { super(new Region()); }
    @Override public void requestLayout() { Pitfalls.SEEN.add(getSlack()); }
}

class Units {
    static final Units METRIC = create();
    static final Locale USUAL = Locale.GERMANY;
    static Units create() { return new Units(); }

    // locale stays: USUAL is still null
    private ObjectProperty<Locale> locale;
    public final ObjectProperty<Locale> localeProperty() {
        if (locale == null) { locale = new SimpleObjectProperty<>(this, "locale", USUAL); }
        return locale;
    }
    public final Locale getLocale() { return locale == null ? USUAL : locale.get(); }
    public final void setLocale(Locale value) { localeProperty().set(value); }
}

class Checks {
    static void positive(int value) { if (value < 0) { throw new IllegalArgumentException(); } }
}

class Hooks {
    final Deque<Runnable> jobs = new ArrayDeque<>();
    int runs;
    int offset;

    Hooks() {
        followed.bind(new SimpleIntegerProperty());
        sum.bind(Bindings.createIntegerBinding(this::total, counted));
    }

    int total() { return getCounted() + offset; }
    void shift() { offset++; }

    // checked stays: it may throw
    private final IntegerProperty checked = new SimpleIntegerProperty(this, "checked") {
        @Override protected void invalidated() { Checks.positive(get()); }
    };
    public final IntegerProperty checkedProperty() { return checked; }
    public final int getChecked() { return checked.get(); }
    public final void setChecked(int value) { checked.set(value); }

    // deferred stays: once for a burst
    private final IntegerProperty deferred = new SimpleIntegerProperty(this, "deferred") {
        @Override protected void invalidated() { jobs.add(() -> runs = getDeferred()); }
    };
    public final IntegerProperty deferredProperty() { return deferred; }
    public final int getDeferred() { return deferred.get(); }
    public final void setDeferred(int value) { deferred.set(value); }

    // counted stays: once for a burst
    private final IntegerProperty counted = new SimpleIntegerProperty(this, "counted") {
        @Override protected void invalidated() { runs++; }
    };
    public final IntegerProperty countedProperty() { return counted; }
    public final int getCounted() { return counted.get(); }
    public final void setCounted(int value) { counted.set(value); }

    // clamped stays: it writes its own property
    private final IntegerProperty clamped = new SimpleIntegerProperty(this, "clamped") {
        @Override protected void invalidated() { if (get() < 0) { set(0); } }
    };
    public final IntegerProperty clampedProperty() { return clamped; }

    // asking stays: it asks isBound()
    private final IntegerProperty asking = new SimpleIntegerProperty(this, "asking") {
        @Override protected void invalidated() { runs = isBound() ? get() : 0; }
    };
    public final IntegerProperty askingProperty() { return asking; }
    public final int getAsking() { return asking.get(); }
    public final void setAsking(int value) { asking.set(value); }

    // followed stays: binds it
    private final IntegerProperty followed = new SimpleIntegerProperty(this, "followed") {
        @Override protected void invalidated() { runs = get(); }
    };
    public final IntegerProperty followedProperty() { return followed; }
    public final int getFollowed() { return followed.get(); }
    public final void setFollowed(int value) { followed.set(value); }

    // sum stays: reads the field offset
    private final IntegerProperty sum = new SimpleIntegerProperty(this, "sum");
    public final IntegerProperty sumProperty() { return sum; }
    public final int getSum() { return sum.get(); }
    public final void setSum(int value) { sum.set(value); }

    // anonymous stays: calls getName()
    private final IntegerProperty anonymous = new SimpleIntegerProperty() {
        @Override protected void invalidated() { Pitfalls.SEEN.add(getName() + get()); }
    };
    public final IntegerProperty anonymousProperty() { return anonymous; }
    public final int getAnonymous() { return anonymous.get(); }
    public final void setAnonymous(int value) { anonymous.set(value); }

    private final IntegerProperty captured = new SimpleIntegerProperty(this, "captured") {
        int last = 10;
        @Override protected void invalidated() { int lastCaptured = 1; last += get(); Pitfalls.SEEN.add(last + lastCaptured); }
    };
    public final IntegerProperty capturedProperty() { return captured; }
    public final int getCaptured() { return captured.get(); }
    public final void setCaptured(int value) { captured.set(value); }

    private final IntegerProperty quoted = new SimpleIntegerProperty(this, "quoted") {
        @Override protected void invalidated() { 
            Pitfalls.SEEN.add("""
a
        b""" + get());
        }
    };
    public final IntegerProperty quotedProperty() { return quoted; }
    public final int getQuoted() { return quoted.get(); }
    public final void setQuoted(int value) { quoted.set(value); }

    private final IntegerProperty renamed = new SimpleIntegerProperty(this, "renamed");
    public final IntegerProperty renamedProperty() { return renamed; }
    // former stays: is another name for renamed
    public final IntegerProperty formerProperty() { return renamed; }

    // names stays: FXML would then replace the collection
    private final ListProperty<String> names = new SimpleListProperty<>(this, "names");
    public final ListProperty<String> namesProperty() { return names; }
    public final ObservableList<String> getNames() { return names.get(); }
}

interface Level {
    IntegerProperty levelProperty();
    default void setLevel(int level) { levelProperty().set(Math.abs(level)); }
}

class Tank implements Level {
    // level stays: would hide the default method
    private final IntegerProperty level = new SimpleIntegerProperty(this, "level");
    @Override public IntegerProperty levelProperty() { return level; }
}

class Box<T> {
    Object kind() { return ((ParameterizedType) getClass().getGenericSuperclass()).getActualTypeArguments()[0]; }
}

class WordBox extends Box<String> {
    // words stays: getGenericSuperclass()
    private final IntegerProperty words = new SimpleIntegerProperty(this, "words");
    public final IntegerProperty wordsProperty() { return words; }
    public final int getWords() { return words.get(); }
    public final void setWords(int value) { words.set(value); }
}

class Stored implements Serializable {
    // age stays: under the name _age
    private int _age;
    private transient IntegerProperty age;
    public final IntegerProperty ageProperty() {
        if (age == null) { age = new SimpleIntegerProperty(this, "age", _age); }
        return age;
    }
    public final int getAge() { return age == null ? _age : age.get(); }
    public final void setAge(int value) { ageProperty().set(value); }
}

class Code {
    private final PropertyChangeSupport support = new PropertyChangeSupport(this);

    // port stays: it carries the short as int
    private short port;
    public short getPort() { return port; }
    public void setPort(short port) {
        short old = this.port;
        this.port = port;
        support.firePropertyChange("port", old, port);
    }
}

class Paint extends JComponent {
    private Color tint;
    public Color getTint() { return tint; }
    public void setTint(Color tint) {
        if (Objects.equals(tint, this.tint)) { return; }
        Color old = this.tint;
        this.tint = tint;
        firePropertyChange("tint", old, tint);
    }
}

class Card extends JPanel {
    // depth stays: would not fire or call back that early
    private int depth;
    public int getDepth() { return depth; }
    public void setDepth(int depth) {
        int old = this.depth;
        this.depth = depth;
        firePropertyChange("depth", old, depth);
    }

    @Override public void updateUI() { setUI(new CardUI()); }
}

class CardUI extends BasicPanelUI {
    @Override public void installUI(JComponent card) {
        card.addPropertyChangeListener(Pitfalls.SEEN::add);
        ((Card) card).setDepth(2);
    }
}

class Grid extends Region {
    private static final StyleablePropertyFactory<Grid> STYLES = new StyleablePropertyFactory<>(Region.getClassCssMetaData());
    private static final CssMetaData<Grid, Number> GAP = STYLES.createSizeCssMetaData("-fx-gap", grid -> grid.gap, 6.0);

    public static List<CssMetaData<? extends Styleable, ?>> getClassCssMetaData() { return STYLES.getCssMetaData(); }
    @Override public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() { return STYLES.getCssMetaData(); }

    Grid() { reset(); }
    private void reset() { _columns = 12; }

    private final StyleableDoubleProperty gap = new SimpleStyleableDoubleProperty(GAP, this, "gap", 6.0);
    public final DoubleProperty gapProperty() { return gap; }
    /**
     * Gets the gap between cells.
     *
     * @return in pixels
     */
    public final double getGap() { return gap.get(); }
    /** Moves every cell. */
    public final void setGap(double value) { gap.set(value); }

    private int _columns;
    private IntegerProperty columns;
    public final IntegerProperty columnsProperty() {
        if (columns == null) { columns = new SimpleIntegerProperty(this, "columns", _columns); }
        return columns;
    }
    public final int getColumns() { return columns == null ? _columns : columns.get(); }
    public final void setColumns(int value) { columnsProperty().set(value); }

    private final BooleanProperty wrap = new SimpleBooleanProperty(true);
    public final BooleanProperty wrapProperty() { return wrap; }
    public final boolean isWrap() { return wrap.get(); }
    public final void setWrap(boolean value) { wrap.set(value); }

    private final IntegerProperty rows = new SimpleIntegerProperty(this, "rows", 1) {
        @Override public void set(int wanted) {
            if (wanted < 1) { throw new IllegalArgumentException("at least one row"); }
            super.set(wanted);
        }
    };
    public final IntegerProperty rowsProperty() { return rows; }
    public final int getRows() { return rows.get(); }
    public final void setRows(int value) { rows.set(value); }
}
