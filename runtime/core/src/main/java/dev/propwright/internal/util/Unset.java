package dev.propwright.internal.util;

/** Represents the absence of a value, as opposed to null. */
public final class Unset {
    public static final Object UNSET = new Object();

    private Unset() {}
}
