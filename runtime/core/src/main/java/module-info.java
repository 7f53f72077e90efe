/** Property keys and their rules, bindings and styles. It knows no toolkit. */
@SuppressWarnings("module") // The toolkit modules are compiled after this one.
module dev.propwright {
    requires transitive dev.propwright.annotations;
    requires static org.jspecify;

    exports dev.propwright;
    exports dev.propwright.spi;
    exports dev.propwright.internal.binding to
            dev.propwright.swing,
            dev.propwright.javafx;
    exports dev.propwright.internal.engine to
            dev.propwright.swing,
            dev.propwright.javafx;
    exports dev.propwright.internal.metadata to
            dev.propwright.javafx;
    exports dev.propwright.internal.serial to
            dev.propwright.swing;
    exports dev.propwright.internal.toolkit to
            dev.propwright.swing,
            dev.propwright.javafx;
    exports dev.propwright.internal.util to
            dev.propwright.swing,
            dev.propwright.javafx;

    uses dev.propwright.internal.toolkit.Toolkit;
}
