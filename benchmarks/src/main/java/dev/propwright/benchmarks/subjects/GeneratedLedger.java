package dev.propwright.benchmarks.subjects;

import dev.propwright.annotations.ComputedProperty;
import dev.propwright.annotations.DependencyProperty;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A ledger of computed properties with paths. */
public final class GeneratedLedger implements Ledger {
    private final Rate rate = new Rate();
    private final Order order = new Order();
    private final List<Posting> postings = new ArrayList<>();
    private double lastNotifiedValue;

    static final class Rate extends GeneratedLedger_RateBase {
        @DependencyProperty
        private double factor = 1;
    }

    static final class Line extends GeneratedLedger_LineBase {
        @DependencyProperty
        private Rate rate;

        @DependencyProperty
        private double amount = 1;

        Line(Rate rate) {
            this.rate = rate;
        }

        @ComputedProperty(dependsOn = {"amount", "rate.factor"})
        private double computePrice() {
            return amount * rate.getFactor();
        }
    }

    static final class Order extends GeneratedLedger_OrderBase {
        @DependencyProperty
        private List<Line> lines = List.of();

        @ComputedProperty(dependsOn = "lines.price")
        private double computeTotal() {
            double sum = 0;
            for (Line line : lines) {
                sum += line.getPrice();
            }
            return sum;
        }
    }

    static final class Posting extends GeneratedLedger_PostingBase {
        @DependencyProperty
        private @Nullable Posting previous;

        @DependencyProperty
        private double amount = 1;

        @ComputedProperty(dependsOn = {"amount", "previous.balance"})
        private double computeBalance() {
            return previous == null ? amount : amount + previous.getBalance();
        }
    }

    public GeneratedLedger(int size) {
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            lines.add(new Line(rate));
            postings.add(new Posting());
            postings.get(i).setPrevious(i == 0 ? null : postings.get(i - 1));
        }
        order.setLines(lines);
        Order.TOTAL_PROPERTY.listen(order, (target, oldValue, newValue) -> lastNotifiedValue = newValue);
        Posting.BALANCE_PROPERTY.listen(
                postings.get(size - 1), (target, oldValue, newValue) -> lastNotifiedValue = newValue);
    }

    @Override
    public void setRate(double factor) {
        rate.setFactor(factor);
    }

    @Override
    public void setLineAmount(int index, double amount) {
        order.getLines().get(index).setAmount(amount);
    }

    @Override
    public void setFirstPosting(double amount) {
        postings.get(0).setAmount(amount);
    }

    @Override
    public double getLastNotifiedValue() {
        return lastNotifiedValue;
    }
}
