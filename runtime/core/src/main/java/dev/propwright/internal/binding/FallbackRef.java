package dev.propwright.internal.binding;

import dev.propwright.PropertyRef;
import org.jspecify.annotations.Nullable;

/** See {@link PropertyRef#orElse}. */
public final class FallbackRef<T extends @Nullable Object> extends DerivedRef<T> {
    private final PropertyRef<T> source;
    private final T fallback;

    public FallbackRef(PropertyRef<T> source, T fallback) {
        this.source = source;
        this.fallback = fallback;
    }

    @Override
    public T get() {
        T value = source.get();
        return value != null ? value : fallback;
    }

    @Override
    public boolean isWritable() {
        return source.isWritable();
    }

    @Override
    public void set(T value) {
        source.set(value);
    }

    @Override
    PropertyRef<?> untranslated() {
        return untranslated(source);
    }

    @Override
    Subscription<T> subscribe(Observer observer) {
        return new Subscription.Over<T, T>(Subscription.to(source, observer)) {
            @Override
            T read() {
                T value = source.read();
                return value != null ? value : fallback;
            }

            @Override
            @Nullable
            SourceWrite<?> prepare(T value) {
                return source.prepare(value);
            }
        };
    }

    @Override
    public String toString() {
        return Refs.describe(source) + ".orElse(...)";
    }
}
