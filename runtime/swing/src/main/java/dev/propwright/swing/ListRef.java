package dev.propwright.swing;

import dev.propwright.Registration;
import dev.propwright.internal.binding.Deferred;
import dev.propwright.internal.binding.EditListener;
import dev.propwright.internal.binding.EditWatcher;
import java.awt.EventQueue;
import java.util.Objects;
import javax.swing.JList;
import javax.swing.ListModel;
import javax.swing.event.ListDataEvent;
import javax.swing.event.ListSelectionListener;
import org.jspecify.annotations.Nullable;

/** The first selected item of a list. */
final class ListRef<E> extends StockRef<JList<E>, E> {
    ListRef(JList<E> list) {
        super(list, "selectedItem", true);
    }

    @Override
    public E get() {
        return component.getSelectedValue();
    }

    /** Selects that very item, or else the first that equals it. */
    @Override
    void write(E item) {
        if (item != null && get() == item) {
            return;
        }
        ListModel<E> model = component.getModel();
        int found = -1;
        for (int i = 0; item != null && i < model.getSize(); i++) {
            E element = model.getElementAt(i);
            if (element == item || (found < 0 && item.equals(element))) {
                found = i;
            }
            if (element == item) {
                break;
            }
        }
        if (found < 0) {
            component.clearSelection();
        } else if (found != component.getSelectedIndex()) {
            component.setSelectedIndex(found);
            component.ensureIndexIsVisible(found);
        }
    }

    @Override
    public boolean holdsRecords() {
        return true;
    }

    @Override
    public EditWatcher watchEdits(EditListener edits) {
        return new Edits(edits);
    }

    /** The list has moved its selection by itself if the item that was selected is no longer in its place. */
    private final class Edits implements EditWatcher {
        private final EditListener edits;
        private final Deferred itemsChanged = new Deferred(EventQueue::invokeLater, this::settled);
        private final Registration listeners;
        private int size;
        private int index;
        private @Nullable Object item;

        /** A list clears its selection after it has announced a new model. */
        private boolean isAboutToClear;

        Edits(EditListener edits) {
            this.edits = edits;
            note();
            ListSelectionListener listener = event -> selectionChanged();
            component.addListSelectionListener(listener);
            this.listeners = all(
                    () -> component.removeListSelectionListener(listener),
                    itemsChanged,
                    onModel("model", component::getModel, this::watch, this::modelReplaced),
                    onBeanEvent("selectionModel", this::settled));
        }

        /** The list moves its selection for added and removed items only after this listener has run. */
        private Registration watch(ListModel<E> model) {
            ListData listener = new ListData(event -> {
                if (event.getType() == ListDataEvent.CONTENTS_CHANGED) {
                    settled();
                } else {
                    itemsChanged.post();
                }
            });
            model.addListDataListener(listener);
            return () -> model.removeListDataListener(listener);
        }

        private void modelReplaced() {
            note();
            isAboutToClear = !component.isSelectionEmpty();
            itemsChanged.post();
            if (!isAboutToClear) {
                settled();
                isAboutToClear = !component.isSelectionEmpty();
            }
        }

        private void selectionChanged() {
            if (isAboutToClear) {
                isAboutToClear = false;
                settled();
            } else if (isChangingByItself()) {
                note();
                edits.changedByItself(false);
                itemsChanged.post();
            } else {
                note();
                edits.entered();
            }
        }

        @Override
        public boolean isChangingByItself() {
            ListModel<E> model = component.getModel();
            boolean isDisplaced =
                    index >= 0 && (index >= model.getSize() || !Objects.equals(model.getElementAt(index), item));
            return isAboutToClear || isDisplaced || (component.isSelectionEmpty() && model.getSize() < size);
        }

        private void settled() {
            note();
            edits.changedByItself(true);
        }

        private void note() {
            size = component.getModel().getSize();
            index = component.getSelectedIndex() < size ? component.getSelectedIndex() : -1;
            item = get();
        }

        @Override
        public void close() {
            listeners.close();
        }
    }
}
