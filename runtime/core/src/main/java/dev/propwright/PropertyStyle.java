package dev.propwright;

import static java.util.Objects.requireNonNull;

import dev.propwright.internal.engine.Property;
import dev.propwright.internal.style.StyleRule;
import dev.propwright.internal.style.StyleStack;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A set of property values that can be applied to an object. They have the origin {@link ValueOrigin#STYLE}, so a value
 * from a setter beats them. A trigger holds values that apply only while a condition is true.
 *
 * <p>If several values for one property apply, a trigger's value beats a plain one, also across styles. Otherwise the
 * value that was added or applied later wins. A style is immutable, and any thread may use it.
 *
 * @param <O> the type of the objects that it styles
 */
public final class PropertyStyle<O> {
    private final Class<O> type;
    private final List<StyleRule> rules;

    private PropertyStyle(Class<O> type, List<StyleRule> rules) {
        this.type = type;
        this.rules = List.copyOf(rules);
    }

    /**
     * Returns a builder for a style.
     *
     * @param <O> the type of the objects to style
     * @param type their class
     * @return an empty builder
     */
    public static <O> Builder<O> builder(Class<O> type) {
        return new Builder<>(requireNonNull(type, "type"));
    }

    /**
     * Applies this style to an object. Call it on that object's thread. If it throws, the style is not applied.
     *
     * @param target the object
     * @return a registration that removes the style, so that the earlier values return
     * @throws IllegalArgumentException if the target is of another type, or a validator refuses a value
     * @throws IllegalStateException if a trigger's values keep switching its own condition on and off
     */
    public Registration applyTo(O target) {
        if (!type.isInstance(requireNonNull(target, "target"))) {
            throw new IllegalArgumentException("A style for " + type.getName() + " cannot style a "
                    + target.getClass().getName());
        }
        return StyleStack.apply(target, rules);
    }

    /**
     * Collects the values of a trigger. It is not thread-safe.
     *
     * @param <O> the type of the objects to style
     */
    public interface Setters<O> {
        /**
         * Adds a value.
         *
         * @param <T> the property's type
         * @param key the property
         * @param value its value; null if the property allows it
         * @return this
         * @throws IllegalStateException if the property is read-only
         */
        <T extends @Nullable Object> Setters<O> set(PropertyKey<? super O, T> key, T value);

        /**
         * Adds a value that follows a reference while the style is applied, even while a local value hides it. A value
         * that a validator refuses is logged and skipped. If the reference holds null and the property cannot, the next
         * weaker value applies.
         *
         * @param <T> the property's type
         * @param key the property
         * @param source gives the reference for each styled object
         * @return this
         * @throws IllegalStateException if the property is read-only
         */
        default <T extends @Nullable Object> Setters<O> follow(
                PropertyKey<? super O, T> key, Function<? super O, ? extends PropertyRef<? extends T>> source) {
            throw new UnsupportedOperationException(getClass().getName() + " cannot follow a reference");
        }
    }

    /**
     * Collects the values and triggers of a style. It is not thread-safe.
     *
     * @param <O> the type of the objects to style
     */
    public static final class Builder<O> {
        private final Class<O> type;
        private final List<StyleRule> rules = new ArrayList<>();

        private Builder(Class<O> type) {
            this.type = type;
        }

        /**
         * Adds a value that applies as long as the style does.
         *
         * @param <T> the property's type
         * @param key the property
         * @param value its value; null if the property allows it
         * @return this
         * @throws IllegalStateException if the property is read-only
         */
        public <T extends @Nullable Object> Builder<O> set(PropertyKey<? super O, T> key, T value) {
            rules.add(StyleRule.of(key, value, null));
            return this;
        }

        /**
         * Adds a value that follows a reference while the style is applied, even while a local value hides it. A value
         * that a validator refuses is logged and skipped. If the reference holds null and the property cannot, the next
         * weaker value applies.
         *
         * @param <T> the property's type
         * @param key the property
         * @param source gives the reference for each styled object
         * @return this
         * @throws IllegalStateException if the property is read-only
         */
        public <T extends @Nullable Object> Builder<O> follow(
                PropertyKey<? super O, T> key, Function<? super O, ? extends PropertyRef<? extends T>> source) {
            rules.add(StyleRule.following(key, untyped(source), null));
            return this;
        }

        /**
         * Adds a trigger, whose values apply while a reference holds true.
         *
         * @param condition gives the reference for each styled object, as {@code SwingRefs::hovered} does
         * @param then adds the trigger's values; it is called at once
         * @return this
         */
        public Builder<O> when(
                Function<? super O, ? extends PropertyRef<Boolean>> condition, Consumer<? super Setters<O>> then) {
            return addTrigger(new StyleRule.WhileTrue(untyped(condition)), then);
        }

        /**
         * Adds a trigger, whose values apply while a property has a given value.
         *
         * @param <T> the watched property's type
         * @param key the watched property
         * @param value the value at which the trigger applies, which may be null
         * @param then adds the trigger's values; it is called at once
         * @return this
         */
        public <T extends @Nullable Object> Builder<O> when(
                PropertyKey<? super O, T> key, T value, Consumer<? super Setters<O>> then) {
            return addTrigger(new StyleRule.Condition(Property.of(key), value), then);
        }

        private Builder<O> addTrigger(StyleRule.Trigger trigger, Consumer<? super Setters<O>> then) {
            then.accept(new Setters<O>() {
                @Override
                public <T extends @Nullable Object> Setters<O> set(PropertyKey<? super O, T> key, T value) {
                    rules.add(StyleRule.of(key, value, trigger));
                    return this;
                }

                @Override
                public <T extends @Nullable Object> Setters<O> follow(
                        PropertyKey<? super O, T> key, Function<? super O, ? extends PropertyRef<? extends T>> source) {
                    rules.add(StyleRule.following(key, untyped(source), trigger));
                    return this;
                }
            });
            return this;
        }

        private Function<Object, PropertyRef<?>> untyped(Function<? super O, ? extends PropertyRef<?>> function) {
            requireNonNull(function, "function");
            Class<O> styled = type;
            return target -> function.apply(styled.cast(target));
        }

        /** {@return a style that later calls on this builder do not change} */
        public PropertyStyle<O> build() {
            return new PropertyStyle<>(type, rules);
        }
    }
}
