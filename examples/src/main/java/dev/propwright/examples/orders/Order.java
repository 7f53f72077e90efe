package dev.propwright.examples.orders;

import dev.propwright.annotations.ComputedProperty;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.Validate;
import java.util.List;

/** Its total follows its lines and its customer. */
class Order extends OrderBase {
    @DependencyProperty
    private String reference;

    @DependencyProperty
    private Customer customer;

    @DependencyProperty
    private List<Line> lines;

    Order(String reference, Customer customer, List<Line> lines) {
        this.reference = reference;
        this.customer = customer;
        this.lines = lines;
    }

    @ComputedProperty(dependsOn = {"lines.amount", "customer.discount"})
    private long computeTotal() {
        return lines.stream().mapToLong(Line::getAmount).sum() * (100 - customer.getDiscount()) / 100;
    }

    @Validate(value = "reference", message = "must not be blank")
    private static boolean isGiven(String reference) {
        return !reference.isBlank();
    }

    /** A copy to edit. */
    Order draft() {
        return new Order(reference, customer, lines.stream().map(Line::copy).toList());
    }

    void take(Order draft) {
        setReference(draft.reference);
        setCustomer(draft.customer);
        setLines(draft.draft().lines);
    }
}
