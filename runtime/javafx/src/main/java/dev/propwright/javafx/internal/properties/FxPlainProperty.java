package dev.propwright.javafx.internal.properties;

import dev.propwright.internal.engine.JavaFxProperty;
import javafx.beans.property.ReadOnlyProperty;

/** A property that is not styleable. Each extends JavaFX's wrapper class, which brings the read-only view. */
interface FxPlainProperty extends JavaFxProperty {
    ReadOnlyProperty<?> getReadOnlyProperty();
}
