/** Turns the compiler's elements into the model, using {@code javax.lang.model} alone. */
@NullMarked
package dev.propwright.processor.read;

import org.jspecify.annotations.NullMarked;
