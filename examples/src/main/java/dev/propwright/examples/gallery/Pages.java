package dev.propwright.examples.gallery;

import dev.propwright.BindingMode;
import dev.propwright.PropertyStyle;
import dev.propwright.PropertyTransition;
import dev.propwright.examples.controls.DockPanel;
import dev.propwright.examples.controls.EditableContent;
import dev.propwright.examples.controls.Gauge;
import dev.propwright.examples.controls.Theme;
import dev.propwright.examples.editor.MachineEditor;
import dev.propwright.examples.editor.Sensor;
import dev.propwright.examples.orders.OrderEntry;
import dev.propwright.swing.SwingRefs;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.JToggleButton;

/** Builds the examples. */
final class Pages {
    private static final PropertyTransition<Gauge, Double> GLIDE =
            PropertyTransition.of(Gauge.VALUE_PROPERTY, Duration.ofMillis(300));

    private Pages() {}

    static List<Page> all(Sensor sensor) {
        MachineEditor editor = new MachineEditor(sensor);
        OrderEntry orders = new OrderEntry();
        return List.of(
                gauges(),
                dock(),
                theme(),
                editable(),
                new Page(
                        "Bindings",
                        "The form follows its data context. Type a letter as the speed, and save.",
                        editor,
                        editor.loadGauge()),
                new Page(
                        "Orders",
                        "Totals follow the lines and the customer. Sort, edit a quantity, and save.",
                        orders,
                        orders),
                MotionPage.create());
    }

    private static Page gauges() {
        Gauge bound = gauge("bound to the slider", 0);
        JSlider slider = new JSlider(0, 100, 42);
        Gauge.VALUE_PROPERTY.of(bound).bind(SwingRefs.value(slider).map(Integer::doubleValue));
        Gauge clamped = gauge("wants 150, gets 120", 150);
        clamped.setMaximum(120);
        Gauge styled = gauge("styled", 68);
        Gauge plain = gauge("thin, from -50 to 50", -12);
        plain.setMinimum(-50);
        plain.setMaximum(50);
        plain.setThickness(5);
        plain.setColor(new Color(0x7c3aed));
        PropertyStyle.builder(Gauge.class)
                .set(Gauge.COLOR_PROPERTY, new Color(0x059669))
                .set(Gauge.THICKNESS_PROPERTY, 20)
                .when(Gauge.ALARMED_PROPERTY, true, then -> then.set(Gauge.THICKNESS_PROPERTY, 28))
                .build()
                .applyTo(styled);
        DockPanel page = new DockPanel();
        page.dock(slider, DockPanel.Side.BOTTOM);
        page.add(grid(2, bound, clamped, styled, plain));
        return new Page(
                "Gauge", "Coercion, validation, a style and a read-only alarm. Click one to inspect it.", page, styled);
    }

    static Gauge gauge(String caption, double value) {
        Gauge gauge = new Gauge();
        gauge.setCaption(caption);
        gauge.setValue(value);
        GLIDE.applyTo(gauge);
        return gauge;
    }

    private static Page dock() {
        DockPanel dock = new DockPanel();
        int[] tints = {0xdbeafe, 0xdcfce7, 0xfef3c7, 0xfce7f3, 0xede9fe};
        Iterator<Integer> tint = IntStream.of(tints).iterator();
        for (DockPanel.Side side : DockPanel.Side.values()) {
            JLabel tile = new JLabel("", JLabel.CENTER);
            tile.setOpaque(true);
            tile.setBackground(new Color(tint.next()));
            tile.setPreferredSize(new Dimension(110, 70));
            SwingRefs.text(tile).bind(DockPanel.SIDE_PROPERTY.of(tile).map(DockPanel.Side::name));
            dock.dock(tile, side);
        }
        return new Page(
                "Dock panel",
                "Stock labels with an attached side. Click one, and change its side.",
                dock,
                dock.getComponent(2));
    }

    private static Page theme() {
        JPanel own = stockComponents("Sets an accent and a scale of its own");
        JPanel page = grid(1, stockComponents("Inherits the page's accent"), own);
        Theme.setAccent(page, new Color(0x0d9488));
        Theme.setAccent(own, new Color(0xea580c));
        Theme.setFontScale(own, 1.3);
        return new Page("Theme", "Set once on a panel, inherited by stock components. Clear the accent.", page, own);
    }

    private static JPanel stockComponents(String heading) {
        JProgressBar progress = new JProgressBar();
        JSlider slider = new JSlider(0, 100, 60);
        SwingRefs.value(progress).bind(SwingRefs.value(slider));
        JPanel row = new JPanel(new FlowLayout(FlowLayout.LEADING, 6, 0));
        Stream.of(new JButton("Save"), new JTextField("Stock field", 10), new JCheckBox("Remember", true))
                .forEach(row::add);
        JPanel card = new JPanel(new GridLayout(0, 1));
        Stream.of(new JLabel(heading), row, slider, progress).forEach(part -> card.add(centred(part)));
        card.setBorder(BorderFactory.createCompoundBorder(
                BorderFactory.createLineBorder(new Color(0xd1d5db)), BorderFactory.createEmptyBorder(12, 18, 12, 18)));
        return card;
    }

    private static Page editable() {
        JPanel rows = new JPanel(new GridLayout(0, 1, 0, 12));
        List<EditableContent> contents = new ArrayList<>();
        for (String text : List.of("Quarterly report", "Maintenance log", "Spare parts")) {
            JLabel label = new JLabel();
            JTextField field = new JTextField(text);
            SwingRefs.text(label).bind(SwingRefs.text(field));
            EditableContent content = new EditableContent();
            content.setDisplay(label);
            content.setEditor(field);
            JToggleButton edit = new JToggleButton("Edit", contents.size() == 1);
            EditableContent.EDITING_PROPERTY.of(content).bind(SwingRefs.selected(edit), BindingMode.TWO_WAY);
            DockPanel row = new DockPanel();
            row.dock(edit, DockPanel.Side.RIGHT);
            row.add(content);
            rows.add(row);
            contents.add(content);
        }
        DockPanel page = new DockPanel();
        page.dock(rows, DockPanel.Side.TOP);
        return new Page(
                "Editable content",
                "One callback serves three properties, and swaps two contents.",
                page,
                contents.get(1));
    }

    private static JPanel centred(Component part) {
        JPanel cell = new JPanel(new GridBagLayout());
        GridBagConstraints wide = new GridBagConstraints();
        wide.weightx = 1;
        wide.fill = GridBagConstraints.HORIZONTAL;
        cell.add(part, wide);
        return cell;
    }

    static JPanel grid(int columns, Component... cells) {
        JPanel grid = new JPanel(new GridLayout(0, columns, 16, 16));
        Stream.of(cells).forEach(grid::add);
        return grid;
    }
}
