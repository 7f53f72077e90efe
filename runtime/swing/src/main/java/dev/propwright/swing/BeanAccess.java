package dev.propwright.swing;

import static java.util.Objects.requireNonNull;

import dev.propwright.internal.binding.RefusedEditException;
import dev.propwright.internal.util.Boxes;
import dev.propwright.internal.util.Exceptions;
import java.awt.Component;
import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyChangeEvent;
import java.beans.PropertyChangeListener;
import java.beans.PropertyDescriptor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The methods through which one property of a bean is read, written and observed. */
record BeanAccess(
        String description,
        String name,
        Method getter,
        @Nullable Method setter,
        @Nullable Method addListener,
        @Nullable Method removeListener) {

    static BeanAccess find(Object bean, String name, Class<?> type) {
        List<PropertyDescriptor> readable = readable(bean.getClass());
        for (PropertyDescriptor property : readable) {
            Method setter = property.getWriteMethod();
            if (isSameName(property.getName(), name) && fits(property.getPropertyType(), setter != null, type)) {
                return new BeanAccess(
                        bean.getClass().getSimpleName() + "." + name,
                        name,
                        callable(bean, property.getReadMethod()),
                        setter == null ? null : callable(bean, setter),
                        listenerMethod(bean, "addPropertyChangeListener"),
                        listenerMethod(bean, "removePropertyChangeListener"));
            }
        }
        throw new IllegalArgumentException(bean.getClass().getName() + " has no readable property \"" + name
                + "\" of type " + type.getSimpleName() + ". It has: "
                + readable.stream()
                        .map(property -> property.getName() + " ("
                                + property.getPropertyType().getSimpleName() + ")")
                        .distinct()
                        .collect(Collectors.joining(", ")));
    }

    /**
     * Whether {@code event} may concern the property {@code name}. An event without a name concerns all properties, and a
     * bean whose getter is {@code getXOffset} may call the property either {@code xOffset} or {@code XOffset}.
     */
    static boolean isEventFor(PropertyChangeEvent event, String name) {
        return event.getPropertyName() == null || isSameName(event.getPropertyName(), name);
    }

    private static boolean isSameName(String first, String second) {
        return first.length() == second.length()
                && first.regionMatches(true, 0, second, 0, 1)
                && first.regionMatches(1, second, 1, first.length() - 1);
    }

    /** A wider type would let a wrong value be written, so only a read-only property may have one. */
    static boolean fits(Class<?> actual, boolean writable, Class<?> asked) {
        return writable
                ? Boxes.toBoxedType(asked) == Boxes.toBoxedType(actual)
                : Boxes.toBoxedType(asked).isAssignableFrom(Boxes.toBoxedType(actual));
    }

    /** Lets the bean's own exception through unwrapped. */
    static @Nullable Object call(Method method, Object bean, @Nullable Object... arguments) {
        try {
            return method.invoke(bean, arguments);
        } catch (InvocationTargetException e) {
            Throwable cause = requireNonNull(e.getCause());
            if (cause instanceof RuntimeException || cause instanceof Error) {
                throw Exceptions.rethrow(cause);
            }
            throw new RefusedEditException(
                    bean.getClass().getSimpleName() + "." + method.getName() + " refused: " + cause.getMessage(),
                    RefusedEditException.problemOf(cause),
                    cause);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(method + " can no longer be called", e);
        }
    }

    private static List<PropertyDescriptor> readable(Class<?> type) {
        try {
            Stream<PropertyDescriptor> omitted =
                    Component.class.isAssignableFrom(type) ? listOmittedProperties() : Stream.empty();
            return Stream.concat(Arrays.stream(Introspector.getBeanInfo(type).getPropertyDescriptors()), omitted)
                    .filter(property -> property.getReadMethod() != null
                            && !property.getName().equals("class"))
                    .toList();
        } catch (IntrospectionException e) {
            throw new IllegalArgumentException(type.getName() + " is not a JavaBean", e);
        }
    }

    /** The bound properties of {@link Component} that the JDK's explicit bean info for that class omits. */
    private static Stream<PropertyDescriptor> listOmittedProperties() throws IntrospectionException {
        return Stream.of(
                new PropertyDescriptor("locale", Component.class),
                new PropertyDescriptor("componentOrientation", Component.class),
                new PropertyDescriptor("focusTraversalKeysEnabled", Component.class),
                new PropertyDescriptor("minimumSize", Component.class),
                new PropertyDescriptor("preferredSize", Component.class),
                new PropertyDescriptor("maximumSize", Component.class));
    }

    private static @Nullable Method listenerMethod(Object bean, String name) {
        for (List<Class<?>> parameters : List.of(
                List.<Class<?>>of(PropertyChangeListener.class), List.of(String.class, PropertyChangeListener.class))) {
            for (Method method : bean.getClass().getMethods()) {
                if (method.getName().equals(name)
                        && List.of(method.getParameterTypes()).equals(parameters)) {
                    return callable(bean, method);
                }
            }
        }
        return null;
    }

    private static Method callable(Object bean, Method method) {
        if (!method.canAccess(bean) && !method.trySetAccessible()) {
            throw new IllegalArgumentException(
                    method + " cannot be called: make its class public and export its package to dev.propwright.swing");
        }
        return method;
    }
}
