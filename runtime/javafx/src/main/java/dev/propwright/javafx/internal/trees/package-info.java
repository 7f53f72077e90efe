/** The scene graph, and the content that controls hold before they have a skin, as one tree. */
@NullMarked
package dev.propwright.javafx.internal.trees;

import org.jspecify.annotations.NullMarked;
