package dev.propwright.internal.engine;

import dev.propwright.Registration;
import dev.propwright.internal.metadata.ClassMetadata;
import dev.propwright.internal.metadata.PropertyDefinition;
import dev.propwright.internal.metadata.Registry;
import dev.propwright.internal.toolkit.Toolkit;
import dev.propwright.internal.toolkit.Toolkits;
import dev.propwright.spi.ExternalProperty;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One link of a path: from an object to the next object, or to several. */
public abstract class PathLink {
    PathLink() {}

    /** Returns the value that the link leads to from {@code source}. */
    abstract @Nullable Object readValue(Object source);

    /** Returns the slot that holds the value, or null if the link is no dependency property. */
    @Nullable
    Slot findSlot(Object source) {
        return null;
    }

    /** Adds an edge from the value to {@code receiver}. Returns null if the value reports no change. */
    abstract @Nullable Registration connect(Object source, DependencyEdge.Receiver receiver);

    /** A dependency property. It is looked up on first use, since its class may be the one that is being declared. */
    public static final class ToProperty extends PathLink {
        private final Class<?> owner;
        private final String name;
        private volatile @Nullable Property property;

        public ToProperty(Class<?> owner, String name) {
            this.owner = owner;
            this.name = name;
        }

        private Property getProperty() {
            Property cachedProperty = property;
            if (cachedProperty == null) {
                ClassMetadata type = Registry.findNearest(owner);
                PropertyDefinition definition = type == null ? null : type.findProperty(name);
                if (definition == null) {
                    throw new LinkageError(owner.getName() + " no longer has the property \"" + name
                            + "\". Recompile the classes that name it in dependsOn or @OnChanged.");
                }
                cachedProperty = definition.property;
                property = cachedProperty;
            }
            return cachedProperty;
        }

        @Override
        @Nullable
        Object readValue(Object source) {
            return findSlot(source).peekValue();
        }

        @Override
        Slot findSlot(Object source) {
            return getProperty().getSlot(source);
        }

        @Override
        Registration connect(Object source, DependencyEdge.Receiver receiver) {
            return DependencyEdge.connect(findSlot(source), receiver);
        }
    }

    /** A property of JavaFX or of a bean. */
    public abstract static class ToExternal extends PathLink implements ExternalProperty {
        private final String name;

        /** {@code name} distinguishes the properties for which {@link #getObservable} returns the same object. */
        protected ToExternal(String name) {
            this.name = name;
        }

        @Override
        protected abstract @Nullable Object readValue(Object source);

        /** Returns the object that takes the listener. */
        protected abstract Object getObservable(Object source);

        /** Runs {@code listener} whenever the value may have changed. */
        protected abstract Registration addListener(Object observable, Runnable listener);

        @Override
        final Registration connect(Object source, DependencyEdge.Receiver receiver) {
            Object observable = getObservable(source);
            return DependencyEdge.connect(observable, name, listener -> addListener(observable, listener), receiver);
        }
    }

    /** A final field, or a getter that always returns the same collection. */
    public static final class ToConstant extends PathLink {
        private final Function<Object, @Nullable Object> reader;

        public ToConstant(Function<Object, @Nullable Object> reader) {
            this.reader = reader;
        }

        @Override
        @Nullable
        Object readValue(Object source) {
            return reader.apply(source);
        }

        @Override
        @Nullable
        Registration connect(Object source, DependencyEdge.Receiver receiver) {
            return null;
        }
    }

    /** Each element of a collection or an array, or each value of a map. */
    public static final class ToElements extends PathLink {
        public static final ToElements INSTANCE = new ToElements();

        private ToElements() {}

        @Override
        Object readValue(Object source) {
            if (source instanceof Map<?, ?> map) {
                return map.values();
            }
            return source instanceof Object[] array ? Arrays.asList(array) : source;
        }

        @Override
        @Nullable
        Registration connect(Object source, DependencyEdge.Receiver receiver) {
            Toolkit toolkit = Toolkits.observingContentOf(source.getClass());
            return toolkit == null
                    ? null
                    : DependencyEdge.connect(
                            source, "[]", listener -> toolkit.observeContent(source, listener), receiver);
        }
    }
}
