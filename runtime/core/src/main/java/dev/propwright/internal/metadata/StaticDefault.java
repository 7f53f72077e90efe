package dev.propwright.internal.metadata;

import static dev.propwright.internal.util.Unset.UNSET;

import dev.propwright.internal.util.CallStack;
import org.jspecify.annotations.Nullable;

/** A default in a static field. It is read on first need, so that making keys never initialises the user's class. */
public final class StaticDefault {
    private final Class<?> owner;
    private final UserMethod field;
    private volatile @Nullable Object value = UNSET;

    StaticDefault(Class<?> owner, UserMethod field) {
        this.owner = owner;
        this.field = field;
    }

    public @Nullable Object getValue() {
        Object cachedValue = value;
        return cachedValue != UNSET ? cachedValue : readField();
    }

    private @Nullable Object readField() {
        Object fieldValue = field.callFunction(null, null);
        // The owner's static initialiser can get here before it has assigned the field.
        if (!isZeroOrNull(fieldValue) || !CallStack.isInitializing(owner)) {
            value = fieldValue;
        }
        return fieldValue;
    }

    private static boolean isZeroOrNull(@Nullable Object fieldValue) {
        return fieldValue == null
                || fieldValue.equals(false)
                || fieldValue.equals('\0')
                || (fieldValue instanceof Number number && number.doubleValue() == 0);
    }
}
