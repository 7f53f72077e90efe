package dev.propwright.internal.binding;

import java.util.concurrent.Executor;

/** The edits of a toggle. A group deselects one toggle before it selects the next, and must not be written in between. */
public abstract class ToggleWatcher implements EditWatcher {
    private final EditListener edits;
    private final Deferred afterSwitch;
    private boolean isSwitching;

    protected ToggleWatcher(Executor uiThread, EditListener edits) {
        this.edits = edits;
        this.afterSwitch = new Deferred(uiThread, () -> edits.changedByItself(true));
    }

    /** Reports a change of the toggle's selection. */
    protected final void toggled(boolean isSelected, boolean isInGroup) {
        isSwitching = !isSelected && isInGroup;
        if (isSwitching) {
            afterSwitch.post();
        }
        try {
            edits.entered();
        } finally {
            isSwitching = false;
        }
    }

    @Override
    public final boolean isSettled() {
        return !isSwitching;
    }

    @Override
    public void close() {
        afterSwitch.close();
    }
}
