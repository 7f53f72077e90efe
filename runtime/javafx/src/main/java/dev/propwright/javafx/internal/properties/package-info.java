/**
 * The objects that {@code xProperty()} methods return. Each extends the JavaFX class that it stands in for, and keeps no
 * value. JavaFX has a class for each type and no common one, so the rules are in {@code PropertyAdapter}, which all of them call.
 */
@NullMarked
package dev.propwright.javafx.internal.properties;

import org.jspecify.annotations.NullMarked;
