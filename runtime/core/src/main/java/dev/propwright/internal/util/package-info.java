/** Listener lists, equality, exceptions and other utilities that know nothing of properties. */
@NullMarked
package dev.propwright.internal.util;

import org.jspecify.annotations.NullMarked;
