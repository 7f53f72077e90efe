/** Styles and transitions. */
@NullMarked
package dev.propwright.internal.style;

import org.jspecify.annotations.NullMarked;
