package dev.propwright.it.forms;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/** Runs code on a toolkit's thread, and then what the code has posted. */
final class UiThreads {
    private UiThreads() {}

    static void run(Executor thread, Runnable code) {
        CompletableFuture.runAsync(code, thread).join();
        CompletableFuture.runAsync(() -> {}, thread).join();
    }

    static <T> T ask(Executor thread, Supplier<T> code) {
        T result = CompletableFuture.supplyAsync(code, thread).join();
        CompletableFuture.runAsync(() -> {}, thread).join();
        return result;
    }
}
