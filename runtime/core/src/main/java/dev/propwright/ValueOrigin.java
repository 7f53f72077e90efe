package dev.propwright;

/** Where a property's value comes from, weakest first. The strongest origin that has a value wins. */
public enum ValueOrigin {
    /** The default: the value that the field held before the first write, or the one given to {@code setDefault}. */
    DEFAULT,
    /** The value is inherited from an ancestor in the tree. */
    INHERITED,
    /** The value comes from a {@link PropertyStyle} or a JavaFX style sheet. */
    STYLE,
    /** The value comes from a setter or a binding. */
    LOCAL,
    /** The value is a frame of an animation. It hides the values of the other origins until it is cleared. */
    ANIMATION
}
