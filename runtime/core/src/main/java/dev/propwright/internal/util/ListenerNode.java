package dev.propwright.internal.util;

import dev.propwright.PropertyListener;
import org.jspecify.annotations.Nullable;

/** A node of a {@link ListenerList}. It holds a listener or an observer, and neither once it is closed. */
public class ListenerNode {
    /** Later listeners have greater numbers. */
    public volatile long number;

    public volatile @Nullable ListenerNode next;
    public volatile @Nullable PropertyListener<Object, @Nullable Object> listener;
    public volatile @Nullable ValueObserver observer;

    /** Null for the first. */
    @Nullable
    ListenerNode previous;

    ListenerNode() {}
}
