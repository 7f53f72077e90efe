package dev.propwright.it.javafx;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.InvalidationListener;
import javafx.beans.property.Property;
import javafx.beans.value.ChangeListener;
import javafx.css.StyleableProperty;

/** One property under test, with all that an observer of it could see. */
final class Subject {
    private final Property<Object> property;
    private final Supplier<Object> getter;
    private final Consumer<Object> setter;
    private final Property<Object> other;
    private final List<String> seen = new ArrayList<>();
    private final InvalidationListener onInvalid = observable -> seen.add("invalid");
    private final ChangeListener<Object> onChange = (observable, old, now) -> seen.add(old + ">" + now);

    /** What the meddling listeners do when they are next told of a change. */
    private Runnable mischief = () -> {};

    private final InvalidationListener invalidMeddler = observable -> meddle("invalid meddler");
    private final ChangeListener<Object> changeMeddler = (observable, old, now) -> meddle("meddler " + old + ">" + now);

    @SuppressWarnings("unchecked")
    Subject(Property<?> property, Supplier<Object> getter, Consumer<Object> setter, Property<?> other) {
        this.property = (Property<Object>) property;
        this.getter = getter;
        this.setter = setter;
        this.other = (Property<Object>) other;
    }

    /** The generated property of that name, through its public accessors. */
    static Subject generated(Everything bean, String name, Property<?> other) throws ReflectiveOperationException {
        String suffix = Character.toUpperCase(name.charAt(0)) + name.substring(1);
        Method getter = Everything.class.getMethod((suffix.endsWith("Flag") ? "is" : "get") + suffix);
        Method setter = Everything.class.getMethod("set" + suffix, getter.getReturnType());
        Property<?> property =
                (Property<?>) Everything.class.getMethod(name + "Property").invoke(bean);
        return new Subject(property, () -> call(getter, bean), value -> call(setter, bean, value), other);
    }

    @SuppressWarnings("unchecked")
    static Subject oracle(Property<?> property, Property<?> other) {
        return new Subject(property, property::getValue, ((Property<Object>) property)::setValue, other);
    }

    @CanIgnoreReturnValue
    private static Object call(Method method, Object bean, Object... arguments) {
        try {
            return method.invoke(bean, arguments);
        } catch (ReflectiveOperationException e) {
            throw (RuntimeException) e.getCause();
        }
    }

    private void meddle(String heard) {
        seen.add(heard);
        Runnable once = mischief;
        mischief = () -> {};
        once.run();
    }

    /** Reports that JavaFX makes to the thread's handler count as seen too. */
    List<String> observe(int action, Object value, boolean bothWays) {
        Thread thread = Thread.currentThread();
        Thread.UncaughtExceptionHandler before = thread.getUncaughtExceptionHandler();
        thread.setUncaughtExceptionHandler((same, thrown) -> seen.add("uncaught " + thrown.getClass()));
        try {
            return act(action, value, bothWays);
        } finally {
            thread.setUncaughtExceptionHandler(before);
        }
    }

    /** Does one of the numbered things, and returns what could be seen of it. */
    private List<String> act(int action, Object value, boolean bothWays) {
        try {
            switch (action) {
                case 0 -> setter.accept(value);
                case 1 -> property.setValue(value);
                case 2 -> seen.add("getter " + getter.get());
                case 3 -> seen.add("get " + property.getValue());
                case 4 -> property.addListener(onInvalid);
                case 5 -> property.removeListener(onInvalid);
                case 6 -> property.addListener(onChange);
                case 7 -> property.removeListener(onChange);
                case 8 -> {
                    if (bothWays) {
                        property.bindBidirectional(other);
                    } else {
                        property.bind(other);
                    }
                }
                case 9 -> {
                    property.unbind();
                    property.unbindBidirectional(other);
                }
                case 10 -> other.setValue(value);
                case 20 -> property.addListener(invalidMeddler);
                case 21 -> property.addListener(changeMeddler);
                case 22 -> property.removeListener(invalidMeddler);
                case 23 -> property.removeListener(changeMeddler);
                case 24 ->
                    mischief = () -> {
                        throw new IllegalStateException("thrown by a listener");
                    };
                case 25, 26, 27, 28, 29, 30, 31, 32 ->
                    mischief = () -> {
                        List<String> nested = act(action - 25, value, bothWays);
                        seen.addAll(nested);
                    };
                default -> seen.add("nothing");
            }
        } catch (RuntimeException e) {
            seen.add(e.getClass() + " " + String.valueOf(e.getMessage()).replaceAll(".*: ", ""));
        }
        seen.add("bound " + property.isBound());
        if (property instanceof StyleableProperty<?> styleable) {
            seen.add("origin " + styleable.getStyleOrigin());
        }
        List<String> taken = List.copyOf(seen);
        seen.clear();
        return taken;
    }
}
