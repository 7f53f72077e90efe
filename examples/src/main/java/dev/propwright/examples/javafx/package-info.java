/** JavaFX controls with dependency properties, laid out from FXML. */
@NullMarked
package dev.propwright.examples.javafx;

import org.jspecify.annotations.NullMarked;
