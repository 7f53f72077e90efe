package dev.propwright.internal.engine;

import static dev.propwright.internal.util.Unset.UNSET;

import dev.propwright.internal.util.ListenerList;
import org.jspecify.annotations.Nullable;

/** The state of a slot that few slots have. */
final class SlotDetails {
    /** The target's default, if it is not the shared one. */
    @Nullable
    Object ownDefault = UNSET;

    /** The base value with the highest priority, in the mode {@link Slot#LAYERED}. */
    @Nullable
    BaseValue highestValue;

    @Nullable
    BoundValue binding;

    @Nullable
    BaseValueHook hook;

    @Nullable
    ContentObserver contentObserver;

    /** The node of a property whose coercer has dependencies. */
    @Nullable
    DependentNode node;

    /** The {@link DependencyEdge}s of the paths that lead through this slot. */
    @Nullable
    ListenerList edges;

    /** Puts the value back into a field that holds a serialization placeholder. */
    @Nullable
    Runnable restoreAction;

    /** Whether the value was written before the initializers had run, and has yet to be coerced. */
    boolean isCoercionPending;

    /** The state of a running notification that has been interrupted by a write or an exception. */
    @Nullable
    NestedWrites nestedWrites;

    /** What the callback of the generated setter threw. */
    @Nullable
    Throwable callbackException;

    /** The index of the running callback, if there are several. */
    int callbackIndex;
}
