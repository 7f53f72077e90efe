package dev.propwright.javafx.internal.properties;

import dev.propwright.internal.engine.JavaFxProperty;
import dev.propwright.internal.engine.Slot;
import dev.propwright.internal.engine.Styling;
import dev.propwright.internal.metadata.PropertyDefinition;
import javafx.collections.ObservableList;
import javafx.collections.ObservableMap;
import javafx.collections.ObservableSet;

/** Makes the JavaFX property that fits a type. */
public final class PropertyObjects {
    private PropertyObjects() {}

    /** Returns the object that a program sees, which is a read-only view if the property is read-only. */
    public static Object getExposedProperty(Slot slot) {
        JavaFxProperty fxProperty = getWritableProperty(slot);
        return slot.getDefinition().isReadOnly && fxProperty instanceof FxPlainProperty plain
                ? plain.getReadOnlyProperty()
                : fxProperty;
    }

    /** Returns the slot's property object, which is created on the first request. */
    public static JavaFxProperty getWritableProperty(Slot slot) {
        JavaFxProperty fxProperty = slot.getFxProperty();
        PropertyDefinition definition = slot.getDefinition();
        Styling styling = definition.property.styling;
        if (fxProperty == null) {
            Class<?> type = definition.usesObjectProperty ? Object.class : definition.type;
            fxProperty = styling instanceof PropertyFactory factory
                    ? factory.createProperty(slot, type)
                    : createPlainProperty(slot, type);
            slot.setFxProperty(fxProperty);
        } else if (styling != null && fxProperty instanceof FxStyleableProperty styleable) {
            styleable.onRequestedByProgram();
        }
        return fxProperty;
    }

    private static JavaFxProperty createPlainProperty(Slot slot, Class<?> type) {
        if (type == double.class) {
            return new FxDoubleProperty(slot);
        } else if (type == boolean.class) {
            return new FxBooleanProperty(slot);
        } else if (type == int.class) {
            return new FxIntegerProperty(slot);
        } else if (type == long.class) {
            return new FxLongProperty(slot);
        } else if (type == float.class) {
            return new FxFloatProperty(slot);
        } else if (type == String.class) {
            return new FxStringProperty(slot);
        } else if (type == ObservableList.class) {
            return new FxListProperty<>(slot);
        } else if (type == ObservableSet.class) {
            return new FxSetProperty<>(slot);
        }
        return type == ObservableMap.class ? new FxMapProperty<>(slot) : new FxObjectProperty<>(slot);
    }
}
