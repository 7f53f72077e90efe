package dev.propwright.examples.editor;

import dev.propwright.annotations.DependencyProperty;

/** A reading that only its worker thread writes. */
public class Sensor extends SensorBase {
    @DependencyProperty(readOnly = true)
    private double load = 64;

    /** Starts the worker, which ends with the program. */
    public void start() {
        Thread worker = new Thread(this::measure, "sensor");
        worker.setDaemon(true);
        worker.start();
    }

    private void measure() {
        for (int tick = 0; !Thread.currentThread().isInterrupted(); tick++) {
            setLoad(64 + 30 * Math.sin(tick / 90.0));
            java.util.concurrent.locks.LockSupport.parkNanos(20_000_000);
        }
    }
}
