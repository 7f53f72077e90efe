package dev.propwright.processor.model;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The annotation's flavors, with {@code AUTO} resolved, and what sets each apart outside its emitter. */
public enum Flavor {
    PLAIN,
    BEANS,
    SWING,
    JAVAFX;

    /** The flavor that {@code AUTO} gives a class; null if its Propwright superclasses decide. */
    public static @Nullable Flavor ofToolkit(Predicate<String> classExtends) {
        if (classExtends.test("java.awt.Component")) {
            return SWING;
        }
        return classExtends.test("javafx.css.Styleable") ? JAVAFX : null;
    }

    /** Whether a property of this kind has an {@code xProperty()} method. */
    public boolean hasFxProperty(Kind kind) {
        return this == JAVAFX && kind != Kind.ATTACHED;
    }

    /** What a base needs beyond the runtime. */
    public List<Library> libraries(boolean hasInstanceProperties) {
        return switch (this) {
            case PLAIN, SWING -> List.of();
            case BEANS -> List.of(Library.DESKTOP);
            case JAVAFX -> hasInstanceProperties ? List.of(Library.JAVAFX, Library.JAVAFX_BASE) : List.of();
        };
    }
}
