package dev.propwright.internal.toolkit;

/** A node is its own ancestor. */
public final class ParentCycleException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    public ParentCycleException(Object node) {
        super("propertyParent() forms a cycle: a " + node.getClass().getName() + " is its own ancestor");
    }
}
