package dev.propwright.it.paths;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.propwright.it.support.Checks.onEventThread;

import dev.propwright.swing.PropertyTableModel;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.swing.JTable;
import javax.swing.RowFilter;
import javax.swing.table.TableRowSorter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One write changes several rows of a table that sorts on updates. */
class SortedTableTest {
    private static final int HIDDEN = 5;

    private final Random random = new Random(1);
    private final List<Part> spares = IntStream.range(0, 6).mapToObj(Part::new).toList();
    private final List<Part> parts = IntStream.range(0, 20).mapToObj(Part::new).toList();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void rowsThatShareAnObjectStayInOrderAndSelected(boolean isFiltered) throws Exception {
        onEventThread(() -> {
            parts.forEach(part -> part.setSpare(anyOf(spares)));
            PropertyTableModel<Part> rows = PropertyTableModel.builder(Part.class)
                    .column(
                            "Spare",
                            Integer.class,
                            part -> Part.SPARE_PROPERTY.of(part).then(Part.WEIGHT_PROPERTY))
                    .build();
            JTable table = sortedTable(rows, isFiltered);
            for (int round = 0; round < 500; round++) {
                List<Part> selected = selectAnyRow(table, rows);

                anyOf(spares).setWeight(random.nextInt(10));

                List<Integer> weights = parts.stream()
                        .map(part -> part.getSpare().getWeight())
                        .filter(weight -> !isFiltered || weight != HIDDEN)
                        .sorted()
                        .toList();
                assertWithMessage("round %s", round).that(column(table)).isEqualTo(weights);
                assertThat(selectedParts(table, rows))
                        .isEqualTo(selected.stream()
                                .filter(part -> weights.contains(part.getSpare().getWeight()))
                                .toList());
            }
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void rowsThatAListenerChangesStayInOrder(boolean isFiltered) throws Exception {
        onEventThread(() -> {
            for (int i = 1; i < parts.size(); i++) {
                Part next = parts.get(i);
                Part.WEIGHT_PROPERTY.listen(parts.get(i - 1), (part, old, now) -> next.setWeight(random.nextInt(10)));
            }
            JTable table = sortedTable(
                    PropertyTableModel.builder(Part.class)
                            .column("Weight", Part.WEIGHT_PROPERTY)
                            .build(),
                    isFiltered);
            for (int round = 0; round < 200; round++) {
                anyOf(parts).setWeight(random.nextInt(10));

                assertWithMessage("round %s", round)
                        .that(column(table))
                        .isEqualTo(parts.stream()
                                .map(Part::getWeight)
                                .filter(weight -> !isFiltered || weight != HIDDEN)
                                .sorted()
                                .toList());
            }
        });
    }

    private JTable sortedTable(PropertyTableModel<Part> rows, boolean isFiltered) {
        rows.items().set(parts);
        TableRowSorter<PropertyTableModel<Part>> sorter = new TableRowSorter<>(rows);
        sorter.setSortsOnUpdates(true);
        sorter.toggleSortOrder(0);
        if (isFiltered) {
            sorter.setRowFilter(RowFilter.numberFilter(RowFilter.ComparisonType.NOT_EQUAL, HIDDEN));
        }
        JTable table = new JTable(rows);
        table.setRowSorter(sorter);
        return table;
    }

    private Part anyOf(List<Part> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private List<Part> selectAnyRow(JTable table, PropertyTableModel<Part> rows) {
        table.changeSelection(random.nextInt(table.getRowCount()), 0, false, false);
        return selectedParts(table, rows);
    }

    private static List<Part> selectedParts(JTable table, PropertyTableModel<Part> rows) {
        return IntStream.of(table.getSelectedRows())
                .mapToObj(row -> rows.row(table.convertRowIndexToModel(row)))
                .toList();
    }

    private static List<Object> column(JTable table) {
        return IntStream.range(0, table.getRowCount())
                .mapToObj(row -> table.getValueAt(row, 0))
                .toList();
    }
}
