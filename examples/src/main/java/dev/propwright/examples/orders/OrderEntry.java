package dev.propwright.examples.orders;

import static dev.propwright.BindingMode.TWO_WAY;
import static dev.propwright.swing.SwingRefs.items;
import static dev.propwright.swing.SwingRefs.selectedItem;
import static dev.propwright.swing.SwingRefs.text;

import dev.propwright.DataContext;
import dev.propwright.PropertyBinding;
import dev.propwright.PropertyRef;
import dev.propwright.swing.PropertyTableModel;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.GridLayout;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.ListSelectionModel;

/** A sortable table of orders, and a form for the selected one. No listener copies a value. */
public final class OrderEntry extends JPanel {
    final Shop shop = new Shop();

    final PropertyTableModel<Order> orders = PropertyTableModel.builder(Order.class)
            .column("Order", Order.REFERENCE_PROPERTY)
            .column(
                    "Customer",
                    String.class,
                    order -> Order.CUSTOMER_PROPERTY.of(order).then(Customer.NAME_PROPERTY))
            .column("Total", Order.TOTAL_PROPERTY)
            .build();

    final PropertyTableModel<Line> lines = PropertyTableModel.builder(Line.class)
            .editableColumn("Article", Line.ARTICLE_PROPERTY)
            .editableColumn("Quantity", Line.QUANTITY_PROPERTY)
            .editableColumn("Price", Line.PRICE_PROPERTY)
            .column("Amount", Line.AMOUNT_PROPERTY)
            .build();

    final JTable orderTable = new JTable(orders);
    final JComboBox<Customer> customer = new JComboBox<>();
    final JLabel total = new JLabel();
    final JLabel turnover = new JLabel("", JLabel.TRAILING);
    final JLabel problem = new JLabel();
    final JButton save = new JButton("Save");
    final JButton revert = new JButton("Revert");
    private final JButton addLine = new JButton("Add line");
    private final JTable lineTable = new JTable(lines);
    private final JTextField reference = new JTextField(8);

    /** Makes the page, with some sample orders. */
    public OrderEntry() {
        super(new GridLayout(0, 1, 0, 14));
        orderTable.setAutoCreateRowSorter(true);
        orderTable.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        lineTable.putClientProperty("terminateEditOnFocusLost", true);

        orders.items().follow(Shop.ORDERS_PROPERTY.of(shop));
        selectedItem(orderTable, orders).bind(Shop.SELECTED_PROPERTY.of(shop), TWO_WAY);
        text(turnover).follow(Shop.TURNOVER_PROPERTY.of(shop).map("All orders: %,d"::formatted));

        PropertyRef<Order> draft = Shop.DRAFT_PROPERTY.of(shop);
        items(customer).follow(Shop.CUSTOMERS_PROPERTY.of(shop));
        lines.items().follow(draft.then(Order.LINES_PROPERTY));
        PropertyBinding fields = PropertyBinding.all(List.of(
                text(reference).bind(draft.then(Order.REFERENCE_PROPERTY), TWO_WAY),
                selectedItem(customer).bind(draft.then(Order.CUSTOMER_PROPERTY), TWO_WAY)));
        text(total).follow(draft.then(Order.TOTAL_PROPERTY).map("Total: %,d"::formatted));
        text(problem)
                .follow(PropertyRef.combine(
                        fields.problem(), lines.problem(), (ofField, ofCell) -> ofField != null ? ofField : ofCell));

        addLine.addActionListener(click -> shop.addLine());
        revert.addActionListener(click -> shop.revert());
        save.addActionListener(click -> {
            if (DataContext.commitEdits(this)) {
                shop.save();
            }
        });
        layOut();
    }

    private void layOut() {
        problem.setForeground(new Color(0xdc2626));
        total.setFont(total.getFont().deriveFont(Font.BOLD));
        add(section(new JLabel("Orders"), orderTable, turnover));
        add(section(
                row(FlowLayout.LEADING, new JLabel("Order"), reference, new JLabel("Customer"), customer),
                lineTable,
                row(FlowLayout.TRAILING, problem, total, addLine, save, revert)));
    }

    private static JPanel section(Component above, JTable table, Component below) {
        table.setRowHeight(26);
        JScrollPane scrolling = new JScrollPane(table);
        scrolling.setColumnHeaderView(table.getTableHeader());
        JPanel section = new JPanel(new BorderLayout(0, 8));
        section.add(above, BorderLayout.NORTH);
        section.add(scrolling);
        section.add(below, BorderLayout.SOUTH);
        return section;
    }

    private static JPanel row(int alignment, Component... parts) {
        JPanel row = new JPanel(new FlowLayout(alignment, 8, 0));
        Stream.of(parts).forEach(row::add);
        return row;
    }
}
