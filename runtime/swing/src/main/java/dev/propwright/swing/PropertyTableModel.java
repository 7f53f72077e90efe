package dev.propwright.swing;

import static java.util.Objects.requireNonNull;

import dev.propwright.PropertyKey;
import dev.propwright.PropertyRef;
import dev.propwright.internal.binding.Bindings;
import dev.propwright.internal.binding.RefusedEditException;
import dev.propwright.internal.util.Boxes;
import dev.propwright.internal.util.Exceptions;
import dev.propwright.internal.util.Version;
import dev.propwright.spi.RuntimeVersion;
import dev.propwright.swing.internal.ReportedValue;
import dev.propwright.swing.internal.lists.ItemsRef;
import dev.propwright.swing.internal.lists.RowListeners;
import dev.propwright.swing.internal.lists.SteppedList;
import dev.propwright.swing.internal.lists.TablePlace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JTable;
import javax.swing.table.AbstractTableModel;
import org.jspecify.annotations.Nullable;

/**
 * A table model whose rows are objects and whose columns are their properties. A cell is repainted when its property
 * changes, and an edit goes through the property's validators and coercer. The rows do not keep the model alive. Use
 * the model on the event thread. If another thread changes a row, the table is notified on the event thread.
 *
 * @param <R> the type of the rows
 */
@SuppressWarnings("serial") // Its columns cannot be serialized.
public final class PropertyTableModel<R> extends AbstractTableModel {
    static {
        RuntimeVersion.require(Version.NUMBER, PropertyTableModel.class);
    }

    private final transient Class<R> type;
    private final transient List<Column<R>> columns;
    private final transient SteppedList<R> rows = new SteppedList<>();
    private final transient RowListeners listeners = new RowListeners(this, rows);
    private final transient ItemsRef<R> items = new ItemsRef<>(this, this::prepare, this::show);

    @SuppressWarnings("NullAway") // It does not see that the type argument is nullable.
    private final transient ReportedValue<@Nullable String> problem =
            new ReportedValue<>("PropertyTableModel.problem", null);

    private record Column<R>(
            String name, Class<?> type, boolean isEditable, Function<? super R, ? extends PropertyRef<?>> cell) {}

    private PropertyTableModel(Class<R> type, List<Column<R>> columns) {
        this.type = type;
        this.columns = List.copyOf(columns);
    }

    /**
     * Returns a builder for a model.
     *
     * @param <R> the type of the rows
     * @param type their class
     * @return a builder without columns
     */
    public static <R> Builder<R> builder(Class<R> type) {
        return new Builder<>(requireNonNull(type, "type"));
    }

    /**
     * Returns a reference to the rows. To change them, set a new list. The model compares it with the old list by
     * identity, and notifies the table only of the rows that were inserted or removed.
     *
     * @return a writable reference; null stands for no rows, and a list that holds null is refused
     */
    public PropertyRef<List<R>> items() {
        return items;
    }

    /**
     * {@return a reference to the reason why the last edit was refused, in words that you can show to the user} It
     * holds null after an edit is accepted.
     */
    public PropertyRef<@Nullable String> problem() {
        return problem;
    }

    /**
     * Returns the object in a row.
     *
     * @param modelIndex its index in the model, which differs from that in a sorted table
     * @return the row
     * @throws IndexOutOfBoundsException if there is no such row
     */
    public R row(int modelIndex) {
        return rows.get(modelIndex);
    }

    int indexOf(@Nullable Object row) {
        int same = rows.indexOfSame(row);
        return same >= 0 || row == null ? same : rows.indexOf(row);
    }

    boolean isReplacingRows() {
        return items.isReplacing();
    }

    private void prepare(List<R> content) {
        for (R row : content) {
            if (!type.isInstance(row)) {
                throw new IllegalArgumentException("A table of " + type.getName() + " cannot have "
                        + (row == null ? "null" : "a " + row.getClass().getName()) + " as a row");
            }
        }
        listeners.moveTo(
                content,
                columns.size(),
                (row, column, changed) -> cell(row, column).onChange(changed));
    }

    private @Nullable Throwable show(List<R> content) {
        List<TablePlace> places = Stream.of(getTableModelListeners())
                .filter(JTable.class::isInstance)
                .map(table -> new TablePlace((JTable) table, rows))
                .toList();
        // Removing a row closes its editor, and what has been typed there would be lost.
        int edited = places.stream().mapToInt(TablePlace::editedRow).max().orElse(-1);
        Throwable failure = rows.replace(content, edited, new SteppedList.Steps() {
            @Override
            public void removed(int first, int last) {
                places.forEach(place -> place.removing(first, last));
                fireTableRowsDeleted(first, last);
            }

            @Override
            public void inserted(int first, int last) {
                places.forEach(place -> place.inserting(first, last));
                fireTableRowsInserted(first, last);
            }
        });
        if (failure == null) {
            places.forEach(TablePlace::restore);
        }
        return failure;
    }

