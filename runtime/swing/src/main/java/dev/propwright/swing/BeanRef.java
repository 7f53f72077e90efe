package dev.propwright.swing;

import static java.util.Objects.requireNonNull;

import dev.propwright.PropertyRef;
import dev.propwright.Registration;
import dev.propwright.internal.binding.ForeignRef;
import java.awt.Component;
import java.beans.PropertyChangeListener;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One property of one JavaBean. */
final class BeanRef<T extends @Nullable Object> implements ForeignRef<T> {
    private final Supplier<@Nullable Object> bean;
    private final BeanAccess access;

    BeanRef(Supplier<@Nullable Object> bean, BeanAccess access) {
        this.bean = bean;
        this.access = access;
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // The type was checked when the reference was made.
    public T get() {
        return (T) BeanAccess.call(access.getter(), owner());
    }

    @Override
    public boolean isWritable() {
        return access.setter() != null;
    }

    @Override
    public void set(T value) {
        Method setter = access.setter();
        if (setter == null) {
            throw new IllegalStateException(this + " is read-only");
        }
        if (value == null && !allowsNull()) {
            throw new NullPointerException(this + " cannot be null");
        }
        BeanAccess.call(setter, owner(), value);
    }

    @Override
    public Registration addListener(Runnable changed) {
        PropertyChangeListener listener = event -> {
            if (BeanAccess.isEventFor(event, name())) {
                changed.run();
            }
        };
        pass(listener, access.addListener());
        return () -> pass(listener, access.removeListener());
    }

    /** A bean that takes listeners for all its properties is its own sibling. */
    @Override
    public List<PropertyRef<?>> siblings() {
        Method add = access.addListener();
        return add == null || add.getParameterCount() != 1 ? List.of() : List.of(new AnyProperty());
    }

    private final class AnyProperty implements PropertyRef<Object> {
        @Override
        public Object get() {
            return owner();
        }

        @Override
        public Registration onChange(Runnable changed) {
            PropertyChangeListener listener = event -> changed.run();
            pass(listener, access.addListener());
            return () -> pass(listener, access.removeListener());
        }
    }

    @Override
    public @Nullable Object component() {
        return bean.get() instanceof Component component ? component : null;
    }

    /** A stock component's own properties, such as a panel's border, say nothing of what is inside it. */
    @Override
    public boolean mayBeComposite() {
        return access.getter().getDeclaringClass().getModule() != Component.class.getModule();
    }

    private void pass(PropertyChangeListener listener, @Nullable Method method) {
        Object present = bean.get();
        if (method != null && present != null) {
            BeanAccess.call(
                    method,
                    present,
                    method.getParameterCount() == 1 ? new Object[] {listener} : new Object[] {name(), listener});
        }
    }

    @Override
    public Object owner() {
        return requireNonNull(bean.get(), "The bean has been collected");
    }

    @Override
    public String name() {
        return access.name();
    }

    @Override
    public boolean allowsNull() {
        return !access.getter().getReturnType().isPrimitive();
    }

    @Override
    public boolean holdsListeners() {
        return access.addListener() != null;
    }

    @Override
    public ForeignRef<T> weakly() {
        return new BeanRef<>(new WeakReference<>(owner())::get, access);
    }

    @Override
    public boolean isGone() {
        return bean.get() == null;
    }

    @Override
    public String toString() {
        return access.description();
    }
}
