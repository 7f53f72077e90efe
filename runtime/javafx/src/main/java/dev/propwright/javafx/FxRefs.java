package dev.propwright.javafx;

import static java.util.Objects.requireNonNull;

import dev.propwright.PropertyRef;
import dev.propwright.internal.util.Version;
import dev.propwright.spi.RuntimeVersion;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextFormatter;
import javafx.scene.control.TextInputControl;
import org.jspecify.annotations.Nullable;

/** Creates references to JavaFX's own observable values, and JavaFX values from references. */
public final class FxRefs {
    static {
        RuntimeVersion.require(Version.NUMBER, FxRefs.class);
    }

    private FxRefs() {}

    /**
     * Refers to any JavaFX value, as a binding's source or target. For the value property of a combo box, choice box,
     * date picker or slider, the reference also watches the control. Text that is typed into the control's editor then
     * counts as an edit, and a change that the control makes by itself, such as clamping to a new range, is not written
     * to the record.
     *
     * @param <T> the value's type, which is {@code Number} for JavaFX's numeric properties
     * @param observable the value, which the result holds strongly
     * @return a reference that is writable while the observable is writable and not bound
     */
    public static <T extends @Nullable Object> PropertyRef<T> of(ObservableValue<T> observable) {
        return new ObservableRef<>(requireNonNull(observable, "observable"));
    }

    /**
     * Refers to one of JavaFX's numbers as a {@code double}, so that it can be bound to such a property.
     *
     * @param number a numeric property or binding; a slider's value property is treated as in {@link #of}
     * @return a reference that is writable while the number is writable and not bound
     */
    public static PropertyRef<Double> ofDouble(ObservableValue<Number> number) {
        return ofNumber(number, Number::doubleValue);
    }

    /**
     * Refers to one of JavaFX's numbers as a {@code float}, so that it can be bound to such a property.
     *
     * @param number a numeric property or binding; a slider's value property is treated as in {@link #of}
     * @return a reference that is writable while the number is writable and not bound
     */
    public static PropertyRef<Float> ofFloat(ObservableValue<Number> number) {
        return ofNumber(number, Number::floatValue);
    }

    /**
     * Refers to one of JavaFX's numbers as a {@code long}, so that it can be bound to such a property.
     *
     * @param number a numeric property or binding; a slider's value property is treated as in {@link #of}
     * @return a reference that is writable while the number is writable and not bound
     */
    public static PropertyRef<Long> ofLong(ObservableValue<Number> number) {
        return ofNumber(number, Number::longValue);
    }

    /**
     * Refers to one of JavaFX's numbers as an {@code int}, so that it can be bound to such a property.
     *
     * @param number a numeric property or binding; a slider's value property is treated as in {@link #of}
     * @return a reference that is writable while the number is writable and not bound
     */
    public static PropertyRef<Integer> ofInteger(ObservableValue<Number> number) {
        return ofNumber(number, Number::intValue);
    }

    @SuppressWarnings("NullAway") // Only an object property holds null, and the reference then does too.
    private static <N extends Number> PropertyRef<N> ofNumber(
            ObservableValue<Number> number, Function<Number, N> narrow) {
        return new ObservableRef<>(
                requireNonNull(number, "number"), value -> value == null ? null : narrow.apply((Number) value));
    }

    /**
     * Refers to a spinner's value. The reference keeps working when the spinner gets a new value factory.
     *
     * @param <T> the type of the value
     * @param spinner the spinner
     * @return a writable reference; a save refuses typed text that is beyond the spinner's range
     */
    public static <T> PropertyRef<T> value(Spinner<T> spinner) {
        return EditorRef.of(requireNonNull(spinner, "spinner"));
    }

    /**
     * Gives a text control a formatter, and refers to that formatter's value.
     *
     * @param <T> the type of the value
     * @param control the text field or area
     * @param formatter its formatter, which it may have already
     * @return a writable reference to the last committed value, or null
     * @throws IllegalArgumentException if the formatter has no converter
     */
    public static <T> PropertyRef<T> value(TextInputControl control, TextFormatter<T> formatter) {
        return EditorRef.of(requireNonNull(control, "control"), requireNonNull(formatter, "formatter"));
    }

    /**
     * Refers to the text of a text control, but reports an edit only on Enter, when the focus leaves, or before the
     * bound record changes.
     *
     * @param control the text field or area
     * @return a writable reference to its present text
     */
    public static PropertyRef<String> committedText(TextInputControl control) {
        return CommittedTextRef.of(requireNonNull(control, "control"));
    }

    /**
     * Wraps a reference in a JavaFX value, such as the cell value factory of a table column has to return.
     *
     * @param <T> the type of the value
     * @param ref the reference, which is observed while the result has listeners
     * @return the value; it is also a {@link javafx.beans.property.Property} if the reference is writable
     */
    public static <T extends @Nullable Object> ObservableValue<T> observable(PropertyRef<T> ref) {
        return RefObservable.of(requireNonNull(ref, "ref"));
    }
}
