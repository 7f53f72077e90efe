package dev.propwright.swing;

import static java.util.Objects.requireNonNull;

import dev.propwright.Registration;
import dev.propwright.internal.binding.EditListener;
import dev.propwright.internal.binding.EditWatcher;
import javax.swing.JTable;

/** The object in a table's first selected row. */
final class RowItemRef<R> extends StockRef<JTable, R> {
    private final PropertyTableModel<R> rows;
    private final RowRef index;

    RowItemRef(JTable table, PropertyTableModel<R> rows) {
        super(table, "selectedItem", true);
        if (table.getModel() != requireNonNull(rows, "rows")) {
            throw new IllegalArgumentException("The table does not show these rows. Call setModel first.");
        }
        this.rows = rows;
        this.index = new RowRef(table);
    }

    @Override
    @SuppressWarnings("NullAway") // It is documented to hold null.
    public R get() {
        int selected = component.getModel() == rows ? index.get() : -1;
        return selected < 0 || selected >= rows.getRowCount() ? null : rows.row(selected);
    }

    @Override
    void write(R row) {
        if (row == null || get() != row) {
            index.write(component.getModel() == rows ? rows.indexOf(row) : -1);
        }
    }

    @Override
    public boolean holdsRecords() {
        return true;
    }

    /** While it sorts or takes new rows a table selects others for a moment, which a form must not see. */
    @Override
    public EditWatcher watchEdits(EditListener edits) {
        EditWatcher selection = index.watchEdits(new EditListener() {
            @Override
            public void waiting() {}

            @Override
            public void entered() {
                if (!rows.isReplacingRows()) {
                    edits.entered();
                }
            }

            @Override
            public void changedByItself(boolean isOver) {
                if (isOver && !rows.isReplacingRows()) {
                    edits.changedByItself(true);
                }
            }
        });
        Registration items = rows.items().onChange(() -> edits.changedByItself(true));
        return new EditWatcher() {
            @Override
            public boolean isChangingByItself() {
                return rows.isReplacingRows() || selection.isChangingByItself();
            }

            @Override
            public void close() {
                selection.close();
                items.close();
            }
        };
    }
}
