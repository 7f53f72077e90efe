package dev.propwright.internal.binding;

import dev.propwright.PropertyRef;
import dev.propwright.Registration;
import org.jspecify.annotations.Nullable;

/**
 * One observer's view of a reference. It follows the links of a path as they change, but writes to those that were last
 * pinned, so that an edit reaches the model that it was made on.
 */
abstract class Subscription<T extends @Nullable Object> implements Registration {
    static <T extends @Nullable Object> Subscription<T> to(PropertyRef<T> ref, Observer observer) {
        return ref instanceof DerivedRef<T> derived
                ? derived.subscribe(observer)
                : new SourceSubscription<>(ref, observer);
    }

    abstract T read();

    /** Converts a value for the property behind the reference, and writes nothing. Null behind a null link. */
    @Nullable
    SourceWrite<?> prepare(T value) {
        throw new IllegalStateException("The reference is read-only");
    }

    /** Whether the reference has links, and so may lead to another record at any time. */
    boolean isPath() {
        return false;
    }

    /** Makes the present links the ones to write to, and tells whether they are new. */
    boolean pin() {
        return false;
    }

    /** Whether a link has changed since it was pinned, even if the observer has not been notified yet. */
    boolean isStale() {
        return false;
    }

    /** Whether the value is missing because a link is null. */
    boolean isBroken() {
        return false;
    }

    /** The property that a write would reach now. */
    @Nullable
    PropertyRef<?> end() {
        return null;
    }

    /** A view that passes everything but values on to another. */
    abstract static class Over<S extends @Nullable Object, T extends @Nullable Object> extends Subscription<T> {
        final Subscription<S> source;

        Over(Subscription<S> source) {
            this.source = source;
        }

        @Override
        boolean isPath() {
            return source.isPath();
        }

        @Override
        boolean pin() {
            return source.pin();
        }

        @Override
        boolean isStale() {
            return source.isStale();
        }

        @Override
        boolean isBroken() {
            return source.isBroken();
        }

        @Override
        @Nullable
        PropertyRef<?> end() {
            return source.end();
        }

        @Override
        public void close() {
            source.close();
        }
    }
}
