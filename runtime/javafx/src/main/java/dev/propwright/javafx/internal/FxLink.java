package dev.propwright.javafx.internal;

import dev.propwright.Registration;
import dev.propwright.internal.engine.PathLink;
import java.util.function.Function;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** A JavaFX property as a link of a path. */
public final class FxLink extends PathLink.ToExternal {
    private final Function<Object, ObservableValue<?>> accessor;

    public FxLink(Function<Object, ObservableValue<?>> accessor) {
        super("value");
        this.accessor = accessor;
    }

    /** An invalidation listener runs before all change listeners, which may read a dependent. */
    public static Registration addInvalidationAction(ObservableValue<?> observable, Runnable action) {
        InvalidationListener listener = invalidated -> {
            try {
                // JavaFX reports the next invalidation only after a read.
                observable.getValue();
            } finally {
                action.run();
            }
        };
        observable.addListener(listener);
        return () -> observable.removeListener(listener);
    }

    @Override
    protected @Nullable Object readValue(Object source) {
        return accessor.apply(source).getValue();
    }

    @Override
    protected Object getObservable(Object source) {
        return accessor.apply(source);
    }

    @Override
    protected Registration addListener(Object observable, Runnable listener) {
        return addInvalidationAction((ObservableValue<?>) observable, listener);
    }
}
