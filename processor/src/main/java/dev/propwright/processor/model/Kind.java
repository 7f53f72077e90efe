package dev.propwright.processor.model;

/** Where a property's value is kept. */
public enum Kind {
    FIELD,
    COMPUTED,
    ATTACHED
}
