/**
 * The classes that generated code calls. Do not call them yourself. Compiled bases depend on them, so nothing here is
 * ever removed.
 *
 * <p>Arguments are never null, except for property values and where marked. A method that takes a target runs on that
 * target's thread, and the others are safe from any thread. Exceptions from the user's methods pass through unchanged.
 */
@NullMarked
package dev.propwright.spi;

import org.jspecify.annotations.NullMarked;
