package dev.propwright.benchmarks;

import dev.propwright.PropertyKey;
import dev.propwright.Registration;
import dev.propwright.swing.PropertyTableModel;
import java.util.ArrayList;
import java.util.List;
import javax.swing.table.AbstractTableModel;
import org.openjdk.jmh.annotations.Benchmark;

/** Makes 100,000 rows of eight columns, and opens a table model on them. */
public class Tables {
    private static final int ROWS = 100_000;

    private static final List<PropertyKey<Row, Double>> COLUMNS = List.of(
            Row.A_PROPERTY,
            Row.B_PROPERTY,
            Row.C_PROPERTY,
            Row.D_PROPERTY,
            Row.E_PROPERTY,
            Row.F_PROPERTY,
            Row.G_PROPERTY,
            Row.H_PROPERTY);

    @Benchmark
    public Object generated() {
        PropertyTableModel.Builder<Row> builder = PropertyTableModel.builder(Row.class);
        COLUMNS.forEach(key -> builder.column(key.name(), key));
        PropertyTableModel<Row> model = builder.build();
        model.items().set(Row.many(ROWS));
        return model;
    }

    @Benchmark
    public Object handWritten() {
        return new HandWrittenModel(Row.many(ROWS));
    }

    /** It listens to each cell, and keeps the registrations so that it could take other rows. */
    @SuppressWarnings("serial")
    private static final class HandWrittenModel extends AbstractTableModel {
        private final List<Row> rows;
        private final List<Registration> registrations = new ArrayList<>();

        HandWrittenModel(List<Row> rows) {
            this.rows = rows;
            for (int i = 0; i < rows.size() * COLUMNS.size(); i++) {
                int row = i / COLUMNS.size();
                int column = i % COLUMNS.size();
                registrations.add(COLUMNS.get(column)
                        .listen(rows.get(row), (changed, old, now) -> fireTableCellUpdated(row, column)));
            }
        }

        @Override
        public int getRowCount() {
            return rows.size();
        }

        @Override
        public int getColumnCount() {
            return COLUMNS.size();
        }

        @Override
        public Object getValueAt(int row, int column) {
            return COLUMNS.get(column).get(rows.get(row));
        }
    }
}