    @SuppressWarnings("unchecked") // An edit is checked against the column's class.
    private PropertyRef<@Nullable Object> cell(R row, int column) {
        return (PropertyRef<@Nullable Object>) columns.get(column).cell.apply(row);
    }

    @Override
    public int getRowCount() {
        return rows.size();
    }

    @Override
    public int getColumnCount() {
        return columns.size();
    }

    @Override
    public String getColumnName(int column) {
        return columns.get(column).name;
    }

    @Override
    public Class<?> getColumnClass(int column) {
        return columns.get(column).type;
    }

    @Override
    public boolean isCellEditable(int row, int column) {
        return columns.get(column).isEditable && Bindings.takesWritesNow(cell(row(row), column));
    }

    @Override
    public @Nullable Object getValueAt(int row, int column) {
        return cell(row(row), column).get();
    }

    /** Writes an editable cell. A refused value changes nothing, and {@link #problem()} then holds the reason. */
    @Override
    @SuppressWarnings("NullAway") // It does not see that the type arguments are nullable.
    public void setValueAt(@Nullable Object value, int row, int column) {
        if (!columns.get(column).isEditable) {
            throw new IllegalStateException(
                    "The column \"" + getColumnName(column) + "\" of " + type.getSimpleName() + " is not editable");
        }
        // A link of the cell's path may have become null while its editor was open.
        if (!isCellEditable(row, column)) {
            problem.report("cannot be changed");
            return;
        }
        Throwable listenerFailure;
        try {
            listenerFailure = Bindings.write(
                    cell(row(row), column), getColumnClass(column).cast(value));
        } catch (RuntimeException refusal) {
            problem.report(RefusedEditException.problemOf(refusal));
            return;
        }
        problem.report(null);
        Exceptions.throwIfAny(listenerFailure);
    }

    /**
     * Collects the columns of a model, from left to right.
     *
     * @param <R> the type of the rows
     */
    public static final class Builder<R> {
        private final Class<R> type;
        private final List<Column<R>> columns = new ArrayList<>();

        private Builder(Class<R> type) {
            this.type = type;
        }

        /**
         * Adds a column that shows a property.
         *
         * @param name the column's heading
         * @param key the property of each row that it shows
         * @return this
         */
        public Builder<R> column(String name, PropertyKey<? super R, ?> key) {
            return add(name, key.type(), false, key::of);
        }

        /**
         * Adds a column that shows and edits a property.
         *
         * @param name the column's heading
         * @param key the property of each row that it shows
         * @return this
         * @throws IllegalStateException if the property is read-only
         */
        public Builder<R> editableColumn(String name, PropertyKey<? super R, ?> key) {
            if (key.isReadOnly()) {
                throw new IllegalStateException(key + " is read-only, so its column cannot be editable");
            }
            return add(name, key.type(), true, key::of);
        }

        /**
         * Adds a column that shows any reference, such as a path from the row.
         *
         * @param <T> the type of the cells
         * @param name the column's heading
         * @param type the class of the cells, which chooses their renderer and editor
         * @param cell returns the reference for a row's cell; it is called at each read, so it should do nothing else
         * @return this
         */
        public <T> Builder<R> column(
                String name, Class<T> type, Function<? super R, ? extends PropertyRef<? extends T>> cell) {
            return add(name, type, false, cell);
        }

        /**
         * Adds a column that shows and edits any reference. A cell is not editable while its reference is read-only, or
         * is a path with a null link.
         *
         * @param <T> the type of the cells
         * @param name the column's heading
         * @param type the class of the cells, which chooses their renderer and editor
         * @param cell returns the reference for a row's cell; it is called at each read, so it should do nothing else
         * @return this
         */
        public <T> Builder<R> editableColumn(
                String name, Class<T> type, Function<? super R, ? extends PropertyRef<T>> cell) {
            return add(name, type, true, cell);
        }

        private Builder<R> add(
                String name,
                Class<?> cellType,
                boolean isEditable,
                Function<? super R, ? extends PropertyRef<?>> cell) {
            columns.add(new Column<>(
                    requireNonNull(name, "name"),
                    Boxes.toBoxedType(cellType),
                    isEditable,
                    requireNonNull(cell, "cell")));
            return this;
        }

        /** {@return a model without rows} */
        public PropertyTableModel<R> build() {
            return new PropertyTableModel<>(type, columns);
        }
    }
}
