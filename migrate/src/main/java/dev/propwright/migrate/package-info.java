/** The command line, and the run from reading to writing. Nothing here is API. */
@NullMarked
package dev.propwright.migrate;

import org.jspecify.annotations.NullMarked;
