/** One window for all the Swing examples, with an inspector. */
@NullMarked
package dev.propwright.examples.gallery;

import org.jspecify.annotations.NullMarked;
