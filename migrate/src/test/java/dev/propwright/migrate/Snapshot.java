package dev.propwright.migrate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Component;
import java.awt.EventQueue;
import java.awt.image.BufferedImage;
import java.beans.PropertyChangeListener;
import java.io.ByteArrayInputStream;
import java.lang.ref.Reference;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.Property;
import javafx.beans.property.ReadOnlyProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.fxml.FXMLLoader;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.PixelFormat;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;

/**
 * Prints what a user can see of some classes, one fact a line: members, defaults, the events of a write or a bind, FXML, CSS metadata and the
 * picture. It runs in a JVM of its own, once on the originals and once on the migrated classes.
 */
public final class Snapshot {
    private static final int SIDE = 300;

    private final Class<?> type;

    private Snapshot(Class<?> type) {
        this.type = type;
    }

    public static void main(String[] names) throws Exception {
        Platform.startup(() -> Platform.setImplicitExit(false));
        Thread.setDefaultUncaughtExceptionHandler((thread, e) -> {});
        // The toolkits' threads would keep the JVM running.
        Thread.currentThread().setUncaughtExceptionHandler((thread, e) -> {
            e.printStackTrace(System.out);
            Runtime.getRuntime().halt(1);
        });
        for (String name : names) {
            Snapshot snapshot = new Snapshot(Class.forName(name, false, Snapshot.class.getClassLoader()));
            CompletableFuture.runAsync(
                            snapshot::print,
                            Component.class.isAssignableFrom(snapshot.type)
                                    ? EventQueue::invokeLater
                                    : Platform::runLater)
                    .get(1, TimeUnit.MINUTES);
        }
        Runtime.getRuntime().halt(0);
    }

