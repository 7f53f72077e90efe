/**
 * Keys, listeners, bindings and styles.
 *
 * <p><b>Threads.</b> An object with properties is used by one thread at a time, and listeners run on the thread that
 * made the change. Keys, styles and everything static are safe from any thread.
 *
 * <p><b>Null.</b> A null argument is a {@link java.lang.NullPointerException}, unless it is a property's value or is
 * marked {@code @Nullable}.
 */
@NullMarked
package dev.propwright;

import org.jspecify.annotations.NullMarked;
