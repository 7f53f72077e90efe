package dev.propwright.javafx;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.control.TextInputControl;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** What {@link ControlEdits} needs to know of one kind of control. */
interface ControlValue<T extends @Nullable Object> {
    ObservableValue<T> value();

    void setValue(T value);

    /** The properties at whose change the control may alter its value. */
    List<ObservableValue<?>> settings();

    default @Nullable ObservableList<?> items() {
        return null;
    }

    /** Null if the value cannot be typed. */
    default @Nullable TextInputControl editor() {
        return null;
    }

    /** Asked only where there is an editor. */
    default StringConverter<T> converter() {
        throw new UnsupportedOperationException();
    }

    default boolean isInRange(T value) {
        return true;
    }
}
