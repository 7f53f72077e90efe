package dev.propwright.swing;

import dev.propwright.Registration;
import dev.propwright.internal.binding.EditListener;
import dev.propwright.internal.binding.EditWatcher;
import dev.propwright.internal.binding.ToggleWatcher;
import java.awt.EventQueue;
import java.awt.event.ItemEvent;
import java.awt.event.ItemListener;
import javax.swing.AbstractButton;
import javax.swing.ButtonGroup;

/** Whether a button is selected. */
final class SelectedRef extends StockRef<AbstractButton, Boolean> {
    SelectedRef(AbstractButton button) {
        super(button, "selected", false);
    }

    /** A group lets no button deselect itself. */
    static void select(AbstractButton button, boolean selected) {
        if (button.isSelected() == selected) {
            return;
        }
        ButtonGroup group = button.getModel().getGroup();
        if (!selected && group != null && group.isSelected(button.getModel())) {
            group.clearSelection();
        } else {
            button.setSelected(selected);
        }
    }

    @Override
    public Boolean get() {
        return component.isSelected();
    }

    @Override
    void write(Boolean value) {
        select(component, value);
    }

    @Override
    public EditWatcher watchEdits(EditListener edits) {
        return new Edits(edits);
    }

    private final class Edits extends ToggleWatcher implements ItemListener {
        private final Registration models;

        Edits(EditListener edits) {
            super(EventQueue::invokeLater, edits);
            this.models = onBeanEvent(AbstractButton.MODEL_CHANGED_PROPERTY, () -> edits.changedByItself(true));
            component.addItemListener(this);
        }

        @Override
        public void itemStateChanged(ItemEvent event) {
            toggled(component.isSelected(), component.getModel().getGroup() != null);
        }

        @Override
        public void close() {
            component.removeItemListener(this);
            models.close();
            super.close();
        }
    }
}
