package dev.propwright.it.bindings;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.propwright.BindingMode;
import dev.propwright.DataContext;
import dev.propwright.PropertyRef;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.it.support.Checks;
import dev.propwright.swing.SwingRefs;
import java.awt.EventQueue;
import java.text.NumberFormat;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.ButtonGroup;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JFormattedTextField;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SpinnerNumberModel;
import net.jqwik.api.ForAll;

/** User edits, model writes and record switches in any order: each record ends with exactly the edits made on it. */
class FormTest {
    private static final List<String> WORDS = List.of("a", "b", "c");

    static class Cell extends FormTest_CellBase {
        @DependencyProperty
        private Object value;
    }

    /** A record with one value for each field. */
    private record Row(List<Cell> cells) {}

    /**
     * One kind of component.
     *
     * @param typed what a user can enter
     * @param stored what else a record may hold
     */
    private record Field<T>(String name, PropertyRef<T> ref, Consumer<T> user, List<T> typed, List<T> stored) {
        @SuppressWarnings("unchecked")
        void bind(PropertyRef<?> source) {
            ref.bind((PropertyRef<T>) source, BindingMode.TWO_WAY);
        }

        Object any(Random random) {
            int index = random.nextInt(typed.size() + stored.size());
            return index < typed.size() ? typed.get(index) : stored.get(index - typed.size());
        }

        /** Returns what was entered, or null if the component showed that already. */
        Object edit(Random random) {
            T value = typed.get(random.nextInt(typed.size()));
            if (value.equals(ref.get())) {
                return null;
            }
            user.accept(value);
            return value;
        }
    }

    private static List<Field<?>> fields() {
        List<String> strangers = Arrays.asList(null, "not offered");
        List<Integer> numbers = List.of(0, 1, 2);
        List<Integer> none = Collections.singletonList(null);
        JTextField text = new JTextField();
        JTextField committed = new JTextField();
        JCheckBox box = new JCheckBox();
        JComboBox<String> combo = new JComboBox<>(WORDS.toArray(new String[0]));
        JList<String> list = new JList<>(WORDS.toArray(new String[0]));
        Map<String, JRadioButton> radios = new TreeMap<>();
        ButtonGroup group = new ButtonGroup();
        JTabbedPane tabs = new JTabbedPane();
        for (String word : WORDS) {
            group.add(radios.computeIfAbsent(word, label -> new JRadioButton(label)));
            tabs.addTab(word, new JLabel());
        }
        JSlider slider = new JSlider(0, 2);
        JSpinner spinner = new JSpinner(new SpinnerNumberModel(0, 0, 2, 1));
        JFormattedTextField formatted = new JFormattedTextField(NumberFormat.getIntegerInstance());
        JTable table = new JTable(3, 1);
        return List.of(
                new Field<>("text", SwingRefs.text(text), text::setText, WORDS, strangers),
                new Field<>("committed", SwingRefs.committedText(committed), committed::setText, WORDS, strangers),
                new Field<>(
                        "box",
                        SwingRefs.selected(box),
                        on -> box.doClick(0),
                        List.of(true, false),
                        Collections.singletonList(null)),
                new Field<>("combo", SwingRefs.selectedItem(combo), combo::setSelectedItem, WORDS, strangers),
                new Field<>(
                        "list",
                        SwingRefs.selectedItem(list),
                        word -> list.setSelectedValue(word, false),
                        WORDS,
                        strangers),
                new Field<>(
                        "radios",
                        SwingRefs.choice(radios),
                        word -> radios.get(word).doClick(0),
                        WORDS,
                        strangers),
                new Field<>("slider", SwingRefs.value(slider), slider::setValue, numbers, Arrays.asList(null, 9)),
                new Field<>(
                        "spinner",
                        SwingRefs.value(spinner, Integer.class),
                        spinner::setValue,
                        numbers,
                        Arrays.asList(null, 9)),
                new Field<>(
                        "formatted",
                        SwingRefs.value(formatted, Integer.class),
                        number -> type(formatted, number),
                        numbers,
                        none),
                new Field<>(
                        "tabs", SwingRefs.selectedIndex(tabs), tabs::setSelectedIndex, numbers, Arrays.asList(null, 9)),
                new Field<>(
                        "table",
                        SwingRefs.selectedIndex(table),
                        row -> table.setRowSelectionInterval(row, row),
                        numbers,
                        Arrays.asList(null, 9)));
    }

    private static void type(JFormattedTextField field, int number) {
        field.setText(String.valueOf(number));
        try {
            field.commitEdit();
        } catch (ParseException e) {
            throw new AssertionError(e);
        }
    }

    /** One form, its records, and what they ought to hold. */
    private static final class Session {
        final Random random;
        final List<Field<?>> fields = fields();
        final JPanel form = new JPanel();
        final List<Row> rows = new ArrayList<>();
        final Object[][] expected = new Object[3][fields.size()];
        final List<String> steps = new ArrayList<>();
        int shown;

        Session(long seed) {
            random = new Random(seed);
            for (int row = 0; row < expected.length; row++) {
                rows.add(new Row(Stream.generate(Cell::new).limit(fields.size()).toList()));
                for (int field = 0; field < fields.size(); field++) {
                    write(row, field);
                }
            }
            DataContext.set(form, rows.get(0));
            IntStream.range(0, fields.size())
                    .forEach(i -> fields.get(i)
                            .bind(DataContext.of(form, Row.class)
                                    .flatMap(row -> Cell.VALUE_PROPERTY.of(row.cells.get(i)))));
        }

        void write(int row, int field) {
            Object value = fields.get(field).any(random);
            // Writing what is there is no change, and leaves an edit that is on its way.
            if (!Objects.equals(value, rows.get(row).cells.get(field).getValue())) {
                expected[row][field] = value;
                rows.get(row).cells.get(field).setValue(value);
                steps.add("write " + row + " " + fields.get(field).name + "=" + value);
            }
        }

        void step() {
            int field = random.nextInt(fields.size());
            switch (random.nextInt(4)) {
                case 0 -> write(random.nextInt(rows.size()), field);
                case 1 -> {
                    shown = random.nextInt(rows.size());
                    steps.add("show " + shown);
                    DataContext.set(form, rows.get(shown));
                }
                default -> {
                    Object entered = fields.get(field).edit(random);
                    steps.add("edit " + fields.get(field).name + "=" + entered);
                    expected[shown][field] = entered != null ? entered : expected[shown][field];
                }
            }
        }

        void check() {
            for (int row = 0; row < rows.size(); row++) {
                for (int field = 0; field < fields.size(); field++) {
                    assertWithMessage("%s of %s after %s", fields.get(field).name, row, steps)
                            .that(rows.get(row).cells.get(field).getValue())
                            .isEqualTo(expected[row][field]);
                }
            }
        }
    }

    @net.jqwik.api.Property(seed = "7", tries = 150)
    void eachRecordEndsWithTheEditsMadeOnIt(@ForAll long seed) throws Exception {
        Session session = CompletableFuture.supplyAsync(() -> new Session(seed), EventQueue::invokeLater)
                .join();
        for (int event = 0; event < 20; event++) {
            // Several steps in one event leave an edit unreported when the next step comes.
            Checks.onEventThread(
                    () -> IntStream.rangeClosed(0, session.random.nextInt(4)).forEach(i -> session.step()));
        }
        Checks.onEventThread(() -> DataContext.set(session.form, null));
        session.check();
    }
}
