package dev.propwright.examples.gallery;

import dev.propwright.examples.controls.DockPanel;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.table.DefaultTableCellRenderer;

/** Shows a component's properties live, and lets them be edited and cleared. */
final class Inspector extends DockPanel {
    private final JLabel heading = Gallery.heading("", 15);
    private final JLabel problem = new JLabel(" ");
    final PropertyRows rows = new PropertyRows(text -> problem.setText(text + " "));
    private final JTable table = new JTable(rows);

    Inspector() {
        table.setRowHeight(28);
        table.setShowHorizontalLines(true);
        table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        table.putClientProperty("terminateEditOnFocusLost", true);
        ((DefaultTableCellRenderer) table.getTableHeader().getDefaultRenderer()).setHorizontalAlignment(JLabel.LEADING);
        int[] widths = {125, 100, 80, 70, 135};
        for (int column = 0; column < widths.length; column++) {
            table.getColumnModel().getColumn(column).setPreferredWidth(widths[column]);
        }
        JScrollPane scroll = new JScrollPane(table);
        scroll.setColumnHeaderView(table.getTableHeader());
        scroll.setPreferredSize(new Dimension(520, 0));

        JButton clear = new JButton("Clear local value");
        clear.setEnabled(false);
        table.getSelectionModel().addListSelectionListener(event -> clear.setEnabled(table.getSelectedRow() >= 0));
        clear.addActionListener(event -> rows.clear(table.getSelectedRow()));
        problem.setForeground(new Color(0xdc2626));
        DockPanel footer = new DockPanel();
        footer.dock(clear, Side.RIGHT);
        footer.add(Gallery.note("Double-click a value to edit it."));

        dock(heading, Side.TOP);
        dock(footer, Side.BOTTOM);
        dock(problem, Side.BOTTOM);
        add(scroll);
    }

    void inspect(Component component) {
        table.removeEditor();
        heading.setText("Inspector: " + component.getClass().getSimpleName());
        problem.setText(" ");
        rows.show(component);
    }
}
