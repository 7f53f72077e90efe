package dev.propwright.benchmarks;

import java.util.List;
import java.util.concurrent.AbstractExecutorService;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;

/** Runs JMH's work on JavaFX's application thread. JMH creates it by reflection. */
public final class FxThreadExecutor extends AbstractExecutorService {
    private volatile boolean isShutdown;

    public FxThreadExecutor(int threadCount, String threadName) {
        Platform.startup(() -> {});
    }

    @Override
    public void execute(Runnable task) {
        Platform.runLater(task);
    }

    @Override
    public void shutdown() {
        isShutdown = true;
        Platform.exit();
    }

    @Override
    public List<Runnable> shutdownNow() {
        shutdown();
        return List.of();
    }

    @Override
    public boolean isShutdown() {
        return isShutdown;
    }

    @Override
    public boolean isTerminated() {
        return isShutdown;
    }

    @Override
    public boolean awaitTermination(long timeout, TimeUnit unit) {
        return isShutdown;
    }
}
