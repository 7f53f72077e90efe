package dev.propwright.benchmarks;

import dev.propwright.benchmarks.subjects.GeneratedLedger;
import dev.propwright.benchmarks.subjects.HandWrittenLedger;
import dev.propwright.benchmarks.subjects.Ledger;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Writes that reach one listener through the computed values of many objects. */
@State(Scope.Thread)
public class Dependencies {
    @Param({"generated", "handWritten"})
    public String kind = "";

    @Param({"200", "2000", "20000"})
    public int size;

    private Ledger ledger = new GeneratedLedger(1);
    private int next = 1000;

    @Setup
    public void build() {
        ledger = kind.equals("generated") ? new GeneratedLedger(size) : new HandWrittenLedger(size);
        System.gc();
    }

    @Benchmark
    public double sharedRate() {
        ledger.setRate(++next);
        return ledger.getLastNotifiedValue();
    }

    @Benchmark
    public double oneLine() {
        ledger.setLineAmount(++next % size, next);
        return ledger.getLastNotifiedValue();
    }

    @Benchmark
    public double runningBalance() {
        ledger.setFirstPosting(++next);
        return ledger.getLastNotifiedValue();
    }
}
