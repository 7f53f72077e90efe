/** Finds the mistakes in a model. A class that passes can be emitted without a fault. */
@NullMarked
package dev.propwright.processor.check;

import org.jspecify.annotations.NullMarked;
