package dev.propwright;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Thrown when a validator refuses a value. The property keeps its earlier value. */
public class RefusedValueException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final transient PropertyKey<?, ?> key;

    /** The validator's message. */
    private final String reason;

    /**
     * Creates an exception whose message names the class, the property and the value.
     *
     * @param key the property
     * @param value the refused value, which may be null
     * @param reason why the value is refused; it may be empty
     */
    public RefusedValueException(PropertyKey<?, ?> key, @Nullable Object value, String reason) {
        super(requireNonNull(key, "key") + " refuses " + show(value) + (reason.isEmpty() ? "" : ": " + reason));
        this.key = key;
        this.reason = reason;
    }

    private static String show(@Nullable Object value) {
        String listed = Arrays.deepToString(new Object[] {value});
        String shown = listed.substring(1, listed.length() - 1);
        return value instanceof String ? '"' + shown + '"' : shown;
    }

    /** {@return the property that refused; null only in an exception that was deserialized} */
    public PropertyKey<?, ?> key() {
        return key;
    }

    /** {@return the validator's message alone, which you can show beside a field; empty if the validator has none} */
    public String reason() {
        return reason;
    }
}
