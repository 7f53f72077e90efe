package dev.propwright.annotations;

/** How a property is bound when {@code bind} is given no mode. */
public enum Binds {
    /** Values go from the source to the property. */
    ONE_WAY,
    /** Values go both ways, or only to the property if the source is read-only. */
    TWO_WAY,
    /** The property cannot be bound in any mode. It can still be the source of a binding. */
    NEVER
}
