package dev.propwright.examples.gallery;

import dev.propwright.PropertyKey;
import dev.propwright.Registration;
import dev.propwright.examples.controls.DockPanel;
import dev.propwright.examples.controls.Theme;
import java.awt.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.table.AbstractTableModel;

/** The properties of one component as a table. It knows no control: all it shows comes from the keys. */
final class PropertyRows extends AbstractTableModel {
    private static final List<String> COLUMNS = List.of("Property", "Value", "Default", "Origin", "Flags");

    private final List<PropertyKey<Component, Object>> keys = new ArrayList<>();
    private final List<Registration> listening = new ArrayList<>();
    private final Consumer<String> onProblem;
    private Component subject = new JLabel();

    PropertyRows(Consumer<String> onProblem) {
        this.onProblem = onProblem;
    }

    @SuppressWarnings("unchecked")
    void show(Component component) {
        listening.forEach(Registration::close);
        listening.clear();
        keys.clear();
        subject = component;
        Stream<PropertyKey<?, ?>> attached = Stream.of(DockPanel.class, Theme.class)
                .flatMap(owner -> PropertyKey.allOf(owner).stream())
                .filter(PropertyKey::isAttached);
        Stream.concat(PropertyKey.allOf(component.getClass()).stream(), attached)
                .distinct()
                .forEach(key -> keys.add((PropertyKey<Component, Object>) key));
        keys.forEach(key -> listening.add(key.listen(component, (target, old, now) -> refresh())));
        fireTableDataChanged();
    }

    void clear(int row) {
        change(() -> keys.get(row).clear(subject));
    }

    @Override
    public int getRowCount() {
        return keys.size();
    }

    @Override
    public int getColumnCount() {
        return COLUMNS.size();
    }

    @Override
    public String getColumnName(int column) {
        return COLUMNS.get(column);
    }

    @Override
    public Object getValueAt(int row, int column) {
        PropertyKey<Component, Object> key = keys.get(row);
        return switch (column) {
            case 0 -> key.isAttached() ? key.toString() : key.name();
            case 1 -> Values.show(key.get(subject));
            case 2 -> Values.show(key.defaultValue(subject));
            case 3 -> key.origin(subject).name().toLowerCase(Locale.ROOT);
            default -> flags(key);
        };
    }

    @Override
    public boolean isCellEditable(int row, int column) {
        return column == 1
                && !keys.get(row).isReadOnly()
                && Values.canParse(keys.get(row).type());
    }

    @Override
    public void setValueAt(Object text, int row, int column) {
        change(() -> keys.get(row).set(subject, Values.parse(keys.get(row).type(), text.toString())));
    }

    private void change(Runnable write) {
        try {
            write.run();
            onProblem.accept("");
        } catch (IllegalArgumentException | IllegalStateException refused) {
            onProblem.accept(String.valueOf(refused.getMessage()));
        }
        // An origin can change while the value stays, and no listener hears of that.
        refresh();
    }

    private void refresh() {
        fireTableRowsUpdated(0, keys.size() - 1);
    }

    private static String flags(PropertyKey<?, ?> key) {
        Stream<String> options = Stream.of(key.inherits() ? "inherits" : "", key.isReadOnly() ? "read-only" : "");
        return Stream.concat(
                        key.affects().stream()
                                .map(flag ->
                                        flag.name().toLowerCase(Locale.ROOT).replace('_', ' ')),
                        options)
                .filter(flag -> !flag.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
