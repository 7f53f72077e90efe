package dev.propwright.processor.model;

/** A property of a Propwright superclass, with its type as the subclass sees it. */
public record InheritedProperty(String name, Kind kind, Type type, String owner) implements Subject {}
