package dev.propwright.javafx.internal.properties;

import static dev.propwright.internal.util.Unset.UNSET;

import dev.propwright.RefusedValueException;
import dev.propwright.internal.engine.BaseValues;
import dev.propwright.internal.engine.Priority;
import dev.propwright.internal.engine.Slot;
import dev.propwright.internal.engine.ValueResolver;
import dev.propwright.internal.util.Exceptions;
import dev.propwright.internal.util.Warnings;
import java.util.Objects;
import javafx.css.StyleOrigin;
import org.jspecify.annotations.Nullable;

/**
 * Maps JavaFX's one value with a {@link StyleOrigin} onto priorities. The CSS engine undoes a rule by applying the value
 * that it once saw beneath it, which may be out of date. So an undo is told by the engine's calls that lead up to it, and
 * only drops the sheet's value.
 */
final class StyleableAdapter {
    private static final Priority[] BENEATH_SHEETS = {Priority.LOCAL, Priority.STYLE, Priority.INHERITED};

    /** What a call from the property's superclass means. */
    private enum Phase {
        IDLE,
        RESETTING,
        STARTING
    }

    private final FxStyleableProperty fxProperty;
    private final Slot slot;

    /** JavaFX's CSS engine has asked for the property, and then for its origin. */
    private boolean wasAskedFor;

    private boolean originWasAsked;

    private @Nullable StyleOrigin sheetOrigin;
    private Phase phase = Phase.IDLE;

    /** Where the running transition ends, or unset. */
    private @Nullable Object destination = UNSET;

    /** Where the last transition has ended, while the superclass still holds that value; else unset. */
    private @Nullable Object arrived = UNSET;

    private @Nullable Object lastRefused = UNSET;

    StyleableAdapter(FxStyleableProperty fxProperty, Slot slot) {
        this.fxProperty = fxProperty;
        this.slot = slot;
    }

    /** The property has been handed out, to JavaFX's CSS engine or to the program. */
    void onRequested(boolean isByCssEngine) {
        wasAskedFor = isByCssEngine;
        originWasAsked = false;
    }

    void onRead() {
        originWasAsked = false;
    }

    @Nullable
    StyleOrigin getOrigin() {
        StyleOrigin origin =
                hasValue(Priority.SHEET) ? sheetOrigin : hasValue(Priority.LOCAL) ? StyleOrigin.USER : null;
        // The engine undoes nothing over a setter, and reads the value before it applies a rule.
        originWasAsked = wasAskedFor && origin != StyleOrigin.USER;
        wasAskedFor = false;
        return origin;
    }

    void applyStyle(@Nullable StyleOrigin origin, @Nullable Object argument) {
        boolean isUndo = originWasAsked;
        onRequested(false);
        Object value = FxValues.convertValue(slot, argument);
        if (origin != null && origin != StyleOrigin.USER) {
            FxBinding.requireUnbound(slot);
            Exceptions.throwIfAny(applySheet(origin, value));
        } else if (isUndo) {
            Exceptions.throwIfAny(
                    hasValue(Priority.SHEET) ? writeSheetValue(origin, UNSET, getValueBeneathSheets()) : null);
        } else if (origin == StyleOrigin.USER) {
            applyUser(value);
        } else {
            FxBinding.requireUnbound(slot);
            Exceptions.throwIfAny(write(Priority.DEFAULT, value));
            Exceptions.throwIfAny(write(Priority.LOCAL, UNSET));
            Exceptions.throwIfAny(write(Priority.SHEET, UNSET));
            cancelTransition();
            Exceptions.throwIfAny(write(Priority.TRANSITION, UNSET));
        }
    }

    /** While a transition leads there, the value waits beneath it as a sheet's does. It becomes the local one on arrival. */
    private void applyUser(@Nullable Object value) {
        FxBinding.requireUnbound(slot);
        ValueResolver.validate(slot, value);
        if (startTransition(StyleOrigin.USER, value)) {
            sheetOrigin = StyleOrigin.USER;
            Exceptions.throwIfAny(write(Priority.SHEET, value));
        } else {
            FxValues.setValue(slot, value);
        }
    }

