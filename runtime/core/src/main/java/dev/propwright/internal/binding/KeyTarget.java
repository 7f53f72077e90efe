package dev.propwright.internal.binding;

import static dev.propwright.internal.util.Unset.UNSET;
import static java.util.Objects.requireNonNull;

import dev.propwright.BindingMode;
import dev.propwright.Registration;
import dev.propwright.internal.engine.BaseValues;
import dev.propwright.internal.engine.BoundValue;
import dev.propwright.internal.engine.Key;
import dev.propwright.internal.engine.Priority;
import dev.propwright.internal.engine.Slot;
import dev.propwright.internal.engine.ValueResolver;
import dev.propwright.internal.toolkit.Toolkits;
import dev.propwright.internal.util.ValueEquality;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A dependency property as the target of a binding. */
final class KeyTarget<O, T extends @Nullable Object> implements Target<T>, BoundValue {
    private final Key<O, T> key;
    private final Slot slot;

    @Nullable
    Binding<T> binding;

    private BindingMode mode = BindingMode.ONE_WAY;
    private @Nullable Registration changes;

    /** How many writes and clears are under way, one inside the other. */
    private int edits;

    private boolean unreported;
    private boolean clearing;
    private boolean committing;
    private boolean hasEdit;

    /** What the source last sent. */
    private @Nullable Object received = UNSET;

    KeyTarget(Key<O, T> key, Slot slot) {
        this.key = key;
        this.slot = slot;
    }

    @Override
    public void attach(Binding<T> attached, BindingMode attachedMode) {
        binding = attached;
        mode = attachedMode;
        slot.setBinding(this);
        if (mode == BindingMode.ONE_WAY_TO_SOURCE) {
            changes = slot.addChangeAction(changed -> {
                if (!clearing) {
                    attached.targetEdited();
                }
            });
        }
    }

    @Override
    public void detach() {
        slot.removeBinding(this);
        if (changes != null) {
            changes.close();
        }
    }

    @Override
    public @Nullable Throwable receive(T value) {
        // Only a binding that waits for a save compares with it.
        if (mode == BindingMode.TWO_WAY_EXPLICIT) {
            received = value;
        }
        hasEdit = false;
        return slot.writeValue(
                Priority.LOCAL, value == null && !key.definition.allowsNull ? BaseValues.getDefault(slot) : value);
    }

    /** The written value as it would be in effect, were nothing stronger in the way. */
    @Override
    public T offer() {
        Priority highest = BaseValues.findHighestPriority(slot);
        boolean isHidden =
                mode != BindingMode.ONE_WAY_TO_SOURCE && highest != Priority.LOCAL && highest != Priority.CURRENT;
        Object hiddenValue = isHidden ? BaseValues.getValue(slot, Priority.LOCAL) : UNSET;
        return key.castValue(hiddenValue == UNSET ? slot.getValue() : ValueResolver.applyCoercer(slot, hiddenValue));
    }

    @Override
    public boolean holds(T value) {
        return BaseValues.getValue(slot, Priority.CURRENT) == UNSET
                && key.definition.areEqual(BaseValues.getValue(slot, Priority.LOCAL), value);
    }

    @Override
    public boolean isGone() {
        return slot.findTarget() == null;
    }

    @Override
    public boolean knowsDownstream() {
        return true;
    }

    @Override
    public void forEachDownstream(Consumer<Binding<?>> action) {
        if (!isGone()) {
            Downstream.of(slot, action);
        }
    }

    @Override
    public boolean watchesEdits() {
        return Bindings.isTwoWay(mode);
    }

    /** A write that a new model has set off before it reached this binding belongs to neither model. */
    @Override
    public void onEditStarted(Priority priority) {
        edits++;
        unreported = committing || !requireNonNull(binding).isStale();
    }

    @Override
    public void onClearStarted() {
        edits++;
        clearing = true;
    }

    @Override
    public void onEditFinished(boolean stored) {
        boolean sends = stored && unreported && !clearing;
        if (--edits == 0) {
            clearing = false;
        }
        if (sends) {
            hasEdit = mode == BindingMode.TWO_WAY || !ValueEquality.areInterchangeable(wanted(), received);
        }
        unreported &= !stored && edits > 0;
        if (sends && !committing) {
            requireNonNull(binding).targetEdited();
        }
    }

    private @Nullable Object wanted() {
        Object current = BaseValues.getValue(slot, Priority.CURRENT);
        return current != UNSET ? current : BaseValues.getValue(slot, Priority.LOCAL);
    }

    @Override
    public boolean hasEdit() {
        return hasEdit;
    }

    @Override
    public void endEdit() {
        hasEdit = false;
    }

    @Override
    public void startCommit() {
        committing = true;
    }

    @Override
    public boolean finishCommit() {
        committing = false;
        return takeFinishedEdit();
    }

    @Override
    public boolean takeFinishedEdit() {
        boolean had = unreported && !clearing && !isGone();
        unreported = false;
        hasEdit |= had;
        return had;
    }

    @Override
    public @Nullable Object component() {
        Object object = slot.findTarget();
        return object != null && Toolkits.isNode(object) ? object : null;
    }

    @Override
    public boolean mayBeComposite() {
        return !key.isAttached();
    }

    @Override
    public void closeForReplacement() {
        requireNonNull(binding).giveWay();
    }

    @Override
    public void close() {
        requireNonNull(binding).close();
    }

    @Override
    public String toString() {
        return key.toString();
    }
}
