package demo;

import java.util.List;
import javafx.beans.property.*;

/** Each of these would behave differently if it moved. */
public class Stubborn extends Eager {
    private static final String SPEED_PROPERTY_NAME = "speed";

    protected final IntegerProperty exposed = new SimpleIntegerProperty(this, "exposed");
    public IntegerProperty exposedProperty() { return exposed; }

    public IntegerProperty aliasProperty() { return exposedProperty(); }

    private final IntegerProperty pace = new SimpleIntegerProperty(this, SPEED_PROPERTY_NAME);
    public IntegerProperty paceProperty() { return pace; }

    private final IntegerProperty even = new SimpleIntegerProperty(this, "even") {
        @Override public void set(int value) { super.set(value & ~1); }
    };
    public IntegerProperty evenProperty() { return even; }

    private final IntegerProperty strict = new SimpleIntegerProperty(this, "strict") {
        @Override protected void invalidated() { if (get() < 0) throw new IllegalArgumentException(); }
    };
    public IntegerProperty strictProperty() { return strict; }

    private boolean busy;
    private final IntegerProperty guarded = new SimpleIntegerProperty(this, "guarded") {
        @Override protected void invalidated() { if (!busy) { busy = true; set(get() + 1); busy = false; } }
    };
    public IntegerProperty guardedProperty() { return guarded; }

    private IntegerProperty twoFaced;
    public int getTwoFaced() { return twoFaced == null ? 1 : twoFaced.get(); }
    public IntegerProperty twoFacedProperty() {
        if (twoFaced == null) twoFaced = new SimpleIntegerProperty(this, "twoFaced", 2);
        return twoFaced;
    }

    private LongProperty stamp;
    public LongProperty stampProperty() {
        if (stamp == null) stamp = new SimpleLongProperty(this, "stamp", Long.getLong("stamp", 7));
        return stamp;
    }

    private IntegerProperty early;
    @Override void prepare() { earlyProperty().set(9); }
    public IntegerProperty earlyProperty() {
        if (early == null) early = new SimpleIntegerProperty(this, "early", 2);
        return early;
    }

    private final IntegerProperty boxed = new SimpleIntegerProperty(this, "boxed");
    public IntegerProperty boxedProperty() { return boxed; }
    public void setBoxed(Integer value) { boxed.set(value + 1); }

    private final IntegerProperty size = new SimpleIntegerProperty(this, "size");
    public IntegerProperty sizeProperty() { return size; }

    private final SimpleIntegerProperty leaked = new SimpleIntegerProperty(this, "leaked");
    public IntegerProperty leakedProperty() { return leaked; }
    SimpleIntegerProperty leak() { return leaked; }

    public static class Lists extends ThreadLocal<List<String>> {
        private final IntegerProperty rank = new SimpleIntegerProperty(this, "rank");
        public IntegerProperty rankProperty() { return rank; }
    }

    public static class Twin implements Cloneable {
        private final IntegerProperty age = new SimpleIntegerProperty(this, "age");
        public IntegerProperty ageProperty() { return age; }
    }
}

class Eager {
    public static final String SIZE_PROPERTY = "size";

    Eager() { prepare(); }

    void prepare() {}
}
