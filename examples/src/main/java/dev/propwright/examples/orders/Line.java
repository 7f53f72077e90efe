package dev.propwright.examples.orders;

import dev.propwright.annotations.ComputedProperty;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.Validate;

/** One article of an order. */
class Line extends LineBase {
    @DependencyProperty
    private String article;

    @DependencyProperty
    private int quantity;

    @DependencyProperty
    private int price;

    Line(String article, int quantity, int price) {
        this.article = article;
        this.quantity = quantity;
        this.price = price;
    }

    @ComputedProperty(dependsOn = {"quantity", "price"})
    private int computeAmount() {
        return quantity * price;
    }

    @Validate(
            value = {"quantity", "price"},
            message = "must be from 1 to 9999")
    private static boolean isInRange(int number) {
        return number >= 1 && number <= 9999;
    }

    Line copy() {
        return new Line(article, quantity, price);
    }
}
