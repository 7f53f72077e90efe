package dev.propwright.internal.binding;

import dev.propwright.PropertyRef;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** See {@link PropertyRef#combine}. */
public final class CombinedRef<A extends @Nullable Object, B extends @Nullable Object, T extends @Nullable Object>
        extends DerivedRef<T> {
    private final PropertyRef<A> first;
    private final PropertyRef<B> second;
    private final BiFunction<? super A, ? super B, ? extends T> function;

    public CombinedRef(
            PropertyRef<A> first, PropertyRef<B> second, BiFunction<? super A, ? super B, ? extends T> function) {
        this.first = first;
        this.second = second;
        this.function = function;
    }

    @Override
    public T get() {
        return function.apply(first.get(), second.get());
    }

    @Override
    Subscription<T> subscribe(Observer observer) {
        Subscription<A> one = Subscription.to(first, observer);
        Subscription<B> other = Subscription.to(second, observer);
        return new Subscription<T>() {
            @Override
            T read() {
                return function.apply(one.read(), other.read());
            }

            @Override
            boolean pin() {
                boolean moved = one.pin();
                return other.pin() || moved;
            }

            @Override
            boolean isBroken() {
                return one.isBroken() || other.isBroken();
            }

            @Override
            public void close() {
                one.close();
                other.close();
            }
        };
    }

    @Override
    public String toString() {
        return "combine(" + Refs.describe(first) + ", " + Refs.describe(second) + ")";
    }
}
