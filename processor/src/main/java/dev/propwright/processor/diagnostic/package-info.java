/** What the processor says to users, and where. */
@NullMarked
package dev.propwright.processor.diagnostic;

import org.jspecify.annotations.NullMarked;
