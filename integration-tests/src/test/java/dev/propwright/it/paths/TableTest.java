package dev.propwright.it.paths;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.propwright.it.support.Checks.fails;
import static dev.propwright.it.support.Checks.isCollected;
import static dev.propwright.it.support.Checks.onEventThread;

import dev.propwright.BindingMode;
import dev.propwright.DataContext;
import dev.propwright.PropertyRef;
import dev.propwright.it.support.Log;
import dev.propwright.javafx.FxRefs;
import dev.propwright.swing.PropertyTableModel;
import dev.propwright.swing.SwingRefs;
import java.awt.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.JViewport;
import javax.swing.event.TableModelEvent;
import javax.swing.table.TableRowSorter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private final List<Part> parts = IntStream.range(0, 100).mapToObj(Part::new).toList();

    private static PropertyTableModel<Part> model() {
        return PropertyTableModel.builder(Part.class)
                .editableColumn("Weight", Part.WEIGHT_PROPERTY)
                .column(
                        "Spare",
                        Integer.class,
                        part -> Part.SPARE_PROPERTY.of(part).then(Part.WEIGHT_PROPERTY))
                .build();
    }

    @Test
    void theEventsOfAnyNewListLeadToThatList() throws Exception {
        onEventThread(() -> {
            PropertyTableModel<Part> rows = model();
            List<Part> mirror = new ArrayList<>();
            rows.addTableModelListener(event -> {
                if (event.getType() == TableModelEvent.DELETE) {
                    mirror.subList(event.getFirstRow(), event.getLastRow() + 1).clear();
                } else {
                    IntStream.rangeClosed(event.getFirstRow(), event.getLastRow())
                            .forEach(i -> mirror.add(i, rows.row(i)));
                }
                assertThat(IntStream.range(0, rows.getRowCount())
                                .mapToObj(rows::row)
                                .toList())
                        .isEqualTo(mirror);
            });
            Random random = new Random(1);
            for (int round = 0; round < 500; round++) {
                List<Part> next = random.ints(random.nextInt(12), 0, 8)
                        .mapToObj(parts::get)
                        .toList();
                rows.items().set(next);
                assertThat(mirror).isEqualTo(next);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSelectionTheEditorAndTheScrollPositionStayWithTheirRows(boolean isSorted) throws Exception {
        onEventThread(() -> {
            PropertyTableModel<Part> rows = model();
            JTable table = new JTable(rows);
            table.setAutoCreateRowSorter(isSorted);
            JViewport viewport = new JScrollPane(table).getViewport();
            rows.items().set(parts.subList(50, 100));
            table.setSize(table.getPreferredSize());
            viewport.setViewPosition(new Point(0, 10 * table.getRowHeight()));
            table.setRowSelectionInterval(0, 0);
            table.editCellAt(1, 0);
            ((JTextField) table.getEditorComponent()).setText("777");
            Log selections = new Log();
            PropertyRef<Part> selected = SwingRefs.selectedItem(table, rows);
            selected.onChange(() -> selections.add(selected.get()));

            rows.items().set(parts.subList(0, 90));

            selections.expect();
            assertThat(table.getSelectedRows()).asList().containsExactly(50);
            assertThat(table.rowAtPoint(viewport.getViewPosition())).isEqualTo(60);
            table.getCellEditor().stopCellEditing();
            assertThat(parts.get(51).getWeight()).isEqualTo(777);
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anOpenEditorAndAListsSelectionSurviveAnyNewOrder(boolean isSorted) throws Exception {
        onEventThread(() -> {
            PropertyTableModel<Part> rows = model();
            JTable table = new JTable(rows);
            table.setAutoCreateRowSorter(isSorted);
            if (isSorted) {
                table.getRowSorter().toggleSortOrder(0);
            }
            JList<Part> list = new JList<>();
            Random random = new Random(2);
            List<Part> order = new ArrayList<>(parts.subList(0, 8));
            rows.items().set(List.copyOf(order));
            SwingRefs.items(list).follow(rows.items());
            for (int round = 0; round < 200; round++) {
                int index = random.nextInt(order.size());
                Part edited = order.get(index);
                list.setSelectedIndex(index);
                table.editCellAt(table.convertRowIndexToView(index), 0);
                ((JTextField) table.getEditorComponent()).setText(String.valueOf(1000 + round));

                Collections.shuffle(order, random);
                rows.items().set(List.copyOf(order));

                assertThat(list.getSelectedValuesList()).containsExactly(edited);
                table.getCellEditor().stopCellEditing();
                assertThat(edited.getWeight()).isEqualTo(1000 + round);
            }
        });
    }

    @Test
    void aShortcutCommitsTheOpenCellEditor() throws Exception {
        onEventThread(() -> {
            PropertyTableModel<Part> rows = model();
            rows.items().set(parts);
            JTable table = new JTable(rows);
            JScrollPane form = new JScrollPane(table);
            for (String typed : List.of("7", "-1", "seven")) {
                table.editCellAt(0, 0);
                ((JTextField) table.getEditorComponent()).setText(typed);

                assertThat(DataContext.commitEdits(form)).isEqualTo(typed.equals("7"));
                assertThat(parts.get(0).getWeight()).isEqualTo(7);
            }
        });
    }

    @Test
    void aCellBehindANullLinkTakesNoEdit() {
        PropertyTableModel<Part> rows = PropertyTableModel.builder(Part.class)
                .editableColumn(
                        "Spare",
                        Integer.class,
                        part -> Part.SPARE_PROPERTY.of(part).then(Part.WEIGHT_PROPERTY))
                .build();
        rows.items().set(parts.subList(0, 2));
        parts.get(1).setSpare(parts.get(2));

        assertThat(rows.isCellEditable(0, 0)).isFalse();
        rows.setValueAt(7, 0, 0);
        assertThat(rows.problem().get()).isEqualTo("cannot be changed");

        assertThat(rows.isCellEditable(1, 0)).isTrue();
        rows.setValueAt(7, 1, 0);
        assertThat(rows.problem().get()).isNull();
        assertThat(parts.get(2).getWeight()).isEqualTo(7);
    }

    @Test
    void theSelectedItemIsRightWhileRowsSortAndMove() throws Exception {
        onEventThread(() -> {
            PropertyTableModel<Part> rows = model();
            rows.items().set(parts.subList(0, 4));
            JTable table = new JTable(rows);
            TableRowSorter<PropertyTableModel<Part>> sorter = new TableRowSorter<>(rows);
            sorter.setSortsOnUpdates(true);
            table.setRowSorter(sorter);
            Part owner = new Part(0);
            owner.setSpare(parts.get(1));
            SwingRefs.selectedItem(table, rows).bind(Part.SPARE_PROPERTY.of(owner), BindingMode.TWO_WAY);
            Log writes = new Log();
            Part.SPARE_PROPERTY.listen(owner, (changed, old, now) -> writes.add(now == null ? null : now.getWeight()));

            sorter.toggleSortOrder(0);
            parts.get(1).setWeight(50);
            assertThat(table.getSelectedRow()).isEqualTo(3);
            rows.items().set(List.of(parts.get(2), parts.get(3)));
            rows.items().set(List.of(parts.get(2), parts.get(1)));
            assertThat(table.getSelectedRow()).isEqualTo(1);
            writes.expect();

            table.setRowSelectionInterval(0, 0);
            writes.expect("2");
        });
    }

    @Test
    void aCellFollowsItsPathAndARefusalShowsAsAProblem() throws Exception {
        onEventThread(() -> {
            PropertyTableModel<Part> rows = model();
            rows.items().set(List.of(parts.get(0), parts.get(1), parts.get(0)));
            Log cells = new Log();
            rows.addTableModelListener(event -> cells.add(event.getFirstRow() + "," + event.getColumn()));

            parts.get(0).setSpare(parts.get(9));
            rows.setValueAt(-1, 1, 0);
            cells.expect("0,1", "2,1");
            assertThat(rows.problem().get()).isEqualTo("must not be negative");

            rows.setValueAt(4, 1, 0);
            cells.expect("1,0");
            assertThat(rows.problem().get()).isNull();
            fails(
                    IllegalArgumentException.class,
                    () -> rows.items().set(Collections.singletonList(null)),
                    "Part",
                    "null");
            assertThat(rows.getRowCount()).isEqualTo(3);
        });
        fails(
                IllegalStateException.class,
                () -> PropertyTableModel.builder(Part.class).editableColumn("Chain", Part.CHAIN_WEIGHT_PROPERTY),
                "Part.chainWeight");
    }

    @Test
    void aRowKeepsNoModelAlive() {
        isCollected(() -> {
            PropertyTableModel<Part> rows = model();
            rows.items().set(parts);
            return rows;
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void newItemsNeverWriteToTheRecord(boolean isList) throws Exception {
        Part owner = new Part(0);
        owner.setSpare(parts.get(3));
        JComboBox<Part> box = new JComboBox<>();
        JList<Part> list = new JList<>();
        PropertyRef<Part> selected = isList ? SwingRefs.selectedItem(list) : SwingRefs.selectedItem(box);
        PropertyRef<List<Part>> items = isList ? SwingRefs.items(list) : SwingRefs.items(box);
        Log writes = new Log();
        Part.SPARE_PROPERTY.listen(owner, writes.listener("spare"));
        onEventThread(() -> selected.bind(Part.SPARE_PROPERTY.of(owner), BindingMode.TWO_WAY));
        Random random = new Random(2);
        for (int round = 0; round < 300; round++) {
            List<Part> next = random.ints(random.nextInt(7), 0, 7)
                    .distinct()
                    .mapToObj(parts::get)
                    .toList();
            onEventThread(() -> items.set(next));
            assertWithMessage("round %s", round)
                    .that(selected.get())
                    .isEqualTo(next.contains(parts.get(3)) ? parts.get(3) : null);
            writes.expect();
        }
    }

    @Test
    void aWritableReferenceGivesAJavaFxProperty() {
        Part part = new Part(1);
        PropertyRef<Integer> weight = Part.WEIGHT_PROPERTY.of(part);
        assertThat(FxRefs.observable(weight.map(n -> -n))).isNotInstanceOf(Property.class);

        Property<Integer> control = new SimpleObjectProperty<>();
        control.bindBidirectional((Property<Integer>) FxRefs.observable(weight));
        System.gc();
        control.setValue(2);
        assertThat(part.getWeight()).isEqualTo(2);
        part.setWeight(3);
        assertThat(control.getValue()).isEqualTo(3);
    }

    @Test
    void aJavaFxPropertyOfAReferenceCanBeBound() {
        Part part = new Part(1);
        Property<Integer> source = new SimpleObjectProperty<>(2);
        isCollected(() -> {
            Property<Integer> forgotten = (Property<Integer>) FxRefs.observable(Part.WEIGHT_PROPERTY.of(part));
            forgotten.bind(source);
            return forgotten;
        });
        source.setValue(3);
        assertThat(part.getWeight()).isEqualTo(3);

        Property<Integer> weight = (Property<Integer>) FxRefs.observable(Part.WEIGHT_PROPERTY.of(part));
        weight.bind(source);
        assertThat(weight.isBound()).isTrue();
        fails(IllegalStateException.class, () -> weight.setValue(4), "Part.weight", "bound");
        weight.unbind();
        source.setValue(5);
        assertThat(part.getWeight()).isEqualTo(3);
        weight.setValue(6);
        assertThat(part.getWeight()).isEqualTo(6);
    }

    @Test
    void aJavaFxPropertyOfAReferenceIsNotBoundOnceItsBindingHasEnded() {
        Part part = new Part(1);
        Property<Integer> weight = (Property<Integer>) FxRefs.observable(Part.WEIGHT_PROPERTY.of(part));
        weight.bind(new SimpleObjectProperty<>(2));

        Part.WEIGHT_PROPERTY.clear(part);

        assertThat(weight.isBound()).isFalse();
        weight.setValue(3);
        assertThat(part.getWeight()).isEqualTo(3);
    }

    @Test
    void aJavaFxValueObservesItsReferenceOnlyWhileItHasListeners() {
        Part part = new Part(1);
        Log log = new Log();
        isCollected(() -> {
            ObservableValue<Integer> weight = FxRefs.observable(Part.WEIGHT_PROPERTY.of(part));
            ChangeListener<Integer> listener = (changed, old, now) -> log.add(old + ">" + now);
            weight.addListener(listener);
            part.setWeight(2);
            weight.removeListener(listener);
            return weight;
        });
        part.setWeight(3);
        log.expect("1>2");
    }
}
