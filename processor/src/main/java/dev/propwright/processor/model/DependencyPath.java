package dev.propwright.processor.model;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A name in {@code dependsOn} or {@code @OnChanged} that leads to other objects, or to an observable collection.
 *
 * @param links as far as they were resolved
 * @param valueType the type of the last named link; null if there is a fault
 * @param fault what is wrong with the link after {@code links}; null if the path is complete
 */
public record DependencyPath(
        String text,
        List<Link> links,
        @Nullable Type valueType,
        @Nullable Fault fault) {
    /** How a link is read and observed. */
    public enum Kind {
        PROPERTY,
        FX_PROPERTY,
        BEAN_PROPERTY,
        FINAL_FIELD,
        /** An observable collection that has only a getter. */
        COLLECTION_GETTER,
        OPTIONAL_VALUE,
        ELEMENTS
    }

    /**
     * One step.
     *
     * @param from the type of the object that it is taken from
     * @param isInherited whether a superclass of that type declares it, and it runs no computation
     * @param getter the name of the method that reads a bean's property or a collection
     * @param beanListeners how a bean takes listeners
     */
    public record Link(
            Kind kind,
            String name,
            Type from,
            boolean isInherited,
            @Nullable String getter,
            @Nullable BeanListeners beanListeners,
            @Nullable Member field) {
        public Link(Kind kind, String name, Type from, boolean isInherited) {
            this(kind, name, from, isInherited, null, null, null);
        }

        /** Whether the link always leads to the same object. */
        public boolean isConstant() {
            return kind == Kind.FINAL_FIELD || kind == Kind.COLLECTION_GETTER;
        }
    }

    /**
     * The methods with which a bean's listener is added and removed.
     *
     * @param takeName whether the overloads with a property name are used
     */
    public record BeanListeners(boolean takeName, boolean canRemove) {}

    /** Why a link cannot be followed. */
    public enum Cause {
        UNKNOWN,
        NOT_OBSERVABLE,
        PLAIN_FIELD,
        OTHER_TARGET
    }

    /**
     * A link that is wrong.
     *
     * @param type the name of the class in which it was looked for
     * @param alternatives the links that the class has
     */
    public record Fault(Cause cause, String link, String type, Set<String> alternatives) {}

    /** The name up to its first dot. */
    public static String getFirstLink(String text) {
        int dot = text.indexOf('.');
        return dot < 0 ? text : text.substring(0, dot);
    }

    /** Whether the first link can be read before the initializers of the depending class have run. */
    public boolean startsInSuperclass() {
        return !links.isEmpty() && links.get(0).isInherited;
    }

    public boolean hasElements() {
        return links.stream().anyMatch(link -> link.kind == Kind.ELEMENTS);
    }

    /** Returns the path to the value that a callback's parameters receive, or null if there is no single value. */
    public @Nullable DependencyPath findValuePath() {
        boolean endsInElements = links.get(links.size() - 1).kind == Kind.ELEMENTS;
        DependencyPath valuePath =
                endsInElements ? new DependencyPath(text, links.subList(0, links.size() - 1), valueType, null) : this;
        return valuePath.hasElements() || valuePath.links.stream().allMatch(Link::isConstant) ? null : valuePath;
    }

    /** Returns the name of a class on the path that the base cannot name, or null if there is none. */
    public @Nullable String findHiddenType() {
        for (Link link : links) {
            boolean namesType = link.kind != Kind.ELEMENTS && link.kind != Kind.OPTIONAL_VALUE;
            if (namesType && link.from.hidden() != null) {
                return link.from.hidden();
            }
            if (link.field != null && link.field.type().hidden() != null) {
                return link.field.type().hidden();
            }
        }
        return null;
    }
}
