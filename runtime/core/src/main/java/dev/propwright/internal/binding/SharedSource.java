package dev.propwright.internal.binding;

import static java.util.Objects.requireNonNull;

import dev.propwright.PropertyRef;
import dev.propwright.Registration;
import dev.propwright.internal.engine.SideData;
import dev.propwright.internal.engine.ThreadState;
import dev.propwright.internal.util.Exceptions;
import dev.propwright.internal.util.ListenerList;
import dev.propwright.internal.util.ValueObserver;
import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The one listener through which all bindings follow a value that is not a dependency property. With a listener each,
 * they could not know that more of them are to be notified of the same change.
 */
final class SharedSource implements Runnable {
    /** Weakly, since it leads back to the value, whose listener it is. */
    private static final SideData<AtomicReference<WeakReference<@Nullable SharedSource>>> OF_VALUE =
            new SideData<>(() -> new AtomicReference<>(new WeakReference<>(null)));

    private final ListenerList relays = new ListenerList();
    private @Nullable Registration registration;

    private SharedSource() {}

    static Registration subscribe(PropertyRef<?> ref, ValueObserver relay) {
        SharedSource source;
        synchronized (OF_VALUE) {
            source = find(ref);
            if (source == null) {
                source = new SharedSource();
                OF_VALUE.getOrCreate(valueOf(ref)).set(new WeakReference<>(source));
            }
        }
        return source.add(ref, relay);
    }

    /** Null if no binding has followed the value. */
    static @Nullable SharedSource find(PropertyRef<?> ref) {
        AtomicReference<WeakReference<@Nullable SharedSource>> cell = OF_VALUE.find(valueOf(ref));
        return cell == null ? null : requireNonNull(cell.get()).get();
    }

    private static Object valueOf(PropertyRef<?> ref) {
        return ref instanceof ForeignRef<?> foreign ? foreign.identity() : ref;
    }

    private synchronized Registration add(PropertyRef<?> ref, ValueObserver relay) {
        if (registration == null) {
            registration = ref.onChange(this);
        }
        Registration added = relays.addObserver(relay);
        return () -> remove(added);
    }

    private synchronized void remove(Registration added) {
        added.close();
        Registration listening = registration;
        if (relays.isEmpty() && listening != null) {
            registration = null;
            listening.close();
        }
    }

    void forEachObserver(Consumer<ValueObserver> action) {
        relays.forEachObserver(action);
    }

    /** The value has changed. */
    @Override
    public void run() {
        ThreadState thread = ThreadState.getCurrent();
        Throwable failure;
        thread.batchDepth++;
        try {
            failure = relays.notifyObservers(this, false, null);
        } finally {
            thread.batchDepth--;
        }
        Exceptions.throwIfAny(thread.finishBatch(failure));
    }
}
