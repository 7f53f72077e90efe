/** Joins the scene graph to the engine. */
@NullMarked
package dev.propwright.javafx.internal;

import org.jspecify.annotations.NullMarked;
