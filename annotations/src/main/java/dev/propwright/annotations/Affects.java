package dev.propwright.annotations;

/** What has to be laid out or painted again when a property changes. */
public enum Affects {
    /** The object's preferred size may have changed, so it is measured and laid out again. */
    MEASURE,
    /** The object lays out its content again. */
    ARRANGE,
    /** The object is painted again. */
    RENDER,
    /** The object's parent, if it has one, is measured and laid out again. */
    PARENT_MEASURE,
    /** The object's parent, if it has one, lays out its children again. */
    PARENT_ARRANGE
}
