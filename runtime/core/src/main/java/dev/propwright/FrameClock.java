package dev.propwright;

/**
 * Drives transitions. Swing and JavaFX have their own. Implement it for objects outside a toolkit, or to step through a
 * transition in a test.
 */
public interface FrameClock {
    /** {@return the time in nanoseconds, from any fixed start} */
    long nanoTime();

    /**
     * Registers an action that the clock runs once for each frame.
     *
     * @param frame the action, which the clock must run on the thread of the animated objects; it may close its own
     *     registration
     * @return a registration that removes the action
     */
    Registration onFrame(Runnable frame);
}
