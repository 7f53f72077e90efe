package dev.propwright.javafx.internal.properties;

import dev.propwright.internal.engine.JavaFxProperty;
import dev.propwright.internal.engine.Slot;

/**
 * Makes a styleable property. A shrinker drops its implementation from a program without CSS, and with it the classes
 * whose superclasses a view model does not ship.
 */
interface PropertyFactory {
    JavaFxProperty createProperty(Slot slot, Class<?> type);
}
