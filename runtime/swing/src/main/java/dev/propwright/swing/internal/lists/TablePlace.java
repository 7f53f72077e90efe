package dev.propwright.swing.internal.lists;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.stream.IntStream;
import javax.swing.JTable;
import org.jspecify.annotations.Nullable;

/** Keeps a table's selection, scroll position and open editor with their rows, where the table would not by itself. */
public final class TablePlace {
    private final JTable table;
    private final SteppedList<?> rows;
    private final Set<Object> selected = Collections.newSetFromMap(new IdentityHashMap<>());
    private final @Nullable ScrollAnchor anchor;

    /** Notes the place, before the rows change. */
    public TablePlace(JTable table, SteppedList<?> rows) {
        this.table = table;
        this.rows = rows;
        this.anchor = ScrollAnchor.of(table, rows);
        IntStream.of(table.getSelectedRows()).forEach(row -> selected.add(rowAt(row)));
    }

    private Object rowAt(int viewIndex) {
        return rows.get(table.convertRowIndexToModel(viewIndex));
    }

    /** The model index of the row that has an open editor, or -1. */
    public int editedRow() {
        return table.isEditing() ? table.convertRowIndexToModel(table.getEditingRow()) : -1;
    }

    /** Call it before the event. Only a table with a sorter moves its editor along. */
    public void removing(int first, int last) {
        if (table.isEditing() && table.getRowSorter() == null && table.getEditingRow() >= first) {
            if (table.getEditingRow() <= last) {
                table.removeEditor();
            } else {
                table.setEditingRow(table.getEditingRow() - (last - first + 1));
            }
        }
    }

    /** Call it before the event. */
    public void inserting(int first, int last) {
        if (table.isEditing() && table.getRowSorter() == null && table.getEditingRow() >= first) {
            table.setEditingRow(table.getEditingRow() + last - first + 1);
        }
    }

    /** A table selects the rows that are inserted just before a selected one, and forgets a row that has moved. */
    public void restore() {
        for (int row : table.getSelectedRows()) {
            if (!selected.contains(rowAt(row))) {
                table.removeRowSelectionInterval(row, row);
            }
        }
        IntStream.of(table.getSelectedRows()).forEach(row -> selected.remove(rowAt(row)));
        for (int row = 0; !selected.isEmpty() && row < table.getRowCount(); row++) {
            if (selected.remove(rowAt(row))) {
                table.addRowSelectionInterval(row, row);
            }
        }
        if (anchor != null) {
            anchor.restore();
        }
    }
}
