/** Dependency properties on Swing and AWT components, and references to their own properties. */
module dev.propwright.swing {
    requires transitive dev.propwright;
    requires transitive java.desktop;
    requires static org.jspecify;

    exports dev.propwright.swing;

    provides dev.propwright.internal.toolkit.Toolkit with
            dev.propwright.swing.internal.SwingToolkit;
}
