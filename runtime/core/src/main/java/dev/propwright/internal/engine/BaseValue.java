package dev.propwright.internal.engine;

import org.jspecify.annotations.Nullable;

/** The value that one priority requests, before coercion. A slot's base values form a list, highest priority first. */
final class BaseValue {
    final Priority priority;

    @Nullable
    Object value;

    @Nullable
    BaseValue lower;

    BaseValue(Priority priority, @Nullable Object value, @Nullable BaseValue lower) {
        this.priority = priority;
        this.value = value;
        this.lower = lower;
    }
}
