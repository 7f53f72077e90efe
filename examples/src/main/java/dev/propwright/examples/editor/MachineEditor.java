package dev.propwright.examples.editor;

import static dev.propwright.BindingMode.TWO_WAY_EXPLICIT;
import static dev.propwright.swing.SwingRefs.choice;
import static dev.propwright.swing.SwingRefs.enabled;
import static dev.propwright.swing.SwingRefs.selected;
import static dev.propwright.swing.SwingRefs.selectedItem;
import static dev.propwright.swing.SwingRefs.text;

import dev.propwright.DataContext;
import dev.propwright.PropertyBinding;
import dev.propwright.PropertyRef;
import dev.propwright.ValueConverter;
import dev.propwright.examples.controls.Gauge;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.text.NumberFormat;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.ListSelectionModel;

/** A list of records and a form for the selected one: one line for each field. */
public final class MachineEditor extends JPanel {
    private static final ValueConverter<Integer, String> NUMBER =
            ValueConverter.number(Integer.class, NumberFormat.getIntegerInstance());
    private static final ValueConverter<LocalDate, String> DATE =
            ValueConverter.of(day -> Objects.toString(day, ""), MachineEditor::parseDate);

    final JList<Machine> machines = new JList<>(new Machine[] {
        new Machine("Lathe", 1200, LocalDate.of(2027, 3, 1), Machine.Material.METAL),
        new Machine("Band saw", 800, LocalDate.of(2027, 1, 15), Machine.Material.WOOD),
        new Machine("Drill press", 2400, LocalDate.of(2027, 6, 30), Machine.Material.PLASTIC)
    });
    final Form form = new Form();
    final JTextField name = new JTextField(12);
    final JTextField speed = new JTextField();
    final JTextField service = new JTextField();
    final JButton save = new JButton("Save");
    final JButton revert = new JButton("Revert");
    private final JComboBox<Machine.Material> material = new JComboBox<>(Machine.Material.values());
    private final JRadioButton day = new JRadioButton("Day");
    private final JRadioButton night = new JRadioButton("Night");
    private final JCheckBox online = new JCheckBox("Online");
    private final Gauge load = new Gauge();

    /**
     * Makes the editor.
     *
     * @param sensor what its gauge shows, from a worker thread
     */
    public MachineEditor(Sensor sensor) {
        super(new BorderLayout(20, 0));
        DataContext.bind(form, selectedItem(machines));
        PropertyRef<Machine> machine = DataContext.of(form, Machine.class);
        PropertyRef<Machine.Shift> shift = choice(Map.of(Machine.Shift.DAY, day, Machine.Shift.NIGHT, night));

        form.field("Name", name, edit(text(name), machine.then(Machine.NAME_PROPERTY)));
        form.field(
                "Speed",
                speed,
                edit(text(speed), machine.then(Machine.SPEED_PROPERTY).convert(NUMBER)));
        form.field(
                "Service",
                service,
                edit(text(service), machine.then(Machine.SERVICE_PROPERTY).convert(DATE)));
        form.field("Material", material, edit(selectedItem(material), machine.then(Machine.MATERIAL_PROPERTY)));
        form.field("Shift", Form.side(day, night), edit(shift, machine.then(Machine.SHIFT_PROPERTY)));
        form.field("", online, edit(selected(online), machine.then(Machine.ONLINE_PROPERTY)));

        PropertyBinding all = form.all();
        enabled(save).follow(all.edited());
        enabled(revert).follow(all.edited());
        save.addActionListener(click -> all.updateSource());
        save.addActionListener(click -> machines.repaint());
        revert.addActionListener(click -> all.updateTarget());
        Gauge.VALUE_PROPERTY.of(load).bind(Sensor.LOAD_PROPERTY.of(sensor));
        layOut();
    }

    private static LocalDate parseDate(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("write it as 2027-01-31", e);
        }
    }

    private static <T> PropertyBinding edit(PropertyRef<T> field, PropertyRef<T> value) {
        return field.bind(value, TWO_WAY_EXPLICIT);
    }

    private void layOut() {
        Stream.of(day, night).forEach(new ButtonGroup()::add);
        form.row(new JLabel(), Form.side(save, revert));
        load.setCaption("load, from a worker");
        machines.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        machines.setSelectedIndex(0);
        machines.setFixedCellHeight(30);
        JScrollPane list = new JScrollPane(machines);
        list.setPreferredSize(new Dimension(120, 0));
        JPanel detail = new JPanel(new BorderLayout(0, 20));
        detail.add(form, BorderLayout.NORTH);
        detail.add(load);
        add(list, BorderLayout.WEST);
        add(detail);
    }

    /** {@return the gauge, for the inspector to start on} */
    public Gauge loadGauge() {
        return load;
    }
}
