package dev.propwright.processor.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The annotations, by name, so that the processor's jar works alone. */
public enum Marker {
    DEPENDENCY_OBJECT(
            "DependencyObject",
            "Class extending, Class[] typeArguments, Flavor flavor, String baseName, boolean overridable"),
    DEPENDENCY_PROPERTY(
            "DependencyProperty",
            "String name, Affects[] affects, boolean inherits, boolean readOnly, Binds binds, Class fxType"),
    ATTACHED_PROPERTY(
            "AttachedProperty",
            "Class target, String name, Affects[] affects, boolean inherits, boolean readOnly, Binds binds"),
    OVERRIDE_PROPERTY("OverrideProperty", "String name, Affects[] affects"),
    COMPUTED_PROPERTY("ComputedProperty", "String[] dependsOn, String name, Affects[] affects"),
    ON_CHANGED("OnChanged", "String[] value"),
    COERCE("Coerce", "String value, String[] dependsOn"),
    VALIDATE("Validate", "String[] value, String message"),
    CSS("Css", "String value, Class converter"),
    CSS_PSEUDO_CLASS("CssPseudoClass", "String value");

    public static final String PACKAGE = "dev.propwright.annotations";
    public static final String GENERATED_BASE = "dev.propwright.spi.GeneratedBase";

    public static final String GENERATED_CODE = "dev.propwright.spi.GeneratedCode";

    private final String simpleName;
    private final String qualifiedName;

    private final String attributes;

    Marker(String simpleName, String attributes) {
        this.attributes = attributes;
        this.simpleName = simpleName;
        this.qualifiedName = PACKAGE + "." + simpleName;
    }

    /** The simple name of each attribute's type, for checks that run before any class can be read. */
    public Map<String, String> attributes() {
        Map<String, String> types = new LinkedHashMap<>();
        Stream.of(attributes.split(", ", -1))
                .map(each -> each.split(" ", -1))
                .forEach(each -> types.put(each[1], each[0]));
        return types;
    }

    /** Whether it belongs on a field, and not on a method or a class. */
    public boolean isForFields() {
        return this == DEPENDENCY_PROPERTY || this == ATTACHED_PROPERTY || this == OVERRIDE_PROPERTY;
    }

    public String simpleName() {
        return simpleName;
    }

    public String qualifiedName() {
        return qualifiedName;
    }

    /** As a user writes it. */
    public String written() {
        return "@" + simpleName;
    }
}
