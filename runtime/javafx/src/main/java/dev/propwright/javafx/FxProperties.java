package dev.propwright.javafx;

import dev.propwright.internal.engine.Property;
import dev.propwright.internal.util.Version;
import dev.propwright.javafx.internal.FxLink;
import dev.propwright.javafx.internal.properties.PropertyObjects;
import dev.propwright.spi.ExternalProperty;
import dev.propwright.spi.PropertyClass;
import dev.propwright.spi.PropertyHandle;
import dev.propwright.spi.PropertySlot;
import dev.propwright.spi.RuntimeVersion;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** For generated code: the objects that {@code xProperty()} methods return. Each is made once, on first request. */
@SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
public final class FxProperties {
    static {
        RuntimeVersion.require(Version.NUMBER, FxProperties.class);
    }

    private FxProperties() {}

    /**
     * Gives the property object.
     *
     * @param <P> the JavaFX class for the property, read-only if the property is
     * @param property the property
     * @param bean the object that has the property
     * @param slot the content of the slot field of {@code bean}
     * @return the object, never null
     */
    public static <P> P getProperty(PropertyHandle property, Object bean, @Nullable PropertySlot slot) {
        return (P) PropertyObjects.getExposedProperty(((Property) property).getSlot(bean, slot));
    }

    /**
     * Gives the writable object behind a read-only property's.
     *
     * @param <P> the JavaFX class for the property
     * @param property the property
     * @param bean the object that has the property
     * @param slot the content of the slot field of {@code bean}
     * @return the object, never null
     */
    public static <P> P getWritableProperty(PropertyHandle property, Object bean, @Nullable PropertySlot slot) {
        return (P) PropertyObjects.getWritableProperty(((Property) property).getSlot(bean, slot));
    }

    /**
     * Updates the dependents of one of JavaFX's own properties whenever it changes.
     *
     * @param source the bean's JavaFX property
     * @param name that property's name
     * @param type the class whose properties are computed or coerced from it
     * @param bean the object that has both
     */
    public static void dependOn(ObservableValue<?> source, String name, PropertyClass type, Object bean) {
        FxLink.addInvalidationAction(source, () -> type.updateDependents(bean, name));
    }

    /**
     * Creates a link of a path.
     *
     * @param <S> the class that has the property
     * @param type that class
     * @param accessor its {@code xProperty()} method
     * @return the link
     */
    public static <S> ExternalProperty createLink(Class<S> type, Function<S, ObservableValue<?>> accessor) {
        return new FxLink(source -> accessor.apply(type.cast(source)));
    }
}
