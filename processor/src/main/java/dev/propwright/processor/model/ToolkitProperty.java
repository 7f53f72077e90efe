package dev.propwright.processor.model;

import com.palantir.javapoet.ClassName;
import org.jspecify.annotations.Nullable;

/**
 * A property of the object that Swing or JavaFX manages, or that another class attaches to it.
 *
 * @param getter the name of a Swing getter that throws no checked exception
 * @param declarer the class of an attached property
 */
public record ToolkitProperty(
        String name,
        Type type,
        Source source,
        @Nullable String getter,
        @Nullable ClassName declarer) {
    public ToolkitProperty(String name, Type type, Source source, @Nullable String getter) {
        this(name, type, source, getter, null);
    }

    /** How its changes are observed. */
    public enum Source {
        BEAN_EVENT,
        COMPONENT_EVENT,
        FX_PROPERTY,
        ATTACHED,
        /** A component's place or size, which changes in {@code setBounds}. Only {@code dependsOn} can name it. */
        BOUNDS,
        /** They are not: it has accessors, but reports nothing. */
        NONE
    }
}
