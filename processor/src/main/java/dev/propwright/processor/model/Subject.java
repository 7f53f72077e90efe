package dev.propwright.processor.model;

/** A property that a callback can name: the class's own, or a Propwright superclass's. */
public sealed interface Subject permits Property, InheritedProperty {
    String name();

    Kind kind();

    Type type();
}
