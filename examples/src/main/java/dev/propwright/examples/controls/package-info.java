/** Swing controls with dependency properties. */
@NullMarked
package dev.propwright.examples.controls;

import org.jspecify.annotations.NullMarked;
