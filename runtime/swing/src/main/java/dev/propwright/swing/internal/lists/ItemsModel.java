package dev.propwright.swing.internal.lists;

import java.util.List;
import java.util.stream.IntStream;
import javax.swing.AbstractListModel;
import javax.swing.ComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.ListModel;
import javax.swing.ListSelectionModel;
import org.jspecify.annotations.Nullable;

/** The model that {@code SwingRefs.items} gives a combo box or a list. */
@SuppressWarnings("serial") // A component that shows bound items is not meant to be serialized.
public final class ItemsModel<E> extends AbstractListModel<E> implements ComboBoxModel<E> {
    public final ItemsRef<E> items = new ItemsRef<>(this, any -> {}, this::show);

    private final SteppedList<E> shown = new SteppedList<>();
    private final JComponent component;
    private @Nullable Object selected;

    private ItemsModel(JComponent component, ListModel<E> replaced) {
        this.component = component;
        items.set(IntStream.range(0, replaced.getSize())
                .mapToObj(replaced::getElementAt)
                .toList());
    }

    /** The box's model, which replaces one of another class and takes over its items and selection. */
    public static <E> ItemsModel<E> of(JComboBox<E> box) {
        if (box.getModel() instanceof ItemsModel<E> installed) {
            return installed;
        }
        ItemsModel<E> model = new ItemsModel<>(box, box.getModel());
        model.selected = box.getSelectedItem();
        box.setModel(model);
        return model;
    }

    /** The same for a list. */
    public static <E> ItemsModel<E> of(JList<E> list) {
        if (list.getModel() instanceof ItemsModel<E> installed) {
            return installed;
        }
        ItemsModel<E> model = new ItemsModel<>(list, list.getModel());
        int[] selection = list.getSelectedIndices();
        list.setModel(model);
        if (selection.length > 0 && list.isSelectionEmpty()) {
            list.setSelectedIndices(selection);
        }
        return model;
    }

    private @Nullable Throwable show(List<E> content) {
        boolean losesSelection = !(component instanceof JComboBox<?> box && box.isEditable())
                && content.stream().noneMatch(item -> item == selected);
        JList<?> list = showingList();
        ScrollAnchor anchor = list == null ? null : ScrollAnchor.of(list, shown);
        int selectedIndex = list == null ? -1 : list.getSelectedIndex();
        Throwable failure = shown.replace(content, selectedIndex, new SteppedList.Steps() {
            @Override
            public void removed(int first, int last) {
                // The selection goes with its item, so that a binding does not take the change for an edit.
                if (losesSelection && shown.indexOfSame(selected) < 0) {
                    selected = null;
                }
                fireIntervalRemoved(ItemsModel.this, first, last);
            }

            @Override
            public void inserted(int first, int last) {
                announceInsertion(first, last);
            }
        });
        if (anchor != null) {
            anchor.restore();
        }
        return failure;
    }

    /** Null for a combo box, and while the list has another model. */
    private @Nullable JList<?> showingList() {
        return component instanceof JList<?> list && list.getModel() == this ? list : null;
    }

    /** A list that allows several selected items also selects those that are inserted just before one. */
    private void announceInsertion(int first, int last) {
        JList<?> list = showingList();
        if (list == null || !list.isSelectedIndex(first)) {
            fireIntervalAdded(this, first, last);
            return;
        }
        int mode = list.getSelectionMode();
        boolean isOnlyOne = list.getMinSelectionIndex() == list.getMaxSelectionIndex();
        list.setSelectionMode(isOnlyOne ? ListSelectionModel.SINGLE_SELECTION : mode);
        try {
            fireIntervalAdded(this, first, last);
        } finally {
            list.setSelectionMode(mode);
        }
        if (!isOnlyOne) {
            list.removeSelectionInterval(first, last);
        }
    }

    @Override
    public int getSize() {
        return shown.size();
    }

    /** A combo box asks for indices beyond the end, and expects null. */
    @Override
    public @Nullable E getElementAt(int index) {
        return index >= 0 && index < shown.size() ? shown.get(index) : null;
    }

    @Override
    public void setSelectedItem(@Nullable Object item) {
        if (item != selected) {
            selected = item;
            fireContentsChanged(this, -1, -1);
        }
    }

    @Override
    public @Nullable Object getSelectedItem() {
        return selected;
    }
}
