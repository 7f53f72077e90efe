/**
 * {@link dev.propwright.javafx.FxRefs} connects bindings to JavaFX. Only generated code calls the other classes. A null
 * argument is a {@link java.lang.NullPointerException}. Call a method that takes a node or an observable on that
 * object's thread.
 */
@NullMarked
package dev.propwright.javafx;

import org.jspecify.annotations.NullMarked;
