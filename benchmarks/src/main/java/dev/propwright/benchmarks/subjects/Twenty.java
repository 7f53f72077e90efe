package dev.propwright.benchmarks.subjects;

import dev.propwright.annotations.DependencyProperty;
import java.lang.reflect.Field;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import org.jspecify.annotations.Nullable;

/** Twenty mixed properties, of which a control typically has a few set. */
public final class Twenty extends TwentyBase {
    @DependencyProperty
    private double d1, d2, d3, d4, d5, d6;
    @DependencyProperty
    private int i1, i2, i3, i4;
    @DependencyProperty
    private boolean b1, b2, b3, b4;
    @DependencyProperty
    private @Nullable String s1, s2, s3;
    @DependencyProperty
    private @Nullable Object o1, o2, o3;

    /** The same as plain fields. */
    public static final class Fields {
        double d1, d2, d3, d4, d5, d6;
        int i1, i2, i3, i4;
        boolean b1, b2, b3, b4;
        @Nullable
        String s1, s2, s3;
        @Nullable
        Object o1, o2, o3;
    }

    /** The same as JavaFX properties, made at once or left null until asked for. */
    public static final class Properties {
        @Nullable
        Object d1, d2, d3, d4, d5, d6, i1, i2, i3, i4, b1, b2, b3, b4, s1, s2, s3, o1, o2, o3;

        public Properties(boolean eager) throws IllegalAccessException {
            for (Field field : eager ? Properties.class.getDeclaredFields() : new Field[0]) {
                field.set(
                        this,
                        switch (field.getName().charAt(0)) {
                            case 'd' -> new SimpleDoubleProperty();
                            case 'i' -> new SimpleIntegerProperty();
                            case 'b' -> new SimpleBooleanProperty();
                            case 's' -> new SimpleStringProperty();
                            default -> new SimpleObjectProperty<>();
                        });
            }
        }
    }
}
