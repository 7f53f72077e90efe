package dev.propwright.swing.internal;

import dev.propwright.FrameClock;
import dev.propwright.internal.toolkit.SharedClock;
import javax.swing.Timer;

/** Frames from a Swing timer. */
final class SwingClock extends SharedClock {
    static final FrameClock INSTANCE = new SwingClock();

    private static final int MILLIS_PER_FRAME = 16;

    private final Timer timer = new Timer(MILLIS_PER_FRAME, event -> tick());

    private SwingClock() {}

    @Override
    protected void startTimer() {
        timer.start();
    }

    @Override
    protected void stopTimer() {
        timer.stop();
    }
}
