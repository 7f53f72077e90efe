/** Prints a diff, or replaces files so that none is left half written. */
@NullMarked
package dev.propwright.migrate.write;

import org.jspecify.annotations.NullMarked;
