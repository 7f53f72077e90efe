package dev.propwright.benchmarks.subjects;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.DoubleBinding;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;

/** A ledger of JavaFX's bindings. Its links are fixed, which spares it the work of following them. */
public final class HandWrittenLedger implements Ledger {
    private final DoubleProperty rate = new SimpleDoubleProperty(1);
    private final List<Row> lines = new ArrayList<>();
    private final List<Row> postings = new ArrayList<>();
    private final DoubleBinding total;
    private double lastNotifiedValue;

    private record Row(DoubleProperty amount, DoubleBinding result) {}

    public HandWrittenLedger(int size) {
        for (int i = 0; i < size; i++) {
            DoubleProperty lineAmount = new SimpleDoubleProperty(1);
            lines.add(new Row(lineAmount, lineAmount.multiply(rate)));
            DoubleProperty amount = new SimpleDoubleProperty(1);
            postings.add(new Row(amount, i == 0 ? amount.add(0) : amount.add(postings.get(i - 1).result)));
        }
        total = Bindings.createDoubleBinding(
                this::computeTotal, lines.stream().map(Row::result).toArray(Observable[]::new));
        total.addListener((observable, oldValue, newValue) -> lastNotifiedValue = newValue.doubleValue());
        postings.get(size - 1)
                .result
                .addListener((observable, oldValue, newValue) -> lastNotifiedValue = newValue.doubleValue());
    }

    private double computeTotal() {
        double sum = 0;
        for (Row line : lines) {
            sum += line.result.get();
        }
        return sum;
    }

    @Override
    public void setRate(double factor) {
        rate.set(factor);
    }

    @Override
    public void setLineAmount(int index, double amount) {
        lines.get(index).amount.set(amount);
    }

    @Override
    public void setFirstPosting(double amount) {
        postings.get(0).amount.set(amount);
    }

    @Override
    public double getLastNotifiedValue() {
        return lastNotifiedValue;
    }
}
