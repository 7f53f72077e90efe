/** The annotation processor. Data goes one way: read, model, check, emit. It has no public API. */
@NullMarked
package dev.propwright.processor;

import org.jspecify.annotations.NullMarked;
