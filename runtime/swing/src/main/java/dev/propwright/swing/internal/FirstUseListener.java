package dev.propwright.swing.internal;

import java.awt.AWTEventMulticaster;
import java.awt.Component;
import java.awt.event.HierarchyEvent;

/**
 * Runs an action once, when a component first gets a parent or becomes displayable. As an empty multicaster, it is in no
 * list of the component's listeners, and so in no serialized or XML-encoded form.
 */
final class FirstUseListener extends AWTEventMulticaster {
    private final Component component;
    private final Runnable action;

    @SuppressWarnings("NullAway")
    FirstUseListener(Component component, Runnable action) {
        super(null, null);
        this.component = component;
        this.action = action;
    }

    @Override
    public void hierarchyChanged(HierarchyEvent event) {
        component.removeHierarchyListener(this);
        action.run();
    }
}
