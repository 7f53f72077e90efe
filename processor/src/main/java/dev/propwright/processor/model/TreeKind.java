package dev.propwright.processor.model;

/** The tree that a class's instances can be in. */
public enum TreeKind {
    NONE,
    /** {@code Object} or an interface: only the instance can tell. */
    ANY,
    SWING,
    FX_PARENT,
    /** Exactly {@code Node}: the instance may be a parent. */
    FX_NODE,
    /** A canvas or a shape, which has no layout of its own. */
    FX_LEAF,
    PROPERTY_NODE;

    public boolean isJavaFx() {
        return this == FX_PARENT || this == FX_NODE || this == FX_LEAF;
    }
}
