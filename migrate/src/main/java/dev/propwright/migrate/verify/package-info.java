/** Checks that the edited sources compile and keep their API, and finds the property to blame. */
@NullMarked
package dev.propwright.migrate.verify;

import org.jspecify.annotations.NullMarked;
