package dev.propwright.benchmarks;

import dev.propwright.benchmarks.subjects.GeneratedModels;
import dev.propwright.benchmarks.subjects.HandWrittenModels;
import dev.propwright.benchmarks.subjects.Model;
import java.util.List;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Writes that use a feature, on six classes at once. Each write is a change that one listener is notified of. */
@State(Scope.Thread)
@OperationsPerInvocation(Features.MODELS)
public class Features {
    static final int MODELS = 240;

    @Param({"generated", "handWritten"})
    public String kind = "";

    private final Model[] models = new Model[MODELS];

    /** JavaFX's two-way binding keeps neither end alive. */
    private final Model[] partners = new Model[MODELS];

    private int next = 1000;

    @Setup
    public void build() {
        List<Supplier<Model>> factories =
                kind.equals("generated") ? GeneratedModels.FACTORIES : HandWrittenModels.FACTORIES;
        for (int i = 0; i < MODELS; i++) {
            models[i] = factories.get(i % factories.size()).get();
            partners[i] = factories.get(i % factories.size()).get();
            models[i].listen(partners[i]);
        }
        System.gc();
    }

    @Benchmark
    public void computed() {
        double value = ++next;
        for (Model model : models) {
            model.writeDependency(value);
        }
    }

    @Benchmark
    public void twoWay() {
        double value = ++next;
        for (Model model : models) {
            model.writeShared(value);
        }
    }

    /** Too high and too low in turn. */
    @Benchmark
    public void clamped() {
        double value = (++next & 1) == 0 ? next : -next;
        for (Model model : models) {
            model.writeClamped(value);
        }
    }
}
