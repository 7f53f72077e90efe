package dev.propwright.examples.orders;

import dev.propwright.annotations.ComputedProperty;
import dev.propwright.annotations.DependencyProperty;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The page's model. The form edits a draft of the selected order, so that Revert also takes back its lines. */
class Shop extends ShopBase {
    @DependencyProperty
    private List<Customer> customers =
            List.of(new Customer("Harbour Cafe", 0), new Customer("Mill Bakery", 10), new Customer("Town Library", 25));

    @DependencyProperty
    private List<Order> orders = List.of(
            new Order(
                    "A-1041",
                    customers.get(1),
                    List.of(new Line("Oak table", 2, 450), new Line("Chair", 8, 75), new Line("Lamp", 3, 40))),
            new Order("A-1042", customers.get(0), List.of(new Line("Bar stool", 6, 60))),
            new Order("A-1043", customers.get(2), List.of(new Line("Shelf", 12, 120), new Line("Lamp", 4, 40))));

    @DependencyProperty
    private @Nullable Order selected = orders.get(0);

    @ComputedProperty(dependsOn = "orders.total")
    private long computeTurnover() {
        return orders.stream().mapToLong(Order::getTotal).sum();
    }

    @ComputedProperty(dependsOn = "selected")
    private @Nullable Order computeDraft() {
        return selected == null ? null : selected.draft();
    }

    void save() {
        Order draft = getDraft();
        if (selected != null && draft != null) {
            selected.take(draft);
        }
    }

    void revert() {
        DRAFT_PROPERTY.coerce(this);
    }

    void addLine() {
        Order draft = getDraft();
        if (draft != null) {
            draft.setLines(Stream.concat(draft.getLines().stream(), Stream.of(new Line("New article", 1, 1)))
                    .toList());
        }
    }
}
