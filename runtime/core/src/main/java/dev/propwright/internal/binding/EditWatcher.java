package dev.propwright.internal.binding;

import static dev.propwright.internal.util.Unset.UNSET;

import dev.propwright.Registration;
import org.jspecify.annotations.Nullable;

/** Reports the edits of one component to one binding, and knows what waits in the component's editor. */
public interface EditWatcher extends Registration {
    /**
     * The value that the editor's unconfirmed text would give; unset if there is no such text.
     *
     * @throws RefusedEditException if the editor refuses the text
     */
    default @Nullable Object typedValue() {
        return UNSET;
    }

    /**
     * Makes the unconfirmed text the component's value, since the binding wants it now.
     *
     * @throws RefusedEditException if the editor refuses the text, which then stays
     */
    default void commit() {}

    /** Whether a change of the component's value would count as an edit without a confirmation. */
    default boolean isFinished() {
        return true;
    }

    /** False while the component is half way through a change. It reports again when that is over. */
    default boolean isSettled() {
        return true;
    }

    /**
     * Whether a change of the value that has not been reported yet is the component's own doing. A listener of the
     * program may run before the watcher's, and save or close the binding, or show another record.
     */
    default boolean isChangingByItself() {
        return false;
    }

    /** The binding has written the component. */
    default void shown() {}
}
