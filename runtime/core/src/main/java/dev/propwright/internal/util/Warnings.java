package dev.propwright.internal.util;

import dev.propwright.RefusedValueException;

/** The one logger, for faults that have no caller to go to. A value may be a password, so none is ever logged. */
public final class Warnings {
    private Warnings() {}

    public static void log(String message, Throwable cause) {
        log(System.Logger.Level.WARNING, message, cause);
    }

    public static void log(System.Logger.Level level, String message, Throwable cause) {
        System.Logger logger = System.getLogger("dev.propwright");
        if (logger.isLoggable(level)) {
            String description = describe(cause);
            Throwable trace = new Throwable(description);
            trace.setStackTrace(cause.getStackTrace());
            logger.log(level, message + ": " + description, trace);
        }
    }

    /** An exception's own message often quotes the value. */
    private static String describe(Throwable cause) {
        if (cause instanceof RefusedValueException refused && refused.key() != null) {
            return refused.key() + " refuses the value" + (refused.reason().isEmpty() ? "" : ": " + refused.reason());
        }
        return cause.getClass().getName();
    }
}
