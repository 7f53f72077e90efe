package dev.propwright.internal.binding;

import dev.propwright.PropertyKey;
import dev.propwright.PropertyRef;
import dev.propwright.Registration;
import dev.propwright.ValueConverter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** See {@link PropertyRef#convert}. */
public final class ConvertedRef<S extends @Nullable Object, T extends @Nullable Object> extends DerivedRef<T> {
    private final PropertyRef<S> source;
    private final ValueConverter<S, T> converter;

    public ConvertedRef(PropertyRef<S> source, ValueConverter<S, T> converter) {
        this.source = source;
        this.converter = converter;
    }

    @Override
    public T get() {
        return converter.convert(source.get());
    }

    @Override
    public boolean isWritable() {
        try {
            return source.isWritable()
                    && converter
                                    .getClass()
                                    .getMethod("convertBack", Object.class)
                                    .getDeclaringClass()
                            != ValueConverter.class;
        } catch (NoSuchMethodException e) {
            throw new LinkageError("ValueConverter.convertBack was renamed or removed", e);
        }
    }

    @Override
    public void set(T value) {
        if (!isWritable()) {
            throw new IllegalStateException(this + " is read-only");
        }
        source.set(converter.convertBack(value));
    }

    @Override
    PropertyRef<?> untranslated() {
        return untranslated(source);
    }

    @Override
    @SuppressWarnings("unchecked")
    Subscription<T> subscribe(Observer observer) {
        List<Registration> settings = new ArrayList<>(0);
        for (PropertyKey<?, ?> key : PropertyKey.allOf(converter.getClass())) {
            if (!key.isAttached()) {
                settings.add(Subscription.to(((PropertyKey<Object, ?>) key).of(converter), observer));
            }
        }
        return new Subscription.Over<S, T>(Subscription.to(source, observer)) {
            @Override
            T read() {
                return converter.convert(source.read());
            }

            @Override
            @Nullable
            SourceWrite<?> prepare(T value) {
                return source.prepare(converter.convertBack(value));
            }

            @Override
            public void close() {
                source.close();
                settings.forEach(Registration::close);
            }
        };
    }

    @Override
    public String toString() {
        return Refs.describe(source) + ".convert(...)";
    }
}
