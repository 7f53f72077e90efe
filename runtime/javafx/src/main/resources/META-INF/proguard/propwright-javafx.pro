# A view model ships only javafx.base. The classes that need JavaFX's other modules are then never loaded.
-dontwarn javafx.application.**,javafx.css.**,javafx.scene.**,javafx.stage.**,javafx.util.**,javafx.animation.**
-dontwarn dev.propwright.javafx.**