    private void print() {
        List<Method> methods = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Class<?> at = type; at != null; at = at.getSuperclass()) {
            Stream.of(at.getDeclaredMethods())
                    .filter(method -> isApi(method) && seen.add(method.getName() + List.of(method.getParameterTypes())))
                    .forEach(methods::add);
            Stream.of(at.getDeclaredFields())
                    .filter(Snapshot::isApi)
                    .forEach(field ->
                            fact("member " + field.getName(), () -> field.getModifiers() + " " + field.getType()));
        }
        methods.forEach(method -> fact(
                "member " + method.getName() + List.of(method.getParameterTypes()),
                () -> Modifier.toString(method.getModifiers() & ~Modifier.SYNCHRONIZED) + " "
                        + method.getReturnType()));
        if (!attempt(() -> create() != null).equals("true")) {
            return;
        }
        methods.removeIf(method -> !Modifier.isPublic(method.getModifiers())
                || Modifier.isStatic(method.getModifiers())
                || method.getDeclaringClass()
                        .getName()
                        .matches("java\\..*|javax\\..*|javafx\\.(scene|scene\\.layout|stage)\\.\\w+"));
        for (Method method : methods) {
            if (method.getParameterCount() == 0
                    && method.getName().startsWith("get")
                    && List.class.isAssignableFrom(method.getReturnType())) {
                // FXML adds to a list that has no setter, and replaces any other.
                fact("fxml " + method.getName(), () -> hasSetter(method, methods));
            }
            if (method.getParameterCount() == 0 && (isProperty(method) || hasSetter(method, methods))) {
                fact("default " + method.getName(), () -> describe(method.invoke(create())));
            } else if (method.getName().startsWith("set")
                    && method.getParameterCount() == 1
                    && !samples(method.getParameterTypes()[0]).isEmpty()) {
                fact(
                        "write " + method.getName() + List.of(method.getParameterTypes()),
                        () -> write(method, method::invoke));
                Method exposing = exposing(method, methods);
                if (exposing != null) {
                    fact(
                            "bind " + exposing.getName(),
                            () -> write(method, (target, value) -> bind(exposing.invoke(target), value)));
                }
                fact(
                        "fxml " + method.getName(),
                        () -> load(
                                method, samples(method.getParameterTypes()[0]).get(0)));
            }
        }
        fact("css", this::css);
        fact("picture", this::picture);
    }

    private static boolean isApi(Member member) {
        return !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }

    private static boolean isProperty(Method method) {
        return method.getParameterCount() == 0 && ReadOnlyProperty.class.isAssignableFrom(method.getReturnType());
    }

    private static boolean hasSetter(Method getter, List<Method> methods) {
        return getter.getName().matches("(get|is).+")
                && methods.stream()
                        .anyMatch(
                                other -> other.getName().equals(getter.getName().replaceFirst("get|is", "set")));
    }

    private Object create() throws Exception {
        Constructor<?> constructor = type.getConstructor();
        constructor.setAccessible(true);
        return constructor.newInstance();
    }

    private void fact(String key, Callable<Object> value) {
        System.out.println(
                "FACT " + type.getName() + " " + key + " = " + attempt(value).replace('\n', ' '));
    }

    private static String attempt(Callable<Object> value) {
        try {
            return String.valueOf(value.call());
        } catch (InvocationTargetException e) {
            return "throws " + e.getCause().getClass();
        } catch (Exception | LinkageError | StackOverflowError e) {
            return "throws " + e.getClass();
        }
    }

    private static List<?> samples(Class<?> type) {
        Map<Class<?>, List<?>> known = Map.of(
                boolean.class,
                List.of(true, false),
                int.class,
                List.of(7, -3),
                long.class,
                List.of(7L, -3L),
                float.class,
                List.of(0.25f, 7f),
                double.class,
                List.of(7.5, -3.0),
                String.class,
                List.of("one", "two"),
                javafx.scene.paint.Paint.class,
                List.of(Color.PLUM),
                Color.class,
                List.of(Color.PLUM),
                java.awt.Color.class,
                List.of(java.awt.Color.PINK));
        return type.isEnum() ? List.of(type.getEnumConstants()) : known.getOrDefault(type, List.of());
    }

    private interface Writer {
        void write(Object target, Object value) throws Exception;
    }

    private static String propertyName(Method setter) {
        return Character.toLowerCase(setter.getName().charAt(3))
                + setter.getName().substring(4);
    }

    private static Method exposing(Method setter, List<Method> methods) {
        return methods.stream()
                .filter(method -> method.getName().equals(propertyName(setter) + "Property")
                        && method.getParameterCount() == 0
                        && Property.class.isAssignableFrom(method.getReturnType()))
                .findFirst()
                .orElse(null);
    }

    @SuppressWarnings("unchecked") // The value is a sample of the setter's type.
    private static void bind(Object property, Object value) {
        ((Property<Object>) property).bind(new SimpleObjectProperty<>(value));
    }

    private Object load(Method setter, Object value) throws Exception {
        // Among overloads FXML takes the first that reflection lists, and that order is not defined.
        boolean isOverloaded = Stream.of(type.getMethods())
                        .filter(method -> method.getName().equals(setter.getName()))
                        .count()
                > 1;
        if (!Styleable.class.isAssignableFrom(type) || type.isMemberClass() || isOverloaded) {
            return "none";
        }
        String name = propertyName(setter);
        String fxml = "<?import %s?><%s %s=\"%s\"/>".formatted(type.getName(), type.getSimpleName(), name, value);
        Object loaded = new FXMLLoader().load(new ByteArrayInputStream(fxml.getBytes(UTF_8)));
        String suffix = setter.getName().substring("set".length());
        boolean hasGet =
                Stream.of(type.getMethods()).anyMatch(method -> method.getName().equals("get" + suffix));
        return describe(type.getMethod((hasGet ? "get" : "is") + suffix).invoke(loaded));
    }

    /** The events of writing each sample twice. */
    private Object write(Method setter, Writer writer) throws Exception {
        Object target = create();
        List<String> events = new ArrayList<>();
        List<Object> observed = new ArrayList<>();
        for (Method method : Stream.of(type.getMethods())
                .sorted(Comparator.comparing(Method::toString))
                .toList()) {
            method.setAccessible(method.trySetAccessible());
            if (isProperty(method)
                    && !method.isBridge()
                    && !Modifier.isStatic(method.getModifiers())
                    && method.invoke(target) instanceof ObservableValue<?> property) {
                observed.add(property);
                property.addListener(
                        (source, old, now) -> events.add(method.getName() + " " + describe(old) + ">" + describe(now)));
            } else if (method.getName().equals("addPropertyChangeListener") && method.getParameterCount() == 1) {
                method.invoke(target, (PropertyChangeListener) event -> events.add(event.getPropertyName() + " "
                        + describe(event.getOldValue()) + ">" + describe(event.getNewValue())));
            }
        }
        try {
            for (Object value : samples(setter.getParameterTypes()[0])) {
                for (String time : List.of("written", "written again")) {
                    events.add(attempt(() -> {
                        writer.write(target, value);
                        return time;
                    }));
                }
                events.add(
                        target instanceof Styleable styled && styled.getPseudoClassStates() != null
                                ? styled.getPseudoClassStates().stream()
                                        .map(Object::toString)
                                        .sorted()
                                        .toList()
                                        .toString()
                                : "");
            }
        } finally {
            Reference.reachabilityFence(observed);
        }
        return events;
    }

    @SuppressWarnings({"unchecked", "rawtypes"}) // Each entry is for the class that lists it.
    private Object css() throws Exception {
        return create() instanceof Styleable styled
                ? styled.getCssMetaData().stream()
                        .map(entry -> entry.getProperty() + " " + describe(entry.getConverter()) + " "
                                + entry.isInherits() + " "
                                + attempt(() -> describe(((CssMetaData) entry).getInitialValue(styled))) + " "
                                + attempt(() -> ((CssMetaData) entry).isSettable(styled)))
                        .sorted()
                        .toList()
                : "none";
    }

    private Object picture() throws Exception {
        Object target = create();
        int[] pixels = new int[SIDE * SIDE];
        if (target instanceof Node node) {
            new Scene(new StackPane(node), SIDE, SIDE)
                    .snapshot(null)
                    .getPixelReader()
                    .getPixels(0, 0, SIDE, SIDE, PixelFormat.getIntArgbInstance(), pixels, 0, SIDE);
        } else if (target instanceof Component component) {
            BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_ARGB);
            component.setSize(SIDE, SIDE);
            component.doLayout();
            component.paint(image.createGraphics());
            image.getRGB(0, 0, SIDE, SIDE, pixels, 0, SIDE);
        } else {
            return "none";
        }
        return Arrays.hashCode(pixels);
    }

    /** Leaves out what differs between two JVMs: identities, the time of day, and the numbers of anonymous classes. */
    private static String describe(Object value) {
        if (value instanceof ReadOnlyProperty<?> property) {
            Object bean = property.getBean();
            return "{" + property.getName() + " of " + (bean == null ? null : describe(bean.getClass())) + "} "
                    + describe(property.getValue());
        }
        Object shown = value instanceof Number number
                ? (Object) number.doubleValue()
                : value instanceof Object[] array ? Arrays.asList(array) : value;
        return String.valueOf(shown).replaceAll("\\$\\$Lambda[^@]*|@\\p{XDigit}+|\\$\\d+|\\d\\d:\\d\\d:[\\d.]+", "");
    }
}
