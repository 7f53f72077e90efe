/** Compiles and runs small programs against the packaged jars, for the tests of the other modules. */
@NullMarked
package dev.propwright.testing;

import org.jspecify.annotations.NullMarked;
