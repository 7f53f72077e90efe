package dev.propwright.it.forms;

import static dev.propwright.it.forms.Editor.upTo;

import dev.propwright.BindingMode;
import dev.propwright.PropertyRef;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.OnChanged;
import dev.propwright.swing.PropertyTableModel;
import dev.propwright.swing.SwingRefs;
import java.awt.event.FocusEvent;
import java.text.NumberFormat;
import java.text.ParseException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.Vector;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javax.swing.ButtonGroup;
import javax.swing.DefaultBoundedRangeModel;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListModel;
import javax.swing.JComboBox;
import javax.swing.JFormattedTextField;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JRadioButton;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SpinnerNumberModel;
import javax.swing.table.DefaultTableModel;
import javax.swing.table.TableRowSorter;

/** Swing's components, and controls that are made of them. */
@SuppressWarnings({"serial", "JdkObsolete"})
final class SwingEditors {
    private SwingEditors() {}

    @DependencyObject(extending = JPanel.class)
    static class Counter extends SwingEditors_CounterBase {
        @DependencyProperty
        private int count;

        final JTextField field = new JTextField();

        Counter() {
            add(field);
            SwingRefs.committedText(field).bind(COUNT_PROPERTY.of(this).convert(Editor.number()), BindingMode.TWO_WAY);
        }
    }

    /** Its inner control is bound to another property than the one that the form binds. */
    @DependencyObject(extending = JPanel.class)
    static class Nested extends SwingEditors_NestedBase {
        @DependencyProperty
        private int value;

        @DependencyProperty
        private int part;

        final Counter counter = new Counter();

        Nested() {
            add(counter);
            Counter.COUNT_PROPERTY.of(counter).bind(PART_PROPERTY.of(this), BindingMode.TWO_WAY);
        }

        private boolean isSplitting;

        @OnChanged("value")
        private void split(int now) {
            isSplitting = true;
            setPart(now);
            isSplitting = false;
        }

        @OnChanged("part")
        private void join(int now) {
            if (!isSplitting) {
                setValue(now);
            }
        }
    }

    static List<Editor> all() {
        JTextField text = new JTextField();
        JTextField committed = new JTextField();
        Counter counter = new Counter();
        Nested nested = new Nested();
        JTextField deep = nested.counter.field;
        JFormattedTextField formatted = new JFormattedTextField(NumberFormat.getIntegerInstance());
        JSlider slider = new JSlider(0, 4);
        return List.of(
                Editor.ofText("text", text, SwingRefs.text(text)).typing(text::setText),
                Editor.ofText("committed", committed, SwingRefs.committedText(committed))
                        .typing(committed::setText, committed::postActionEvent, () -> leave(committed)),
                new Editor("counter", counter, Counter.COUNT_PROPERTY.of(counter)::bind, counter.field::getText)
                        .typing(counter.field::setText, counter.field::postActionEvent)
                        .composite(),
                new Editor("nested", nested, Nested.VALUE_PROPERTY.of(nested)::bind, deep::getText)
                        .typing(deep::setText, () -> leave(deep))
                        .composite(),
                new Editor("formatted", formatted, SwingRefs.value(formatted, Integer.class)::bind, formatted::getText)
                        .typing(formatted::setText, () -> commit(formatted)),
                Editor.of("slider", slider, SwingRefs.value(slider))
                        .choosing(slider::setValue)
                        .refilling(
                                slider::setMaximum,
                                limit -> slider.setModel(new DefaultBoundedRangeModel(0, 0, 0, limit))),
                spinner(),
                combo(false),
                combo(true),
                editableCombo(),
                comboOfItems(),
                list(),
                listOfItems(),
                tableOfRows(),
                tabs(),
                table(),
                radios());
    }

    static void leave(JTextField field) {
        Stream.of(field.getFocusListeners())
                .forEach(listener -> listener.focusLost(new FocusEvent(field, FocusEvent.FOCUS_LOST)));
    }

    static void commit(JFormattedTextField field) {
        try {
            field.commitEdit();
        } catch (ParseException e) {
            throw new AssertionError(e);
        }
    }

    static JFormattedTextField fieldOf(JSpinner spinner) {
        return ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField();
    }

    private static Editor spinner() {
        JSpinner spinner = new JSpinner(new SpinnerNumberModel(0, 0, 4, 1));
        return new Editor(
                        "spinner",
                        spinner,
                        SwingRefs.value(spinner, Integer.class)::bind,
                        () -> fieldOf(spinner).getText())
                .typing(text -> fieldOf(spinner).setText(text), () -> commit(fieldOf(spinner)))
                .refilling(limit -> spinner.setModel(new SpinnerNumberModel(0, 0, limit, 1)));
    }

    private static DefaultComboBoxModel<Integer> model(int limit, boolean isSubclassed) {
        Vector<Integer> items = new Vector<>(upTo(limit));
        return !isSubclassed
                ? new DefaultComboBoxModel<>(items)
                : new DefaultComboBoxModel<>(items) {
                    @Override
                    public void setSelectedItem(Object item) {
                        if (!"---".equals(item)) {
                            super.setSelectedItem(item);
                        }
                    }
                };
    }

