/** Shows a list that is replaced as a whole in a Swing model, step by step. */
@NullMarked
package dev.propwright.swing.internal.lists;

import org.jspecify.annotations.NullMarked;
