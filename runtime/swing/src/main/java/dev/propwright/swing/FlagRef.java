package dev.propwright.swing;

import dev.propwright.internal.binding.EditListener;
import dev.propwright.internal.binding.EditWatcher;
import java.awt.Component;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.ComponentListener;
import javax.swing.JPopupMenu;

/** Whether a component is enabled or visible. */
final class FlagRef extends StockRef<Component, Boolean> {
    private final boolean isVisibility;

    private FlagRef(Component component, boolean isVisibility) {
        super(component, isVisibility ? "visible" : "enabled", false);
        this.isVisibility = isVisibility;
    }

    static FlagRef enabled(Component component) {
        return new FlagRef(component, false);
    }

    static FlagRef visible(Component component) {
        return new FlagRef(component, true);
    }

    @Override
    public Boolean get() {
        return isVisibility ? component.isVisible() : component.isEnabled();
    }

    @Override
    void write(Boolean value) {
        if (isVisibility) {
            component.setVisible(value);
        } else {
            component.setEnabled(value);
        }
    }

    @Override
    public EditWatcher watchEdits(EditListener edits) {
        // A popup menu reports its visibility as a bean event, and in no other way.
        if (!isVisibility || component instanceof JPopupMenu) {
            return all(onBeanEvent(name(), edits::entered));
        }
        ComponentListener listener = new ComponentAdapter() {
            @Override
            public void componentShown(ComponentEvent event) {
                edits.entered();
            }

            @Override
            public void componentHidden(ComponentEvent event) {
                edits.entered();
            }
        };
        component.addComponentListener(listener);
        return () -> component.removeComponentListener(listener);
    }
}
