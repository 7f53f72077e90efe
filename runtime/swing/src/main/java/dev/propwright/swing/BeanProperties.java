package dev.propwright.swing;

import dev.propwright.Registration;
import dev.propwright.internal.engine.PathLink;
import dev.propwright.internal.util.Version;
import dev.propwright.spi.ExternalProperty;
import dev.propwright.spi.RuntimeVersion;
import java.beans.PropertyChangeListener;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** For generated code: the bound properties of JavaBeans, as links of paths. */
public final class BeanProperties {
    static {
        RuntimeVersion.require(Version.NUMBER, BeanProperties.class);
    }

    private BeanProperties() {}

    /**
     * Creates a link of a path.
     *
     * @param <S> the class of the bean
     * @param type that class
     * @param name the property's name; an event may have its first letter in either case
     * @param getter reads the property
     * @param addListener adds a listener to a bean
     * @param removeListener removes that listener
     * @return the link
     */
    public static <S> ExternalProperty createLink(
            Class<S> type,
            String name,
            Function<S, @Nullable Object> getter,
            BiConsumer<S, PropertyChangeListener> addListener,
            BiConsumer<S, PropertyChangeListener> removeListener) {
        return new PathLink.ToExternal(name) {
            @Override
            protected @Nullable Object readValue(Object source) {
                return getter.apply(type.cast(source));
            }

            @Override
            protected Object getObservable(Object source) {
                return source;
            }

            @Override
            protected Registration addListener(Object bean, Runnable action) {
                PropertyChangeListener listener = event -> {
                    if (BeanAccess.isEventFor(event, name)) {
                        action.run();
                    }
                };
                addListener.accept(type.cast(bean), listener);
                return () -> removeListener.accept(type.cast(bean), listener);
            }
        };
    }
}
