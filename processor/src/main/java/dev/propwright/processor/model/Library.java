package dev.propwright.processor.model;

/** What generated code may need besides the user's own classes. */
public enum Library {
    RUNTIME("dev.propwright.spi.PropertyClass", "propwright-runtime", "dev.propwright"),
    SWING("dev.propwright.swing.SwingRefs", "propwright-swing", "dev.propwright.swing"),
    JAVAFX("dev.propwright.javafx.FxProperties", "propwright-javafx", "dev.propwright.javafx"),
    JAVAFX_BASE("javafx.beans.property.Property", "javafx-base", "javafx.base"),
    DESKTOP("java.beans.PropertyChangeSupport", "java.desktop", "java.desktop");

    private final String witness;
    private final String artifact;
    private final String module;

    Library(String witness, String artifact, String module) {
        this.witness = witness;
        this.artifact = artifact;
        this.module = module;
    }

    /** A class that is visible just when the library is. */
    public String witness() {
        return witness;
    }

    public String artifact() {
        return artifact;
    }

    public String module() {
        return module;
    }
}
