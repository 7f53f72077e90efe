/** Turns a checked model into JavaPoet specs. Nothing here touches an element. */
@NullMarked
package dev.propwright.processor.emit;

import org.jspecify.annotations.NullMarked;
