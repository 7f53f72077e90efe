package dev.propwright.benchmarks;

import dev.propwright.benchmarks.subjects.Closed;
import dev.propwright.benchmarks.subjects.FxValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One change through each of many one-way bindings. Every object has a callback, which reads the value. */
@State(Scope.Thread)
public class Bound {
    /** How the bindings are laid out. */
    public enum Shape {
        /** Each has a source of its own. */
        PAIRS,
        /** All have the same source. */
        FAN,
        /** Each target is the next one's source, ten in a row. */
        CHAINS
    }

    @Param({"1000", "10000"})
    public int bindings;

    @Param
    public Shape shape = Shape.PAIRS;

    /** No source keeps its target alive. */
    private final List<Object> targets = new ArrayList<>();

    private FxValue[] javaFx = {};
    private Closed[] generated = {};
    private double next = 1000;

    @Setup
    public void build() {
        javaFx = sources(FxValue::new, (target, source) -> target.value.bind(source.value))
                .toArray(javaFx);
        generated = sources(
                        Closed::new,
                        (target, source) -> Closed.VALUE_PROPERTY.of(target).follow(Closed.VALUE_PROPERTY.of(source)))
                .toArray(generated);
        // Packs the objects together, so that none pays for the garbage between them.
        System.gc();
    }

    private <T> List<T> sources(Supplier<T> maker, BiConsumer<T, T> bind) {
        int perSource = switch (shape) {
            case PAIRS -> 1;
            case FAN -> bindings;
            case CHAINS -> 10;
        };
        List<T> sources = new ArrayList<>();
        for (int made = 0; made < bindings; made += perSource) {
            T source = maker.get();
            sources.add(source);
            for (int i = 0; i < perSource; i++) {
                T target = maker.get();
                targets.add(target);
                bind.accept(target, source);
                source = shape == Shape.CHAINS ? target : source;
            }
        }
        return sources;
    }

    @Benchmark
    public void javaFx() {
        double value = next++;
        for (FxValue source : javaFx) {
            source.value.set(value);
        }
    }

    @Benchmark
    public void generated() {
        double value = next++;
        for (Closed source : generated) {
            source.setValue(value);
        }
    }
}
