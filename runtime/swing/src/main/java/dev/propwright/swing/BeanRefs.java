package dev.propwright.swing;

import static java.util.Objects.requireNonNull;

import dev.propwright.PropertyKey;
import dev.propwright.PropertyRef;
import dev.propwright.internal.util.Version;
import dev.propwright.spi.RuntimeVersion;
import java.beans.PropertyChangeEvent;

/** References to the properties of any JavaBean. */
public final class BeanRefs {
    static {
        RuntimeVersion.require(Version.NUMBER, BeanRefs.class);
    }

    private BeanRefs() {}

    /**
     * Returns a reference to the property with a given name. The reference reports a change only if the bean fires a
     * {@link PropertyChangeEvent} for it. Use the result on the bean's thread.
     *
     * @param <T> the property's type, boxed
     * @param bean any object with public accessors
     * @param name the property
     * @param type its type; a primitive and its wrapper count as the same
     * @return a reference, writable if there is a setter, that holds the bean strongly
     * @throws IllegalArgumentException if there is no such readable property of that type; the message lists the bean's
     *     properties
     */
    @SuppressWarnings("unchecked")
    public static <T> PropertyRef<T> of(Object bean, String name, Class<T> type) {
        requireNonNull(bean, "bean");
        requireNonNull(name, "name");
        requireNonNull(type, "type");
        for (PropertyKey<?, ?> key : PropertyKey.allOf(bean.getClass())) {
            if (!key.isAttached() && key.name().equals(name) && BeanAccess.fits(key.type(), !key.isReadOnly(), type)) {
                return ((PropertyKey<Object, T>) key).of(bean);
            }
        }
        return new BeanRef<>(() -> bean, BeanAccess.find(bean, name, type));
    }
}
