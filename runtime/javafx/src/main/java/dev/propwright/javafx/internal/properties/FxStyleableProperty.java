package dev.propwright.javafx.internal.properties;

import dev.propwright.internal.engine.JavaFxProperty;
import javafx.css.StyleOrigin;
import org.jspecify.annotations.Nullable;

/**
 * A styleable property. From JavaFX 23 its superclass runs CSS transitions, on a value of its own. The superclass's own
 * notification is switched off, since the engine decides when the listeners are notified.
 */
interface FxStyleableProperty extends JavaFxProperty {
    /** Returns null until CSS has used the property. */
    @Nullable
    StyleableAdapter findAdapter();

    StyleableAdapter getAdapter();

    /** Lets the superclass start a transition. If there is none, the superclass calls {@code set}. */
    void startTransition(@Nullable StyleOrigin origin, @Nullable Object endValue);

    /** Sets the superclass's own value, which cancels a transition. */
    void resetTransition(@Nullable Object value);

    default void onRequestedByProgram() {
        StyleableAdapter adapter = findAdapter();
        if (adapter != null) {
            adapter.onRequested(false);
        }
    }

    default void onRead() {
        StyleableAdapter adapter = findAdapter();
        if (adapter != null) {
            adapter.onRead();
        }
    }

    /** Returns true if a call of {@code set} comes from the superclass, and is no write. */
    default boolean interceptWrite() {
        StyleableAdapter adapter = findAdapter();
        return adapter != null && adapter.interceptWrite();
    }

    @Override
    default void onLocalValueWritten() {
        StyleableAdapter adapter = findAdapter();
        if (adapter != null) {
            adapter.cancelTransition();
        }
    }

    @Override
    default void prepareBind() {
        StyleableAdapter adapter = findAdapter();
        if (adapter != null) {
            adapter.prepareBind();
        }
    }
}
