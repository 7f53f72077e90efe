package dev.propwright.javafx;

import dev.propwright.PropertyRef;
import dev.propwright.internal.binding.EditListener;
import dev.propwright.internal.binding.EditWatcher;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextFormatter;
import javafx.scene.control.TextInputControl;
import org.jspecify.annotations.Nullable;

/** The value of a spinner or a text formatter. Typed text waits in the control until it is committed. */
final class EditorRef<T extends @Nullable Object> extends ObservableRef<T> {
    private final ControlValue<T> value;
    private final Object control;
    private final boolean allowsNull;

    private EditorRef(ControlValue<T> value, Object control, boolean allowsNull) {
        super(value.value());
        this.value = value;
        this.control = control;
        this.allowsNull = allowsNull;
    }

    static <T> PropertyRef<T> of(Spinner<T> spinner) {
        return new EditorRef<>(new ControlValues.OfSpinner<>(spinner), spinner, false);
    }

    static <T> PropertyRef<T> of(TextInputControl input, TextFormatter<T> formatter) {
        if (formatter.getValueConverter() == null) {
            throw new IllegalArgumentException("The formatter has no value, since it has no converter");
        }
        input.setTextFormatter(formatter);
        return new EditorRef<>(new ControlValues.OfFormatter<>(input, formatter), input, true);
    }

    @Override
    public boolean isWritable() {
        return true;
    }

    @Override
    public void set(T wanted) {
        if (wanted == null && !allowsNull && !value.isInRange(wanted)) {
            throw new NullPointerException(this + " cannot be null");
        }
        value.setValue(wanted);
    }

    @Override
    public boolean allowsNull() {
        return allowsNull;
    }

    @Override
    public Object component() {
        return control;
    }

    @Override
    public boolean mayBeComposite() {
        return false;
    }

    @Override
    public EditWatcher watchEdits(EditListener listener) {
        return new ControlEdits<>(value, listener);
    }
}
