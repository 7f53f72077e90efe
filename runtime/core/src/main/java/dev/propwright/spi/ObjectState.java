package dev.propwright.spi;

/** The runtime's data for one object as a whole: which constructors have finished, and the attached values. */
public interface ObjectState {}
