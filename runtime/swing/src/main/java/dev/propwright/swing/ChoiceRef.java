package dev.propwright.swing;

import dev.propwright.Registration;
import dev.propwright.internal.binding.EditListener;
import dev.propwright.internal.binding.EditWatcher;
import java.awt.event.ItemListener;
import java.beans.PropertyChangeListener;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.swing.AbstractButton;
import javax.swing.ButtonGroup;
import javax.swing.ButtonModel;
import org.jspecify.annotations.Nullable;

/** The value whose radio button is selected. It belongs to the first button. */
final class ChoiceRef<E> extends StockRef<AbstractButton, E> {
    private final Map<E, AbstractButton> buttons;
    private boolean writing;

    ChoiceRef(Map<E, ? extends AbstractButton> buttons) {
        super(first(buttons), "choice", true);
        this.buttons = new LinkedHashMap<>(buttons);
    }

    /** By identity, so that the same buttons in another order are the same property. */
    private static AbstractButton first(Map<?, ? extends AbstractButton> buttons) {
        return buttons.values().stream()
                .map(button -> Objects.<AbstractButton>requireNonNull(button, "button"))
                .min(Comparator.comparingInt(System::identityHashCode))
                .orElseThrow(() -> new IllegalArgumentException("A choice needs at least one button"));
    }

    @Override
    @SuppressWarnings("NullAway") // It is documented to hold null.
    public E get() {
        E coming = null;
        for (Map.Entry<E, AbstractButton> entry : buttons.entrySet()) {
            ButtonModel model = entry.getValue().getModel();
            if (model.isSelected()) {
                return entry.getKey();
            }
            // A group knows its next button while it is still deselecting the last.
            if (model.getGroup() != null && model.getGroup().isSelected(model)) {
                coming = entry.getKey();
            }
        }
        return coming;
    }

    @Override
    void write(E value) {
        AbstractButton chosen = buttons.get(value);
        if (chosen != null) {
            SelectedRef.select(chosen, true);
        }
        deselectAllBut(chosen);
    }

    private void deselectAllBut(@Nullable AbstractButton chosen) {
        writing = true;
        try {
            buttons.values().stream()
                    .filter(button -> button != chosen)
                    .forEach(button -> SelectedRef.select(button, false));
        } finally {
            writing = false;
        }
    }

    @Override
    public EditWatcher watchEdits(EditListener edits) {
        ItemListener listener = event -> {
            AbstractButton button = (AbstractButton) event.getSource();
            ButtonGroup group = button.getModel().getGroup();
            ButtonModel next = group == null ? null : group.getSelection();
            if (button.isSelected()) {
                // Buttons that share no group still make one choice.
                deselectAllBut(button);
                edits.entered();
            } else if (buttons.values().stream().noneMatch(other -> other.getModel() == next)
                    && (!writing || get() == null)) {
                // Otherwise the group is half way from one button to another.
                edits.entered();
            }
        };
        List<Registration> parts = new ArrayList<>();
        for (AbstractButton button : buttons.values()) {
            PropertyChangeListener models = event -> edits.changedByItself(true);
            button.addItemListener(listener);
            button.addPropertyChangeListener(AbstractButton.MODEL_CHANGED_PROPERTY, models);
            parts.add(() -> button.removeItemListener(listener));
            parts.add(() -> button.removePropertyChangeListener(AbstractButton.MODEL_CHANGED_PROPERTY, models));
        }
        return all(parts.toArray(new Registration[0]));
    }
}
