package dev.propwright.internal.engine;

import org.jspecify.annotations.Nullable;

/**
 * Intercepts the changes of a base value, for a transition. It runs after validation and before the highest value is
 * chosen, so a value that it puts at {@link Priority#ANIMATION} hides the new one from every observer.
 */
public interface BaseValueHook {
    /**
     * Called before a priority other than {@code ANIMATION} is written or cleared. The field still holds the old value.
     *
     * @param nextValue the highest base value afterwards, ignoring animations
     */
    void onBaseValueChanging(Slot slot, Priority writtenPriority, @Nullable Object nextValue);
}
