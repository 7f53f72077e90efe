package dev.propwright.processor.emit;

/** The class that a piece of generated code is in. */
enum Location {
    BASE,

    /** The nested class that declares the properties. */
    METADATA
}
