package dev.propwright.internal.engine;

import dev.propwright.Registration;
import dev.propwright.internal.util.ListenerList;
import dev.propwright.internal.util.ListenerNode;
import dev.propwright.internal.util.ValueObserver;
import java.util.function.Function;

/** An edge from a slot or an {@link ExternalSource} to a dependent, which it does not keep alive. */
final class DependencyEdge extends WeakListener<DependencyEdge.Receiver> implements ValueObserver {
    /** The dependent's end of an edge. */
    interface Receiver {
        /** Queues the dependent in {@code updater}. It must not run user code. */
        void onSourceChanged(DependentUpdater updater, boolean isInvalidated);
    }

    private DependencyEdge(Receiver receiver) {
        super(receiver);
    }

    static Registration connect(Slot source, Receiver receiver) {
        DependencyEdge edge = new DependencyEdge(receiver);
        edge.registration = source.getOrCreateEdges().addObserver(edge);
        return edge;
    }

    /** Connects to the source with {@code name} on {@code observable}. {@code subscriber} runs if it has no edge yet. */
    static Registration connect(
            Object observable, String name, Function<Runnable, Registration> subscriber, Receiver receiver) {
        DependencyEdge edge = new DependencyEdge(receiver);
        edge.registration = ExternalSource.addEdge(observable, name, subscriber, edge);
        return edge;
    }

    static void visitEdges(ListenerList edges, DependentUpdater updater, boolean isInvalidated) {
        for (ListenerNode node = edges; node != null; node = node.next) {
            if (node.observer instanceof DependencyEdge edge) {
                Receiver receiver = edge.get();
                if (receiver != null) {
                    receiver.onSourceChanged(updater, isInvalidated);
                } else {
                    edge.close();
                }
            }
        }
    }

    /** An edge is an observer only so that a {@link ListenerList} can hold it. */
    @Override
    public void onChanged(Object target, boolean onlyIdentity) {
        throw new AssertionError("A list of edges is never notified");
    }
}
