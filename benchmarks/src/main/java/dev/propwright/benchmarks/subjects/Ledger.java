package dev.propwright.benchmarks.subjects;

/** Lines that share a rate and add up to a total, and postings with a running balance. Both ends have a listener. */
public interface Ledger {
    void setRate(double factor);

    void setLineAmount(int index, double amount);

    void setFirstPosting(double amount);

    double getLastNotifiedValue();
}
