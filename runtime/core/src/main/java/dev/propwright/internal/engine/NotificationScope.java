package dev.propwright.internal.engine;

/** Who is notified of a write. */
public enum NotificationScope {
    FULL,

    /** The write is a step of an {@link InheritanceTraversal}, which visits the descendants itself. */
    WITHOUT_DESCENDANTS,

    /** Nobody is notified, since the object is being deserialized. */
    SILENT
}
