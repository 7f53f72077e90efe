package dev.propwright.internal.engine;

/** A toolkit's support for style sheets, for one property. */
public interface Styling {
    /** Called after the local value of {@code target} is cleared, since a sheet's value that it hid may apply now. */
    void onLocalValueCleared(Object target);
}
