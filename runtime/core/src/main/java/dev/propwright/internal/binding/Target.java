package dev.propwright.internal.binding;

import dev.propwright.BindingMode;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The end of a binding that owns it. */
interface Target<T extends @Nullable Object> {
    /** Replaces any earlier binding, keeps the new one alive, and reports edits to it as its mode needs. */
    void attach(Binding<T> binding, BindingMode mode);

    void detach();

    /** Writes the source's value. A refusal is thrown; what callbacks and listeners throw is returned. */
    @Nullable
    Throwable receive(T value);

    /** The value to send to the source. */
    T offer();

    /** Whether {@link #receive} would change nothing. */
    boolean holds(T value);

    /** Shows what the source has made of an edit. */
    default @Nullable Throwable receiveBack(T value) {
        return receive(value);
    }

    /** Whether it holds an entered value that the source does not have. */
    boolean hasEdit();

    /** Whether it holds something that has been typed, but not reported as entered. */
    default boolean isWaiting() {
        return false;
    }

    /** Whether a save would write: it has an edit, and has not been typed back to the source's value. */
    default boolean isEdited() {
        return hasEdit();
    }

    /** The value that a save would offer; unset if that cannot be told. It throws what the editor refuses. */
    default @Nullable Object peek() {
        return offer();
    }

    /** The source has taken the edit, or never will. */
    void endEdit();

    /** Until {@link #finishCommit}, edits are kept and not reported, even while the source shows a new record. */
    void startCommit();

    /**
     * Confirms what waits, and returns whether there is an edit that has not been reported. It then never is.
     *
     * @throws RefusedEditException if the editor refuses its text
     */
    boolean finishCommit();

    /** Takes an edit that has not been reported, but not a text that the user has yet to confirm. */
    boolean takeFinishedEdit();

    /** Stops showing the last model's value, since the next model's cannot be shown. */
    default void blank() {}

    /** A write waits beneath a nested event loop. What happens to the target from now on is not its doing. */
    default void overtake() {}

    default boolean isBeingTyped() {
        return false;
    }

    /** Whether the object is weakly held and has been collected. */
    boolean isGone();

    /** Whether the bindings that a write here sets off can be found. */
    boolean knowsDownstream();

    /** Visits the bindings that a write here is known to set off. */
    void forEachDownstream(Consumer<Binding<?>> action);

    /** The node of a tree that has the property, if there is one. */
    @Nullable
    Object component();

    /** Whether that node may have bound editors inside it. */
    boolean mayBeComposite();

    /** Whether the source must keep the binding alive, since nothing holds the target. */
    default boolean isWeakView() {
        return false;
    }
}
