package dev.propwright.swing;

import static java.util.Objects.requireNonNull;

import dev.propwright.Registration;
import dev.propwright.internal.binding.Deferred;
import dev.propwright.internal.binding.EditListener;
import dev.propwright.internal.binding.EditWatcher;
import java.awt.EventQueue;
import java.util.EventObject;
import java.util.List;
import java.util.Optional;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.RowSorter;
import javax.swing.event.ListSelectionEvent;
import javax.swing.event.ListSelectionListener;
import javax.swing.event.RowSorterListener;
import javax.swing.event.TableModelListener;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.TableModel;
import org.jspecify.annotations.Nullable;

/** The model's index of a table's first selected row, which stays as it is when the rows are sorted. */
final class RowRef extends StockRef<JTable, Integer> {
    RowRef(JTable table) {
        super(table, "selectedIndex", true);
    }

    @Override
    public Integer get() {
        int row = component.getSelectedRow();
        return row < 0 || row >= component.getRowCount() ? -1 : component.convertRowIndexToModel(row);
    }

    @Override
    void write(@Nullable Integer index) {
        boolean exists =
                index != null && index >= 0 && index < component.getModel().getRowCount();
        int row = exists ? component.convertRowIndexToView(requireNonNull(index)) : -1;
        if (row < 0) {
            component.clearSelection();
        } else if (row != component.getSelectedRow()) {
            component.setRowSelectionInterval(row, row);
        }
    }

    @Override
    public EditWatcher watchEdits(EditListener edits) {
        return new Edits(edits);
    }

    private final class Edits implements EditWatcher, ListSelectionListener {
        private final EditListener edits;
        private final Bracket<EventObject> handling;
        private final Deferred afterEvent = new Deferred(EventQueue::invokeLater, this::afterEvent);
        private final Registration listeners;

        Edits(EditListener edits) {
            this.edits = edits;
            this.handling = new Bracket<>((event, isOutermost) -> edits.changedByItself(isOutermost));
            Runnable replaced = () -> edits.changedByItself(true);
            this.listeners = all(
                    afterEvent,
                    onModel("selectionModel", component::getSelectionModel, this::watchSelection, replaced),
                    onModel("model", component::getModel, model -> watch(model, handling), replaced),
                    onModel(
                            "rowSorter",
                            () -> Optional.ofNullable(component.getRowSorter()),
                            sorter -> sorter.map(present -> watch(present, handling))
                                    .orElse(() -> {}),
                            replaced));
        }

        private Registration watchSelection(ListSelectionModel model) {
            model.addListSelectionListener(this);
            return () -> model.removeListSelectionListener(this);
        }

        @Override
        public void valueChanged(ListSelectionEvent event) {
            if (hasMovedByItself()) {
                edits.changedByItself(false);
                afterEvent.post();
            } else if (!event.getValueIsAdjusting()) {
                edits.entered();
            }
        }

        /** The table clears its selection a moment before it forgets the lead. */
        @Override
        public boolean isChangingByItself() {
            ListSelectionModel selection = component.getSelectionModel();
            return hasMovedByItself() || (selection.getValueIsAdjusting() && selection.isSelectionEmpty());
        }

        /** Only the table itself forgets the lead along with the selection, as it does for a new model or sorter. */
        private boolean hasMovedByItself() {
            return handling.current() != null || component.getSelectionModel().getLeadSelectionIndex() < 0;
        }

        private void afterEvent() {
            handling.reset();
            edits.changedByItself(true);
        }

        @Override
        public void close() {
            listeners.close();
        }
    }

    private Registration watch(TableModel model, Bracket<EventObject> handling) {
        List<TableModelListener> present = model instanceof AbstractTableModel listing
                ? List.of(listing.getTableModelListeners())
                : List.of(component);
        return Bracket.around(
                component,
                present,
                () -> handling::pass,
                model::addTableModelListener,
                model::removeTableModelListener);
    }

    private Registration watch(RowSorter<?> sorter, Bracket<EventObject> handling) {
        return Bracket.<RowSorterListener>around(
                component,
                List.of(component),
                () -> handling::pass,
                sorter::addRowSorterListener,
                sorter::removeRowSorterListener);
    }
}
