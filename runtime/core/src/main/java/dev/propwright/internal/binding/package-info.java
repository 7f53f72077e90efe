/** References, and the bindings between them. */
@NullMarked
package dev.propwright.internal.binding;

import org.jspecify.annotations.NullMarked;
