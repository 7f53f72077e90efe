/** Finds hand-written properties and describes those it understands in full. It changes no text. */
@NullMarked
package dev.propwright.migrate.shapes;

import org.jspecify.annotations.NullMarked;
