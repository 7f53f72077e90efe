package dev.propwright.internal.engine;

import dev.propwright.ValueOrigin;
import org.jspecify.annotations.Nullable;

/** A level of precedence, lowest first. */
public enum Priority {
    /** Only ever written: an object's own default is kept apart from its other base values. */
    DEFAULT(ValueOrigin.DEFAULT),

    INHERITED(ValueOrigin.INHERITED),
    STYLE(ValueOrigin.STYLE),

    /** A value here drops the sheet's, as a JavaFX setter does. */
    LOCAL(ValueOrigin.LOCAL),

    /** JavaFX's CSS engine ranks its sheets against the setter by itself, so any value that it applies has precedence over the local one. */
    SHEET(ValueOrigin.STYLE),

    /** A frame of a CSS transition, on its way to the value beneath. */
    TRANSITION(null),

    ANIMATION(ValueOrigin.ANIMATION),

    /** From {@code setCurrent}. A write at any other priority drops it. */
    CURRENT(null);

    /** Null where the value beneath gives the origin. */
    final @Nullable ValueOrigin origin;

    Priority(@Nullable ValueOrigin origin) {
        this.origin = origin;
    }

    public boolean hasPrecedenceOver(Priority other) {
        return compareTo(other) > 0;
    }

    /** Whether a value at this priority is removed when {@code written} is written or cleared. */
    boolean isRemovedBy(Priority written, boolean isCleared) {
        return this == written
                || this == CURRENT
                || (written == LOCAL && !isCleared && (this == SHEET || this == TRANSITION));
    }
}
