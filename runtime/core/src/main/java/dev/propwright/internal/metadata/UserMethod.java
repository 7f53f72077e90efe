package dev.propwright.internal.metadata;

import dev.propwright.internal.util.Exceptions;
import dev.propwright.spi.MemberAccessor;
import org.jspecify.annotations.Nullable;

/** One of the user's methods or static fields, by its index in the {@link MemberAccessor} of its class. */
public final class UserMethod {
    private final MemberAccessor accessor;
    private final int index;

    /** A validator's message. */
    public final String message;

    /** Whether the method is a validator that cannot read its target. */
    public final boolean isStatic;

    public UserMethod(MemberAccessor accessor, int index) {
        this(accessor, index, "", false);
    }

    public UserMethod(MemberAccessor accessor, int index, String message, boolean isStatic) {
        this.accessor = accessor;
        this.index = index;
        this.message = message;
        this.isStatic = isStatic;
    }

    /** Calls a validator, coercer or computation, or reads a static default. */
    public @Nullable Object callFunction(@Nullable Object target, @Nullable Object argument) {
        try {
            return accessor.callFunction(target, index, argument);
        } catch (Throwable exception) {
            throw Exceptions.rethrow(exception);
        }
    }

    public void callCallback(Object target, @Nullable Object oldValue, @Nullable Object newValue) throws Throwable {
        accessor.callCallback(target, index, oldValue, newValue);
    }
}
