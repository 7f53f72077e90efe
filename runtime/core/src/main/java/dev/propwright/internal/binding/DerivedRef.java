package dev.propwright.internal.binding;

import static java.util.Objects.requireNonNull;

import dev.propwright.PropertyRef;
import dev.propwright.Registration;
import org.jspecify.annotations.Nullable;

/** A reference that works its value out from others at each read. */
public abstract class DerivedRef<T extends @Nullable Object> implements PropertyRef<T> {
    abstract Subscription<T> subscribe(Observer observer);

    /** The one reference that this only translates, or else itself. */
    PropertyRef<?> untranslated() {
        return this;
    }

    static PropertyRef<?> untranslated(PropertyRef<?> ref) {
        return ref instanceof DerivedRef<?> derived ? derived.untranslated() : ref;
    }

    @Override
    public final Registration onChange(Runnable listener) {
        requireNonNull(listener, "listener");
        return subscribe(onlyIdentity -> listener.run());
    }
}
