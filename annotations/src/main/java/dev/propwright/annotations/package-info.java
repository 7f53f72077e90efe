/**
 * Annotations that turn fields and methods into dependency properties. Annotated members may have any access, {@code
 * private} included. A misuse is a compile error.
 */
@NullMarked
package dev.propwright.annotations;

import org.jspecify.annotations.NullMarked;
