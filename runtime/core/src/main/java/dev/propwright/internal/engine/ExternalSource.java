package dev.propwright.internal.engine;

import dev.propwright.Registration;
import dev.propwright.internal.util.Exceptions;
import dev.propwright.internal.util.ListenerList;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A JavaFX property, a bean's property or an observable collection, as a source in the dependency graph. All of its
 * dependents share one listener, so that one change is one update.
 */
final class ExternalSource implements Runnable {
    /** The references are weak, since a source refers to its observable. The receivers of its edges keep it alive. */
    private static final SideData<Map<String, WeakReference<ExternalSource>>> SOURCES =
            new SideData<>(() -> new HashMap<>(2));

    private final ListenerList edges = new ListenerList();

    /** Null while there is no edge. */
    private @Nullable Registration registration;

    static Registration addEdge(
            Object observable, String name, Function<Runnable, Registration> subscriber, DependencyEdge edge) {
        return getSource(observable, name).addEdge(subscriber, edge);
    }

    /** Objects on different threads may depend on one observable that none of them changes. */
    private static synchronized ExternalSource getSource(Object observable, String name) {
        Map<String, WeakReference<ExternalSource>> sources = SOURCES.getOrCreate(observable);
        WeakReference<ExternalSource> reference = sources.get(name);
        ExternalSource source = reference == null ? null : reference.get();
        if (source == null) {
            source = new ExternalSource();
            sources.put(name, new WeakReference<>(source));
        }
        return source;
    }

    private synchronized Registration addEdge(Function<Runnable, Registration> subscriber, DependencyEdge edge) {
        if (registration == null) {
            registration = subscriber.apply(this);
        }
        Registration edgeRegistration = edges.addObserver(edge);
        return () -> removeEdge(edgeRegistration);
    }

    private synchronized void removeEdge(Registration edgeRegistration) {
        edgeRegistration.close();
        Registration openRegistration = registration;
        if (openRegistration != null && edges.isEmpty()) {
            registration = null;
            openRegistration.close();
        }
    }

    @Override
    public void run() {
        DependentUpdater updater = new DependentUpdater(null);
        DependencyEdge.visitEdges(edges, updater, true);
        Exceptions.throwIfAny(updater.finishUpdate(NotificationScope.FULL));
    }
}
