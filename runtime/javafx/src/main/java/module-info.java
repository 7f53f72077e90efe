/** Dependency properties as JavaFX properties, with CSS. A view model needs only {@code javafx.base}. */
module dev.propwright.javafx {
    requires transitive dev.propwright;
    requires transitive javafx.base;
    requires static javafx.graphics;
    requires static javafx.controls;
    requires static org.jspecify;

    exports dev.propwright.javafx;

    provides dev.propwright.internal.toolkit.Toolkit with
            dev.propwright.javafx.internal.FxToolkit;
}
