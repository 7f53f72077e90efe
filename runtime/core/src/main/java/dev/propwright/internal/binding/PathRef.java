package dev.propwright.internal.binding;

import dev.propwright.PropertyKey;
import dev.propwright.PropertyRef;
import dev.propwright.internal.engine.Property;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** See {@link PropertyRef#then} and {@link PropertyRef#flatMap}. */
public final class PathRef<S extends @Nullable Object, T extends @Nullable Object> extends DerivedRef<T> {
    private final PropertyRef<S> head;
    private final Function<? super S, ? extends @Nullable PropertyRef<T>> next;

    /** Known only where the step is a key. */
    private final @Nullable PropertyKey<?, ?> key;

    public PathRef(PropertyRef<S> head, PropertyKey<? super S, T> key) {
        this.head = head;
        this.next = key::of;
        this.key = key;
    }

    public PathRef(PropertyRef<S> head, Function<? super S, ? extends PropertyRef<T>> next) {
        this.head = head;
        this.next = next;
        this.key = null;
    }

    private @Nullable PropertyRef<T> tailOf(S link) {
        return link == null ? null : next.apply(link);
    }

    @Override
    public T get() {
        PropertyRef<T> tail = tailOf(head.get());
        return tail == null ? Refs.nothing() : tail.get();
    }

    /** Behind a null link there may one day be a writable reference. */
    @Override
    public boolean isWritable() {
        if (key != null) {
            return !key.isReadOnly();
        }
        PropertyRef<T> tail = tailOf(head.get());
        return tail == null || tail.isWritable();
    }

    @Override
    public void set(T value) {
        if (key != null) {
            Property.of(key).definition.requireWritable();
        }
        PropertyRef<T> tail = tailOf(head.get());
        if (tail != null) {
            tail.set(value);
        }
    }

    @Override
    Subscription<T> subscribe(Observer observer) {
        return new Follower(observer);
    }

    @Override
    public String toString() {
        return Refs.describe(head) + (key == null ? ".flatMap(...)" : ".then(" + key + ")");
    }

    /** Moves the observer to each new link. Locked, since a worker may change the link while the UI closes it. */
    private final class Follower extends Subscription<T> implements Observer {
        private final Observer observer;
        private final Subscription<S> toHead;
        private @Nullable Object link;
        private volatile @Nullable Subscription<T> toTail;
        private volatile @Nullable RuntimeException unreadable;
        private @Nullable Object pinnedLink;
        private @Nullable Subscription<T> pinned;
        private boolean closed;

        Follower(Observer observer) {
            this.observer = observer;
            this.toHead = Subscription.to(head, this);
            follow();
        }

        @Override
        public void changed(boolean onlyIdentity) {
            follow();
            observer.changed(onlyIdentity);
        }

        @Override
        public @Nullable Binding<?> binding() {
            return observer.binding();
        }

        private synchronized void follow() {
            if (closed) {
                return;
            }
            try {
                S present = toHead.read();
                if (present != link) {
                    PropertyRef<T> tail = tailOf(present);
                    moveTo(present, tail == null ? null : Subscription.to(tail, observer));
                }
                unreadable = null;
            } catch (RuntimeException e) {
                // Whoever reads the path next reports it.
                moveTo(null, null);
                unreadable = e;
            }
        }

        private void moveTo(@Nullable Object present, @Nullable Subscription<T> tail) {
            Subscription<T> left = toTail;
            if (left != null) {
                left.close();
            }
            link = present;
            toTail = tail;
        }

        @Override
        T read() {
            RuntimeException failure = unreadable;
            if (failure != null) {
                throw failure;
            }
            Subscription<T> tail = toTail;
            return tail == null ? Refs.nothing() : tail.read();
        }

        @Override
        @Nullable
        SourceWrite<?> prepare(T value) {
            return pinned == null ? null : pinned.prepare(value);
        }

        @Override
        boolean isPath() {
            return true;
        }

        @Override
        synchronized boolean pin() {
            boolean moved = pinnedLink != link;
            pinnedLink = link;
            pinned = toTail;
            return (pinned != null && pinned.pin()) || moved;
        }

        @Override
        synchronized boolean isStale() {
            try {
                return link != pinnedLink || !isLink(toHead.read()) || (pinned != null && pinned.isStale());
            } catch (RuntimeException e) {
                return true;
            }
        }

        /** A function along the path may wrap the same model in a new object at each read. */
        private boolean isLink(S present) {
            return present == link || (present != null && toHead.read() != present);
        }

        @Override
        boolean isBroken() {
            Subscription<T> tail = toTail;
            return tail == null || tail.isBroken();
        }

        @Override
        @Nullable
        PropertyRef<?> end() {
            Subscription<T> tail = toTail;
            return tail == null ? null : tail.end();
        }

        @Override
        public synchronized void close() {
            closed = true;
            toHead.close();
            moveTo(null, null);
        }
    }
}
