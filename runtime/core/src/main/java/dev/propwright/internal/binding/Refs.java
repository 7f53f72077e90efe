package dev.propwright.internal.binding;

import static dev.propwright.internal.util.Unset.UNSET;

import dev.propwright.PropertyKey;
import dev.propwright.PropertyRef;
import dev.propwright.internal.engine.Property;
import dev.propwright.internal.util.ValueEquality;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is the same for references of every kind. */
final class Refs {
    private Refs() {}

    /** A refusal is thrown; what callbacks and listeners throw is returned. */
    static <T extends @Nullable Object> @Nullable Throwable write(PropertyRef<T> ref, T value) {
        if (ref instanceof KeyRef<?, T> keyed) {
            return keyed.edit(value);
        }
        Object before = readOrUnset(ref);
        try {
            ref.set(value);
            return null;
        } catch (RuntimeException thrown) {
            // Another library does not say who threw, but a refusal would have changed nothing.
            if (ValueEquality.areEqual(before, readOrUnset(ref))) {
                throw thrown;
            }
            return thrown;
        }
    }

    static @Nullable Object readOrUnset(PropertyRef<?> ref) {
        try {
            return ref.get();
        } catch (RuntimeException unreadable) {
            return UNSET;
        }
    }

    /** The same, but for a property in a transition it gives the value at which that ends. */
    static @Nullable Object finalValueOrUnset(PropertyRef<?> ref) {
        try {
            return ref instanceof KeyRef<?, ?> keyed ? keyed.finalValue() : ref.get();
        } catch (RuntimeException unreadable) {
            return UNSET;
        }
    }

    /** References to the other properties of the object that has this one. */
    @SuppressWarnings("unchecked")
    static List<PropertyRef<?>> siblings(@Nullable PropertyRef<?> ref) {
        if (!(ref instanceof KeyRef<?, ?> keyed)) {
            return ref instanceof ForeignRef<?> foreign ? foreign.siblings() : List.of();
        }
        return PropertyKey.allOf(keyed.target.getClass()).stream()
                .filter(key -> key != keyed.key && !key.isAttached() && !Property.of(key).definition.isComputed)
                .<PropertyRef<?>>map(key -> ((PropertyKey<Object, ?>) key).of(keyed.target))
                .toList();
    }

    /** Names a reference for a log. The {@code toString} of a program's own may hold its value. */
    static String describe(PropertyRef<?> ref) {
        boolean ours = ref instanceof DerivedRef || ref instanceof KeyRef || ref instanceof ForeignRef;
        return ours ? ref.toString() : "a " + ref.getClass().getName();
    }

    @SuppressWarnings({"NullAway", "TypeParameterUnusedInFormals"}) // A derived reference is documented to hold null.
    static <T extends @Nullable Object> T nothing() {
        return null;
    }
}
