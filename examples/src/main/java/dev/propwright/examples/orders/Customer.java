package dev.propwright.examples.orders;

import dev.propwright.annotations.DependencyProperty;

/** Someone who orders. */
class Customer extends CustomerBase {
    @DependencyProperty
    private String name;

    /** In percent. */
    @DependencyProperty
    private int discount;

    Customer(String name, int discount) {
        this.name = name;
        this.discount = discount;
    }

    @Override
    public String toString() {
        return name + (discount == 0 ? "" : " (" + discount + "% off)");
    }
}
