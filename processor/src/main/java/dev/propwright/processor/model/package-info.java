/** What the readers found, as immutable values for the checks and the emitters. */
@NullMarked
package dev.propwright.processor.model;

import org.jspecify.annotations.NullMarked;
