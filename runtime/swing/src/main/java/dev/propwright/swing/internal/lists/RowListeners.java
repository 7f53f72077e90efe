package dev.propwright.swing.internal.lists;

import static java.util.Objects.requireNonNull;

import dev.propwright.Registration;
import java.awt.EventQueue;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.table.AbstractTableModel;

/** The listeners that a table model has on its rows. Nothing here keeps the model alive. */
public final class RowListeners extends WeakReference<AbstractTableModel> {
    private static final ReferenceQueue<AbstractTableModel> ORPHANS = new ReferenceQueue<>();

    private final SteppedList<?> shown;

    /** A change on any thread but this one, which made the model, is announced on the event thread. */
    private final WeakReference<Thread> home = new WeakReference<>(Thread.currentThread());

    private IdentityHashMap<Object, Row> rows = new IdentityHashMap<>();

    /** Adds one cell's listener to a row. */
    public interface Cells<R> {
        Registration listen(R row, int column, Runnable changed);
    }

    private static final class Row {
        final Object item;
        final List<Registration> cells;

        /** Its place, unless it has several. */
        int index;

        boolean isRepeated;

        Row(Object item, int columns) {
            this.item = item;
            this.cells = new ArrayList<>(columns);
        }
    }

    public RowListeners(AbstractTableModel model, SteppedList<?> shown) {
        super(model, ORPHANS);
        this.shown = shown;
        // Rows that never change would otherwise keep the listeners of every model that has shown them.
        for (Reference<?> orphan = ORPHANS.poll(); orphan != null; orphan = ORPHANS.poll()) {
            ((RowListeners) orphan).close();
        }
    }

    /** Listens to these rows, and to no others. If a column throws, nothing has changed. */
    public <R> void moveTo(List<R> items, int columns, Cells<R> cells) {
        IdentityHashMap<Object, Row> next = new IdentityHashMap<>(items.size());
        try {
            for (R item : items) {
                Row row = next.computeIfAbsent(
                        item, key -> rows.containsKey(key) ? rows.get(key) : new Row(key, columns));
                while (row.cells.size() < columns) {
                    int column = row.cells.size();
                    row.cells.add(cells.listen(item, column, () -> changed(row, column)));
                }
            }
        } catch (RuntimeException thrown) {
            closeAllBut(next, rows);
            throw thrown;
        }
        closeAllBut(rows, next);
        rows = next;
        next.values().forEach(row -> row.index = -1);
        for (int i = 0; i < items.size(); i++) {
            Row row = requireNonNull(next.get(items.get(i)));
            row.isRepeated = row.index >= 0;
            row.index = i;
        }
    }

    private static void closeAllBut(IdentityHashMap<Object, Row> closed, IdentityHashMap<Object, Row> kept) {
        closed.values().stream()
                .filter(row -> !kept.containsKey(row.item))
                .forEach(row -> row.cells.forEach(Registration::close));
    }

    private void close() {
        closeAllBut(rows, new IdentityHashMap<>());
        rows = new IdentityHashMap<>();
    }

    private void changed(Row row, int column) {
        AbstractTableModel model = get();
        if (Thread.currentThread() != home.get() && !EventQueue.isDispatchThread()) {
            EventQueue.invokeLater(() -> changed(row, column));
        } else if (model == null) {
            close();
        } else if (!row.isRepeated && row.index >= 0 && row.index < shown.size() && shown.get(row.index) == row.item) {
            SortOrder.fireCellUpdated(model, row.index, column);
        } else {
            // It is there more than once, or the model is half way to its new rows.
            IntStream.range(0, shown.size())
                    .filter(i -> shown.get(i) == row.item)
                    .boxed()
                    .toList()
                    .forEach(i -> SortOrder.fireCellUpdated(model, i, column));
        }
    }
}
