package dev.propwright.internal.util;

/** The version of this build. */
public final class Version {
    /** The compiler copies a constant into each class that reads it, so a toolkit's jar has that of its own build. */
    public static final String NUMBER = "0.4.0";

    private Version() {}
}
