/** Joins Swing and AWT trees to the engine. */
@NullMarked
package dev.propwright.swing.internal;

import org.jspecify.annotations.NullMarked;
