package dev.propwright.internal.style;

import dev.propwright.PropertyKey;
import dev.propwright.PropertyRef;
import dev.propwright.internal.engine.Property;
import dev.propwright.internal.util.ValueEquality;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One value of a style; it holds always, or only under a condition.
 *
 * @param source gives the reference that the value follows on an object; null for a fixed value
 */
public record StyleRule(
        Property styled,
        @Nullable Object value,
        @Nullable Function<Object, PropertyRef<?>> source,
        @Nullable Trigger trigger) {
    /** What makes a rule hold. */
    public sealed interface Trigger {}

    /** One of the object's properties has a value. */
    public record Condition(Property watched, @Nullable Object value) implements Trigger {
        public Condition {
            if (value != null) {
                watched.definition.requireValue(value);
            }
        }

        boolean holdsOn(Object target) {
            return ValueEquality.areEqual(watched.getValue(target), value);
        }
    }

    /** A reference holds true. */
    public record WhileTrue(Function<Object, PropertyRef<?>> reference) implements Trigger {}

    public static StyleRule of(PropertyKey<?, ?> key, @Nullable Object value, @Nullable Trigger trigger) {
        Property styled = writable(key);
        styled.definition.requireValue(value);
        return new StyleRule(styled, value, null, trigger);
    }

    public static StyleRule following(
            PropertyKey<?, ?> key, Function<Object, PropertyRef<?>> source, @Nullable Trigger trigger) {
        return new StyleRule(writable(key), null, source, trigger);
    }

    private static Property writable(PropertyKey<?, ?> key) {
        Property styled = Property.of(key);
        styled.definition.requireWritable();
        return styled;
    }

    @Nullable
    Condition condition() {
        return trigger instanceof Condition condition ? condition : null;
    }
}
