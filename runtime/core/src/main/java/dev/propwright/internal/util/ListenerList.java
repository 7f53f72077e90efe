package dev.propwright.internal.util;

import dev.propwright.PropertyListener;
import dev.propwright.Registration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Listeners in the order added. It is linked, so that adding and closing take constant time and a running notification skips
 * what is closed. Both take a lock, because either may happen while another thread notifies the listeners.
 *
 * <p>The list is its own first node, which saves a cache miss at each change. That node stays when it is closed.
 */
public final class ListenerList extends ListenerNode {
    private static final AtomicLong NUMBERS = new AtomicLong();

    private ListenerNode last = this;
    private volatile int size;
    private boolean hasHadListener;

    /** For the slot that owns the list: listeners from this number on were added during its running notification. */
    public long firstLateNumber;

    /** For the slot that owns the list: the number of the listener that it is notifying. */
    public long runningNumber;

    /** Every listener that is added from now on, to any list, has at least this number. */
    private static long getNextNumber() {
        return NUMBERS.get();
    }

    public Registration add(PropertyListener<Object, @Nullable Object> listener) {
        return add(listener, null);
    }

    public Registration addObserver(ValueObserver observer) {
        return add(null, observer);
    }

    /** Adds an observer that only needs to know that something has changed. */
    public Registration addAction(Runnable action) {
        return addObserver((changed, onlyIdentity) -> action.run());
    }

    private synchronized Registration add(
            @Nullable PropertyListener<Object, @Nullable Object> listener, @Nullable ValueObserver observer) {
        ListenerNode node = size == 0 ? this : new ListenerNode();
        node.number = NUMBERS.getAndIncrement();
        node.listener = listener;
        node.observer = observer;
        hasHadListener |= listener != null;
        if (node != this) {
            node.previous = last;
            last.next = node;
            last = node;
        }
        size++;
        return new NodeRegistration(node);
    }

    /** Makes the listeners that are added from now on wait for the next notification. */
    public void beginIteration() {
        firstLateNumber = getNextNumber();
    }

    /** Returns the listener or observer with {@code listenerNumber}, or null if it is closed. */
    public @Nullable Object findListener(long listenerNumber) {
        ListenerNode node = this;
        while (node != null && node.number != listenerNumber) {
            node = node.next;
        }
        return node == null ? null : node.listener != null ? node.listener : node.observer;
    }

    /** False while it has only had observers, which need no old value. */
    public boolean hasHadListener() {
        return hasHadListener;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public boolean hasSeveral() {
        return size > 1;
    }

    public void forEachObserver(Consumer<ValueObserver> action) {
        for (ListenerNode node = this; node != null; node = node.next) {
            ValueObserver observer = node.observer;
            if (observer != null) {
                action.accept(observer);
            }
        }
    }

    /** Notifies the present observers, and no listener. Returns what they threw. */
    public @Nullable Throwable notifyObservers(
            Object target, boolean onlyIdentity, @Nullable Throwable previousException) {
        Throwable exception = previousException;
        long limit = getNextNumber();
        for (ListenerNode node = this; node != null && node.number < limit; node = node.next) {
            ValueObserver observer = node.observer;
            try {
                if (observer != null) {
                    observer.onChanged(target, onlyIdentity);
                }
            } catch (Throwable observerException) {
                exception = Exceptions.add(exception, observerException);
            }
        }
        return exception;
    }

    private synchronized void remove(ListenerNode node) {
        node.listener = null;
        node.observer = null;
        size--;
        ListenerNode previous = node.previous;
        ListenerNode next = node.next;
        if (previous == null) {
            return;
        }
        // The node's own link stays, for an iteration that has reached this node.
        previous.next = next;
        if (next == null) {
            last = previous;
        } else {
            next.previous = previous;
        }
    }

    /** It clears its reference to the node, which refers to later nodes, since a program may keep a closed registration. */
    private final class NodeRegistration implements Registration {
        private @Nullable ListenerNode node;

        NodeRegistration(ListenerNode node) {
            this.node = node;
        }

        @Override
        public void close() {
            synchronized (ListenerList.this) {
                if (node != null) {
                    remove(node);
                    node = null;
                }
            }
        }
    }
}
