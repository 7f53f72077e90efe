package dev.propwright.examples.editor;

import dev.propwright.PropertyBinding;
import dev.propwright.swing.SwingRefs;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** Lays out labelled fields, each with its binding's message beside it. */
final class Form extends JPanel {
    private final List<PropertyBinding> bindings = new ArrayList<>();
    private int rows;

    Form() {
        super(new GridBagLayout());
    }

    void field(String label, Component editor, PropertyBinding binding) {
        JLabel message = new JLabel();
        message.setName(label + " message");
        message.setForeground(new Color(0xdc2626));
        message.setPreferredSize(new Dimension(1, 24));
        SwingRefs.text(message).follow(binding.problem());
        bindings.add(binding);
        row(new JLabel(label), editor, message);
    }

    void row(Component... cells) {
        GridBagConstraints place = new GridBagConstraints();
        place.gridy = rows++;
        place.fill = GridBagConstraints.HORIZONTAL;
        place.insets = new Insets(4, 0, 4, 10);
        for (place.gridx = 0; place.gridx < cells.length; place.gridx++) {
            place.weightx = place.gridx == 2 ? 1 : 0;
            add(cells[place.gridx], place);
        }
    }

    PropertyBinding all() {
        return PropertyBinding.all(bindings);
    }

    static JPanel side(Component... components) {
        JPanel panel = new JPanel(new GridLayout(1, 0, 6, 0));
        Stream.of(components).forEach(panel::add);
        return panel;
    }
}
