/** The serialized form of property values. */
@NullMarked
package dev.propwright.internal.serial;

import org.jspecify.annotations.NullMarked;
