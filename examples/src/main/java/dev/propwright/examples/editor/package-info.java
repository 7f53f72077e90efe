/** A master-detail form made of bindings. */
@NullMarked
package dev.propwright.examples.editor;

import org.jspecify.annotations.NullMarked;
