package dev.propwright.javafx;

import dev.propwright.Registration;
import dev.propwright.internal.binding.EditListener;
import dev.propwright.internal.binding.EditWatcher;
import dev.propwright.internal.binding.ForeignRef;
import dev.propwright.internal.toolkit.Toolkits;
import dev.propwright.javafx.internal.trees.ControlClasses;
import java.util.function.Function;
import javafx.beans.InvalidationListener;
import javafx.beans.property.Property;
import javafx.beans.property.ReadOnlyProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.beans.value.WritableBooleanValue;
import javafx.beans.value.WritableNumberValue;
import javafx.beans.value.WritableValue;
import org.jspecify.annotations.Nullable;

/** See {@link FxRefs#of}. */
class ObservableRef<T extends @Nullable Object> implements ForeignRef<T> {
    private final ObservableValue<?> observable;
    private final Function<@Nullable Object, T> reader;

    @SuppressWarnings({"unchecked", "NullAway"}) // It is the observable's own value.
    ObservableRef(ObservableValue<T> observable) {
        this(observable, value -> (T) value);
    }

    /** The observable must take each value that the reader gives. */
    ObservableRef(ObservableValue<?> observable, Function<@Nullable Object, T> reader) {
        this.observable = observable;
        this.reader = reader;
    }

    @Override
    public T get() {
        return reader.apply(observable.getValue());
    }

    @Override
    public Registration addListener(Runnable changed) {
        InvalidationListener listener = invalid -> {
            try {
                changed.run();
            } finally {
                // JavaFX reports again only after a read.
                observable.getValue();
            }
        };
        observable.addListener(listener);
        observable.getValue();
        return () -> observable.removeListener(listener);
    }

    @Override
    public boolean isWritable() {
        return observable instanceof WritableValue
                && !(observable instanceof Property<?> property && property.isBound());
    }

    @Override
    @SuppressWarnings("unchecked")
    public void set(T value) {
        if (!isWritable()) {
            throw new IllegalStateException(this + " is read-only or bound");
        }
        Object input = textInput();
        Runnable write = () -> ((WritableValue<T>) observable).setValue(value);
        if (input == null) {
            write.run();
        } else {
            TextInputs.keepingCaret(input, write);
        }
    }

    @Override
    public boolean isBeingTyped() {
        Object input = textInput();
        return input != null && TextInputs.isFocused(input);
    }

    /** Found by name, since javafx.controls may be absent. */
    private @Nullable Object textInput() {
        if (observable instanceof StringProperty property
                && "text".equals(property.getName())
                && property.getBean() != null) {
            for (Class<?> type = property.getBean().getClass(); type != null; type = type.getSuperclass()) {
                if (type.getName().equals("javafx.scene.control.TextInputControl")) {
                    return property.getBean();
                }
            }
        }
        return null;
    }

    @Override
    public EditWatcher watchEdits(EditListener listener) {
        Object bean = bean();
        EditWatcher known =
                bean != null && ControlClasses.includes(bean) ? ControlEdits.watch(bean, observable, listener) : null;
        return known != null ? known : ForeignRef.super.watchEdits(listener);
    }

    private @Nullable Object bean() {
        return observable instanceof ReadOnlyProperty<?> property ? property.getBean() : null;
    }

    @Override
    public @Nullable Object component() {
        Object bean = bean();
        return bean != null && Toolkits.isNode(bean) ? bean : null;
    }

    /** JavaFX's own properties are mostly of classes that are nested in its nodes. */
    @Override
    public boolean mayBeComposite() {
        Object bean = bean();
        return bean != null
                && !bean.getClass().getName().startsWith("javafx.")
                && !observable.getClass().getName().startsWith("javafx.scene.");
    }

    /** JavaFX's object properties go by identity. */
    @Override
    public boolean holdsRecords() {
        return true;
    }

    /** {@code asObject()} and its kin return anonymous classes. */
    @Override
    public boolean isWeakView() {
        return observable.getClass().isAnonymousClass()
                && observable.getClass().getPackageName().equals("javafx.beans.property");
    }

    @Override
    public Object owner() {
        return observable;
    }

    @Override
    public Object identity() {
        return observable;
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public boolean allowsNull() {
        return !(observable instanceof WritableNumberValue || observable instanceof WritableBooleanValue);
    }

    @Override
    public String toString() {
        if (observable instanceof ReadOnlyProperty<?> property && property.getBean() != null) {
            return property.getBean().getClass().getSimpleName() + "." + property.getName();
        }
        return "a " + observable.getClass().getName();
    }
}
