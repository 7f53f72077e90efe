package dev.propwright.benchmarks;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Each invocation goes over many objects, since one read is too short to time. */
@State(Scope.Thread)
@OperationsPerInvocation(Batch.SIZE)
public abstract class Batch {
    static final int SIZE = 1000;

    /** Packs the objects together, so that none pays for the garbage that its preparation left between them. */
    @Setup
    public void compact() {
        System.gc();
    }

    static <T> T[] many(IntFunction<T[]> array, Supplier<T> maker, Consumer<T> prepare) {
        T[] all = array.apply(SIZE);
        for (int i = 0; i < SIZE; i++) {
            all[i] = maker.get();
            prepare.accept(all[i]);
        }
        return all;
    }
}
