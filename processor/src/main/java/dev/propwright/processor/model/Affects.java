package dev.propwright.processor.model;

/** The annotation's flags. */
public enum Affects {
    MEASURE,
    ARRANGE,
    RENDER,
    PARENT_MEASURE,
    PARENT_ARRANGE;

    public boolean actsOnParent() {
        return this == PARENT_MEASURE || this == PARENT_ARRANGE;
    }
}
