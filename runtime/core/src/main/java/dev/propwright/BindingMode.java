package dev.propwright;

/** Which way a binding carries values, and when. */
public enum BindingMode {
    /** The target follows the source. */
    ONE_WAY,
    /** The target follows the source, and each write to the target is sent to the source. */
    TWO_WAY,
    /**
     * The target follows the source. An edit of the target is sent to the source only when you call {@link
     * PropertyBinding#updateSource}.
     */
    TWO_WAY_EXPLICIT,
    /** The target takes the source's value once, and again on {@link PropertyBinding#updateTarget}. */
    ONE_TIME,
    /** The source follows the target, which may be read-only. */
    ONE_WAY_TO_SOURCE
}
