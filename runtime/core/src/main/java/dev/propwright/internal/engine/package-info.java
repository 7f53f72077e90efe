/** Slots and the steps of a write: base values, coercion, dependents, notification and inheritance. */
@NullMarked
package dev.propwright.internal.engine;

import org.jspecify.annotations.NullMarked;
