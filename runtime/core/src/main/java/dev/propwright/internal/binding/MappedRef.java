package dev.propwright.internal.binding;

import dev.propwright.PropertyRef;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** See {@link PropertyRef#map}. */
public final class MappedRef<S extends @Nullable Object, T extends @Nullable Object> extends DerivedRef<T> {
    private final PropertyRef<S> source;
    private final Function<? super S, ? extends T> function;

    public MappedRef(PropertyRef<S> source, Function<? super S, ? extends T> function) {
        this.source = source;
        this.function = function;
    }

    @Override
    public T get() {
        return apply(source.get());
    }

    private T apply(S value) {
        return value == null ? Refs.nothing() : function.apply(value);
    }

    @Override
    Subscription<T> subscribe(Observer observer) {
        return new Subscription.Over<S, T>(Subscription.to(source, observer)) {
            @Override
            T read() {
                return apply(source.read());
            }

            @Override
            boolean isBroken() {
                return source.isBroken() || source.read() == null;
            }
        };
    }

    @Override
    public String toString() {
        return Refs.describe(source) + ".map(...)";
    }
}
