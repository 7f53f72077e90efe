package dev.propwright.swing.internal.lists;

import java.util.ArrayList;
import java.util.List;
import javax.swing.JTable;
import javax.swing.RowSorter;
import javax.swing.event.TableModelListener;
import javax.swing.table.AbstractTableModel;

/**
 * Keeps a table sorted when several rows change at once, as they do when they share a customer. A sorter places a
 * changed row by a binary search, which a row that has changed but has yet to be announced can lead astray. The mistake
 * shows when that row leaves its place: the two rows that it stood between are then out of order.
 */
final class SortOrder {
    private SortOrder() {}

    /** A row's place in one sorter, and the model index of the row above it. */
    private record Place(RowSorter<?> sorter, int viewIndex, int rowAbove) {}

    static void fireCellUpdated(AbstractTableModel model, int row, int column) {
        List<Place> places = placesOf(model, row);
        model.fireTableCellUpdated(row, column);
        for (Place place : places) {
            RowSorter<?> sorter = place.sorter;
            // A listener may have replaced the rows.
            if (Math.max(row, place.rowAbove) < sorter.getModelRowCount()
                    && sorter.convertRowIndexToView(row) != place.viewIndex
                    && isOutOfPlace(sorter, place.rowAbove)) {
                sorter.allRowsChanged();
            }
        }
    }

    private static List<Place> placesOf(AbstractTableModel model, int row) {
        List<Place> places = new ArrayList<>(0);
        for (TableModelListener listener : model.getTableModelListeners()) {
            RowSorter<?> sorter = listener instanceof JTable table ? table.getRowSorter() : null;
            int viewIndex = sorter == null || row >= sorter.getModelRowCount() ? -1 : sorter.convertRowIndexToView(row);
            if (sorter != null && viewIndex > 0) {
                places.add(new Place(sorter, viewIndex, sorter.convertRowIndexToModel(viewIndex - 1)));
            }
        }
        return places;
    }

    /** A sorter does not compare rows on request, so it is asked to place the row again. */
    private static boolean isOutOfPlace(RowSorter<?> sorter, int row) {
        int viewIndex = sorter.convertRowIndexToView(row);
        sorter.rowsUpdated(row, row);
        return sorter.convertRowIndexToView(row) != viewIndex;
    }
}
