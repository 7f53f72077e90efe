package dev.propwright.internal.toolkit;

import dev.propwright.FrameClock;
import dev.propwright.Registration;
import java.util.LinkedHashSet;
import java.util.Set;

/** A toolkit's clock. One timer serves every transition, and runs only while one does. Use it on the toolkit's thread. */
public abstract class SharedClock implements FrameClock {
    private final Set<Subscriber> subscribers = new LinkedHashSet<>();

    protected abstract void startTimer();

    protected abstract void stopTimer();

    @Override
    public final long nanoTime() {
        return System.nanoTime();
    }

    @Override
    public final Registration onFrame(Runnable frame) {
        Subscriber subscriber = new Subscriber(frame);
        if (subscribers.add(subscriber) && subscribers.size() == 1) {
            startTimer();
        }
        return subscriber;
    }

    /** The timer calls this. A frame may start and end transitions. */
    protected final void tick() {
        for (Subscriber subscriber : subscribers.toArray(new Subscriber[0])) {
            if (subscriber.isOpen) {
                subscriber.frame.run();
            }
        }
    }

    private final class Subscriber implements Registration {
        final Runnable frame;
        boolean isOpen = true;

        Subscriber(Runnable frame) {
            this.frame = frame;
        }

        @Override
        public void close() {
            isOpen = false;
            if (subscribers.remove(this) && subscribers.isEmpty()) {
                stopTimer();
            }
        }
    }
}
