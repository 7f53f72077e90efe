package dev.propwright.swing;

import static java.util.Objects.requireNonNull;

import dev.propwright.Registration;
import dev.propwright.internal.binding.ForeignRef;
import java.beans.PropertyChangeListener;
import javax.swing.Action;

/** Whether an action is enabled. Its class may be private to a module, so it is not reached as a bean. */
record ActionRef(Action owner) implements ForeignRef<Boolean> {
    ActionRef {
        requireNonNull(owner, "action");
    }

    @Override
    public Boolean get() {
        return owner.isEnabled();
    }

    @Override
    public boolean isWritable() {
        return true;
    }

    @Override
    public void set(Boolean value) {
        owner.setEnabled(requireNonNull(value, () -> this + " cannot be null"));
    }

    @Override
    public Registration addListener(Runnable changed) {
        PropertyChangeListener listener = event -> {
            if (name().equals(event.getPropertyName())) {
                changed.run();
            }
        };
        owner.addPropertyChangeListener(listener);
        return () -> owner.removePropertyChangeListener(listener);
    }

    @Override
    public String name() {
        return "enabled";
    }

    @Override
    public boolean allowsNull() {
        return false;
    }

    @Override
    public String toString() {
        return "Action.enabled";
    }
}
