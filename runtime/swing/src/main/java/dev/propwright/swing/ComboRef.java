package dev.propwright.swing;

import dev.propwright.internal.binding.EditListener;
import dev.propwright.internal.binding.EditWatcher;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.swing.ComboBoxModel;
import javax.swing.JComboBox;
import org.jspecify.annotations.Nullable;

/** The selected item of a combo box. */
final class ComboRef<E> extends StockRef<JComboBox<E>, E> {
    ComboRef(JComboBox<E> box) {
        super(box, "selectedItem", true);
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // It is documented to hold null.
    public E get() {
        return (E) component.getSelectedItem();
    }

    /** {@code setSelectedItem} leaves the old selection when it does not find the item. */
    @Override
    void write(E item) {
        Object shown = component.isEditable() || offers(item) ? item : null;
        if (!Objects.equals(component.getSelectedItem(), shown)) {
            select(shown);
        }
        if (component.isEditable() && component.getEditor() != null) {
            component.getEditor().setItem(component.getSelectedItem());
        }
    }

    /** While the box announces that it has left an item, it does not tell its model of a call that selects that item. */
    private void select(@Nullable Object item) {
        ComboBoxModel<E> model = component.getModel();
        boolean[] hasReachedModel = {false};
        ListData listener = new ListData(event -> hasReachedModel[0] = true);
        model.addListDataListener(listener);
        try {
            component.setSelectedItem(item);
        } finally {
            model.removeListDataListener(listener);
        }
        if (!hasReachedModel[0]) {
            model.setSelectedItem(item);
        }
    }

    private boolean offers(E item) {
        return IntStream.range(0, component.getItemCount()).anyMatch(i -> Objects.equals(component.getItemAt(i), item));
    }

    @Override
    public boolean holdsRecords() {
        return true;
    }

    @Override
    public EditWatcher watchEdits(EditListener edits) {
        return new ComboEdits(this, edits);
    }
}