    private @Nullable Throwable applySheet(StyleOrigin origin, @Nullable Object value) {
        sheetOrigin = origin;
        try {
            slot.getDefinition().requireValue(value);
            Throwable listenerFailure = writeSheetValue(origin, value, value);
            lastRefused = UNSET;
            return listenerFailure;
        } catch (RuntimeException refused) {
            // Were it thrown, JavaFX would skip the rule for every node that shares this one's cache entry.
            if (!Objects.equals(value, lastRefused)) {
                Warnings.log("A CSS value for " + slot.getDefinition() + " is ignored", refused);
            }
            lastRefused = value;
            cancelTransition();
            Exceptions.throwIfAny(write(Priority.SHEET, UNSET));
            return write(Priority.TRANSITION, UNSET);
        }
    }

    /** Writes the sheet's value, beneath the present one if a transition is to lead there. */
    private @Nullable Throwable writeSheetValue(
            @Nullable StyleOrigin origin, @Nullable Object value, @Nullable Object endValue) {
        if (startTransition(origin, endValue)) {
            return write(Priority.SHEET, value);
        }
        Throwable listenerFailure = write(Priority.SHEET, value);
        return hasValue(Priority.TRANSITION)
                ? Exceptions.merge(listenerFailure, write(Priority.TRANSITION, UNSET))
                : listenerFailure;
    }

    /** Lets JavaFX start a transition, and holds the present value for it. Returns false if there is none. */
    private boolean startTransition(@Nullable StyleOrigin origin, @Nullable Object endValue) {
        Object currentValue = slot.readValue();
        boolean wasRunning = destination != UNSET;
        // A discrete value arrives half way. JavaFX's timer runs on, and shortens the way back unless it is reset.
        if (!wasRunning && !Objects.equals(currentValue, arrived)) {
            resetSuperclassValue(currentValue);
        }
        arrived = UNSET;
        destination = endValue;
        phase = Phase.STARTING;
        try {
            fxProperty.startTransition(origin, endValue);
        } finally {
            phase = Phase.IDLE;
        }
        if (destination != UNSET && (wasRunning || !Objects.equals(currentValue, endValue))) {
            Exceptions.throwIfAny(hasValue(Priority.TRANSITION) ? null : write(Priority.TRANSITION, currentValue));
            return true;
        }
        destination = UNSET;
        if (wasRunning) {
            resetSuperclassValue(endValue);
        }
        return false;
    }

    /** Whether a call of {@code set} only means that the superclass has started no transition. */
    boolean interceptWrite() {
        if (phase != Phase.STARTING) {
            return false;
        }
        destination = UNSET;
        return true;
    }

    /** The superclass's own value has changed. */
    void applyFrame(@Nullable Object value) {
        if (phase == Phase.RESETTING) {
            return;
        }
        boolean hasArrived = Objects.equals(value, destination);
        arrived = hasArrived ? value : UNSET;
        if (hasArrived) {
            destination = UNSET;
        }
        if (phase == Phase.IDLE && hasArrived && sheetOrigin == StyleOrigin.USER && hasValue(Priority.SHEET)) {
            FxValues.setValue(slot, value);
        } else if (phase == Phase.IDLE) {
            Throwable listenerFailure;
            try {
                listenerFailure = write(Priority.TRANSITION, destination == UNSET ? UNSET : value);
            } catch (RefusedValueException overshot) {
                // An easing curve may pass beyond the valid range, and the last frame stands meanwhile.
                return;
            }
            Exceptions.throwIfAny(listenerFailure);
        }
    }

    void cancelTransition() {
        arrived = UNSET;
        if (destination != UNSET) {
            destination = UNSET;
            resetSuperclassValue(slot.readValue());
        }
    }

    private void resetSuperclassValue(@Nullable Object value) {
        arrived = UNSET;
        phase = Phase.RESETTING;
        try {
            fxProperty.resetTransition(value);
        } finally {
            phase = Phase.IDLE;
        }
    }

    private @Nullable Object getValueBeneathSheets() {
        for (Priority priority : BENEATH_SHEETS) {
            if (hasValue(priority)) {
                return BaseValues.getValue(slot, priority);
            }
        }
        return BaseValues.getDefault(slot);
    }

    private @Nullable Throwable write(Priority priority, @Nullable Object value) {
        return slot.writeValue(priority, value);
    }

    private boolean hasValue(Priority priority) {
        return BaseValues.getValue(slot, priority) != UNSET;
    }

    /** Stops the superclass's timer, whose frames would fail on a bound property. */
    void prepareBind() {
        if (destination != UNSET || arrived != UNSET) {
            destination = UNSET;
            resetSuperclassValue(slot.readValue());
        }
    }
}
