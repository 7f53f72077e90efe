package dev.propwright.swing;

import static dev.propwright.internal.util.Unset.UNSET;

import dev.propwright.Registration;
import dev.propwright.internal.binding.Deferred;
import dev.propwright.internal.binding.EditListener;
import dev.propwright.internal.binding.EditWatcher;
import java.awt.EventQueue;
import java.awt.event.ActionListener;
import java.awt.event.ItemListener;
import java.util.List;
import java.util.Objects;
import javax.swing.AbstractListModel;
import javax.swing.ComboBoxModel;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.event.ListDataEvent;
import javax.swing.event.ListDataListener;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/**
 * The edits of a combo box. Its model moves the selection by itself: to the first item that is added, and to a neighbour
 * just <i>before</i> it removes the selected one. Such a move is told from a choice by the action event. The box fires
 * that while it handles the model's event if the model has moved, and only afterwards for a choice made through the box.
 */
final class ComboEdits implements EditWatcher {
    private final JComboBox<?> box;
    private final EditListener edits;
    private final Bracket<ListDataEvent> handling = new Bracket<>((event, isOutermost) -> handled(event));
    private final Deferred afterEvent = new Deferred(EventQueue::invokeLater, this::afterEvent);
    private final Typing typing;
    private final Registration listeners;

    private @Nullable ComboBoxModel<?> watched;
    private int size;
    private @Nullable Object selected;
    private boolean hasFirstItemOnly;

    /** The model's event in which the selection has moved as it might by itself. */
    private @Nullable ListDataEvent inDoubt;

    private boolean actionHasFired;

    /** The item from which the model has moved to a neighbour, and which it may be about to remove; or -1. */
    private int leftIndex = -1;

    private boolean awaitsRemoval;

    ComboEdits(ComboRef<?> ref, EditListener edits) {
        this.box = ref.component;
        this.edits = edits;
        this.typing = new Typing(this::textField, edits);
        // Between the two item events of a change the box already holds the new item.
        ItemListener items = event -> selectionMoved();
        ActionListener actions = event -> actionHasFired = true;
        box.addItemListener(items);
        box.addActionListener(actions);
        this.listeners = StockRef.all(
                () -> box.removeItemListener(items),
                () -> box.removeActionListener(actions),
                ref.onBeanEvent("editor", typing::follow),
                ref.onModel("model", box::getModel, this::watch, () -> edits.changedByItself(true)));
    }

    private Registration watch(ComboBoxModel<?> model) {
        watched = model;
        size = model.getSize();
        selected = model.getSelectedItem();
        awaitsRemoval = false;
        List<ListDataListener> present =
                model instanceof AbstractListModel<?> listing ? List.of(listing.getListDataListeners()) : List.of(box);
        return Bracket.around(
                box,
                present,
                () -> new ListData(this::pass),
                model::addListDataListener,
                model::removeListDataListener);
    }

    private void pass(ListDataEvent event) {
        afterEvent.post();
        if (awaitsRemoval) {
            awaitsRemoval = false;
            boolean isThatRemoval = event.getType() == ListDataEvent.INTERVAL_REMOVED && event.getIndex0() == leftIndex;
            if (!isThatRemoval && box.getSelectedItem() == selected) {
                edits.entered();
            }
        }
        handling.pass(event);
    }

    private void selectionMoved() {
        Object before = selected;
        selected = box.getSelectedItem();
        ListDataEvent event = handling.current();
        if (selected == before) {
            return;
        }
        if (isGettingOtherItems()) {
            edits.changedByItself(false);
            return;
        }
        leftIndex = indexIfNeighbour(before);
        if (event != null && (event.getIndex0() >= 0 || hasFirstItemOnly || leftIndex >= 0)) {
            inDoubt = event;
            actionHasFired = false;
        } else {
            edits.entered();
        }
    }

    @Override
    public boolean isChangingByItself() {
        return isGettingOtherItems() || selectsFirstItem();
    }

    private boolean isGettingOtherItems() {
        ListDataEvent event = handling.current();
        return box.getModel() != watched
                || box.getItemCount() != size
                || (event != null && event.getType() != ListDataEvent.CONTENTS_CHANGED);
    }

    private boolean selectsFirstItem() {
        return hasFirstItemOnly && box.getModel() instanceof DefaultComboBoxModel;
    }

    private int indexIfNeighbour(@Nullable Object before) {
        for (int i = 0; i < size; i++) {
            if (box.getItemAt(i) == before) {
                return selected == (size == 1 ? null : box.getItemAt(i == 0 ? 1 : i - 1)) ? i : -1;
            }
        }
        return -1;
    }

    private void handled(ListDataEvent event) {
        // The box fires no item event between two equal items.
        boolean movedInSilence = selected != box.getSelectedItem();
        boolean isOfItems = event.getIndex0() >= 0 || box.getItemCount() != size;
        boolean wasFirstItemOnly = hasFirstItemOnly;
        boolean selectsFirstItem = selectsFirstItem();
        boolean wasInDoubt = inDoubt == event;
        inDoubt = null;
        size = box.getItemCount();
        selected = box.getSelectedItem();
        hasFirstItemOnly = false;
        if (wasInDoubt ? !actionHasFired && !selectsFirstItem : movedInSilence && !isOfItems) {
            edits.entered();
        } else if (isOfItems || (wasInDoubt && wasFirstItemOnly)) {
            edits.changedByItself(true);
            hasFirstItemOnly = event.getType() == ListDataEvent.INTERVAL_ADDED && size == 1 && selected == null;
        } else {
            awaitsRemoval = wasInDoubt;
        }
    }

    private void afterEvent() {
        handling.reset();
        hasFirstItemOnly = false;
        if (awaitsRemoval || inDoubt != null) {
            shown();
            edits.entered();
        }
    }

    private @Nullable JTextComponent textField() {
        return box.getEditor() != null && box.getEditor().getEditorComponent() instanceof JTextComponent text
                ? text
                : null;
    }

    @Override
    public @Nullable Object typedValue() {
        if (!box.isEditable() || box.getEditor() == null || handling.current() != null) {
            return UNSET;
        }
        Object typed = box.getEditor().getItem();
        return Objects.toString(typed, "").equals(Objects.toString(box.getSelectedItem(), "")) ? UNSET : typed;
    }

    @Override
    public void commit() {
        Object typed = typedValue();
        if (typed != UNSET) {
            box.setSelectedItem(typed);
        }
        awaitsRemoval = false;
    }

    @Override
    public void shown() {
        awaitsRemoval = false;
        inDoubt = null;
    }

    @Override
    public void close() {
        listeners.close();
        typing.close();
        afterEvent.close();
    }
}
