package dev.propwright.internal.engine;

import dev.propwright.Registration;

/** The binding that writes a property: one of ours, or JavaFX's {@code bind}. The property's slot keeps it alive. */
public interface BoundValue extends Registration {
    /** Whether it has to be notified of the writes that come from the program. */
    boolean watchesEdits();

    /** Called before the program writes {@code LOCAL} or {@code CURRENT}. It throws to refuse the write. */
    default void onEditStarted(Priority priority) {}

    /** Called before the local value is cleared, which is no edit. */
    default void onClearStarted() {}

    /** Called after a write or a clear. {@code isStored} is true if there is a value to send to the source. */
    default void onEditFinished(boolean isStored) {}

    /** Closes it because another binding replaces it. */
    default void closeForReplacement() {
        close();
    }
}
