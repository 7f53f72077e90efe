package dev.propwright.spi;

import dev.propwright.internal.engine.PathLink;
import dev.propwright.internal.engine.ResolvedPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A path in {@code dependsOn} or {@code @OnChanged}, with the links that the compiler has resolved. */
public final class PropertyPath {
    private final List<PathLink> links = new ArrayList<>();
    private boolean startsInSuperclass;

    /** Starts a path at the depending object. */
    public PropertyPath() {}

    /** {@return this, with a first link that can be read before the depending class's initializers have run} */
    public PropertyPath startsInSuperclass() {
        startsInSuperclass = true;
        return this;
    }

    /**
     * Adds a dependency property.
     *
     * @param owner a class that declares or inherits it
     * @param name its name
     * @return this
     */
    public PropertyPath property(Class<?> owner, String name) {
        return addLink(new PathLink.ToProperty(owner, name));
    }

    /**
     * Adds a property of JavaFX or of a bean.
     *
     * @param property the property
     * @return this
     */
    public PropertyPath property(ExternalProperty property) {
        return addLink((PathLink) property);
    }

    /**
     * Adds a final field, or a getter that always returns the same collection.
     *
     * @param reader reads the value from an object
     * @return this
     */
    public PropertyPath constant(Function<Object, @Nullable Object> reader) {
        return addLink(new PathLink.ToConstant(reader));
    }

    /** {@return this, continuing from each element of a collection or an array, or from each value of a map} */
    public PropertyPath elements() {
        return addLink(PathLink.ToElements.INSTANCE);
    }

    /** {@return this, continuing from the value of an {@code Optional}} */
    public PropertyPath optionalValue() {
        return constant(source -> ((Optional<?>) source).orElse(null));
    }

    private PropertyPath addLink(PathLink link) {
        links.add(link);
        return this;
    }

    ResolvedPath resolve() {
        return new ResolvedPath(List.copyOf(links), startsInSuperclass);
    }
}
