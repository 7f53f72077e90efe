/** All that needs javac's syntax trees. It is optional: ecj has none, and generation does without. */
@NullMarked
package dev.propwright.processor.source;

import org.jspecify.annotations.NullMarked;
