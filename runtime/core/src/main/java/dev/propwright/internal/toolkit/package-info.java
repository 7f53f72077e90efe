/** How the engine sees a tree of components, whichever toolkit they belong to. */
@NullMarked
package dev.propwright.internal.toolkit;

import org.jspecify.annotations.NullMarked;