    private static Editor combo(boolean isSubclassed) {
        JComboBox<Integer> box = new JComboBox<>(model(4, isSubclassed));
        return Editor.of(isSubclassed ? "combo by its model" : "combo", box, SwingRefs.selectedItem(box))
                .choosing(value -> {
                    if (isSubclassed) {
                        box.getModel().setSelectedItem(value);
                    } else {
                        box.setSelectedItem(value);
                    }
                })
                .choosingLate(isSubclassed)
                .refilling(
                        limit -> box.setModel(model(limit, isSubclassed)),
                        limit -> {
                            box.removeAllItems();
                            upTo(limit).forEach(box::addItem);
                        },
                        limit -> {
                            while (box.getItemCount() > 0) {
                                box.removeItemAt(box.getItemCount() / 2);
                            }
                            upTo(limit).forEach(item -> box.insertItemAt(item, item));
                        })
                .refillStartsLikeAChoice(2);
    }

    private static Editor editableCombo() {
        JComboBox<Integer> box = new JComboBox<>(model(4, false));
        box.setEditable(true);
        JTextField field = (JTextField) box.getEditor().getEditorComponent();
        return new Editor("editable combo", box, SwingRefs.selectedItem(box)::bind, field::getText)
                .choosing(box::setSelectedItem);
    }

    /** Ways to replace a list of items. The numbers are the same objects each time. */
    private static IntConsumer[] replacing(PropertyRef<List<Integer>> items) {
        items.set(upTo(4));
        return new IntConsumer[] {
            limit -> items.set(upTo(limit)),
            limit -> items.set(
                    upTo(limit).stream().sorted(Comparator.reverseOrder()).toList()),
            limit -> {
                items.set(List.of());
                items.set(upTo(limit));
            }
        };
    }

    private static Editor comboOfItems() {
        JComboBox<Integer> box = new JComboBox<>();
        return Editor.of("combo of items", box, SwingRefs.selectedItem(box))
                .choosing(box::setSelectedItem)
                .refilling(replacing(SwingRefs.items(box)));
    }

    private static Editor listOfItems() {
        JList<Integer> list = new JList<>();
        return Editor.of("list of items", list, SwingRefs.selectedItem(list))
                .choosing(item -> list.setSelectedValue(item, false))
                .refilling(replacing(SwingRefs.items(list)))
                .overrulingListeners();
    }

    private static Editor tableOfRows() {
        PropertyTableModel<Integer> rows = PropertyTableModel.builder(Integer.class)
                .column("Number", Integer.class, number -> SwingRefs.value(new JProgressBar(number, number)))
                .build();
        JTable table = new JTable(rows);
        table.setAutoCreateRowSorter(true);
        return Editor.of("table of rows", table, SwingRefs.selectedItem(table, rows))
                .choosing(item -> {
                    int row = table.convertRowIndexToView(rows.items().get().indexOf(item));
                    table.setRowSelectionInterval(row, row);
                })
                .refilling(replacing(rows.items()));
    }

    private static Editor list() {
        JList<Integer> list = new JList<>(new Vector<>(upTo(4)));
        DefaultListModel<Integer> items = new DefaultListModel<>();
        return Editor.of("list", list, SwingRefs.selectedItem(list))
                .choosing(list::setSelectedIndex)
                .refilling(limit -> list.setListData(new Vector<>(upTo(limit))), limit -> {
                    if (list.getModel() != items) {
                        list.setModel(items);
                    }
                    while (!items.isEmpty()) {
                        items.remove(0);
                    }
                    items.addAll(upTo(limit));
                });
    }

    private static Editor tabs() {
        JTabbedPane tabs = new JTabbedPane();
        IntConsumer fill = limit -> upTo(limit).forEach(i -> tabs.addTab("Page", new JLabel()));
        fill.accept(4);
        return Editor.of("tabs", tabs, SwingRefs.selectedIndex(tabs))
                .choosing(tabs::setSelectedIndex)
                .refilling(
                        limit -> {
                            tabs.removeAll();
                            fill.accept(limit);
                        },
                        limit -> {
                            while (tabs.getTabCount() > 0) {
                                tabs.removeTabAt(0);
                            }
                            upTo(limit).forEach(i -> tabs.insertTab("Page", null, new JLabel(), null, 0));
                        })
                .refillStartsLikeAChoice(0)
                .overrulingListeners();
    }

    private static Editor table() {
        JTable table = new JTable(5, 1);
        IntConsumer resize = limit -> ((DefaultTableModel) table.getModel()).setRowCount(limit + 1);
        return Editor.of("table", table, SwingRefs.selectedIndex(table))
                .choosing(row -> table.setRowSelectionInterval(
                        table.convertRowIndexToView(row), table.convertRowIndexToView(row)))
                .refilling(
                        resize,
                        resize.andThen(limit -> ((DefaultTableModel) table.getModel()).fireTableDataChanged()),
                        resize.andThen(limit -> ((DefaultTableModel) table.getModel()).moveRow(0, 0, limit)),
                        resize.andThen(limit -> table.setRowSorter(new TableRowSorter<>(table.getModel()))),
                        limit -> {
                            table.setRowSorter(null);
                            table.setModel(new DefaultTableModel(limit + 1, 1));
                        });
    }

    private static Editor radios() {
        JPanel panel = new JPanel();
        ButtonGroup group = new ButtonGroup();
        Map<Integer, JRadioButton> buttons = new TreeMap<>();
        upTo(4).forEach(i ->
                group.add((JRadioButton) panel.add(buttons.computeIfAbsent(i, unused -> new JRadioButton()))));
        return Editor.of("radios", panel, SwingRefs.choice(buttons))
                .choosing(i -> buttons.get(i).doClick(0))
                .overrulingListeners();
    }
}
