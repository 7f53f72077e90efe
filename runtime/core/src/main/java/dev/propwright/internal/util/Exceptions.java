package dev.propwright.internal.util;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps the first of several exceptions, with the others suppressed in it, until every step has run. */
public final class Exceptions {
    private Exceptions() {}

    public static Throwable add(@Nullable Throwable first, Throwable next) {
        if (first == null) {
            return next;
        }
        if (first != next) {
            first.addSuppressed(next);
        }
        return first;
    }

    public static @Nullable Throwable merge(@Nullable Throwable first, @Nullable Throwable next) {
        return next == null ? first : add(first, next);
    }

    /** Runs an action for every item, and then throws what any of them threw. */
    public static <T> void runAll(Iterable<T> items, Consumer<T> action) {
        Throwable firstException = null;
        for (T item : items) {
            try {
                action.accept(item);
            } catch (Throwable exception) {
                firstException = add(firstException, exception);
            }
        }
        throwIfAny(firstException);
    }

    public static void throwIfAny(@Nullable Throwable firstException) {
        if (firstException != null) {
            throw rethrow(firstException);
        }
    }

    /** Throws the exception as it is, even a checked one that another JVM language let through. */
    @SuppressWarnings("unchecked")
    public static <E extends Throwable> RuntimeException rethrow(Throwable exception) throws E {
        throw (E) exception;
    }
}
