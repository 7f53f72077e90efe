package dev.propwright.internal.binding;

import dev.propwright.PropertyRef;
import dev.propwright.internal.util.ValueEquality;
import org.jspecify.annotations.Nullable;

/** One write of a save, or of its undoing. */
interface PropertyWrite {
    PropertyRef<?> end();

    /** What the property should hold afterwards. */
    @Nullable
    Object value();

    /** A refusal is thrown; what callbacks and listeners throw is returned. */
    @Nullable
    Throwable apply();

    default boolean isHeld() {
        return ValueEquality.areEqual(Refs.finalValueOrUnset(end()), value());
    }
}
