package dev.propwright.internal.binding;

import static java.util.Objects.requireNonNull;

import dev.propwright.PropertyRef;
import dev.propwright.internal.engine.Construction;
import dev.propwright.internal.engine.Slot;
import dev.propwright.internal.metadata.DependencyGraph;
import dev.propwright.internal.metadata.PropertyDefinition;
import dev.propwright.internal.util.ListenerList;
import dev.propwright.internal.util.ValueObserver;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The graph of bindings, as far as properties show it. What a callback or another library passes on is not in it. */
final class Downstream {
    private Downstream() {}

    /** Visits the bindings whose sources are a property or its dependents. */
    static void of(Slot slot, Consumer<Binding<?>> action) {
        Consumer<SourceSubscription<?>> served = subscription -> action.accept(requireNonNull(subscription.binding));
        subscriptions(slot, served);
        if (!slot.getMetadata().hasDependents) {
            return;
        }
        Object target = slot.getTarget();
        DependencyGraph graph =
                Construction.getType(slot.getDefinition(), target).getGraph();
        for (PropertyDefinition dependent : graph.getAllDependents(slot.getDefinition())) {
            subscriptions(dependent.acceptsTarget(target) ? dependent.property.findSlot(target) : null, served);
        }
    }

    /** Visits the bindings whose source is another kind of reference. */
    static void of(PropertyRef<?> ref, Consumer<Binding<?>> action) {
        SharedSource shared = SharedSource.find(ref);
        if (shared != null) {
            shared.forEachObserver(
                    observer -> visitSubscription(observer, source -> action.accept(requireNonNull(source.binding))));
        }
    }

    /** Visits the bindings' subscriptions to a property, in the order in which they are notified. */
    static void subscriptions(@Nullable Slot slot, Consumer<SourceSubscription<?>> action) {
        ListenerList listeners = slot == null ? null : slot.getListeners();
        if (listeners != null) {
            listeners.forEachObserver(observer -> visitSubscription(observer, action));
        }
    }

    private static void visitSubscription(ValueObserver observer, Consumer<SourceSubscription<?>> action) {

        SourceSubscription<?> subscription = observer instanceof WeakRelay relay ? relay.get() : null;
        if (subscription != null) {
            action.accept(subscription);
        }
    }

    /** The bindings that those given lead to and that pass the test, each before all that it sets off. */
    static List<Binding<?>> inOrder(List<Binding<?>> starts, Predicate<Binding<?>> isNew) {
        List<Binding<?>> finished = new ArrayList<>();
        Deque<Visit> path = new ArrayDeque<>();
        path.push(new Visit(null, starts.iterator()));
        while (!path.isEmpty()) {
            Visit visit = path.getFirst();
            if (visit.rest.hasNext()) {
                Binding<?> next = visit.rest.next();
                if (isNew.test(next)) {
                    List<Binding<?>> downstream = new ArrayList<>();
                    next.target.forEachDownstream(downstream::add);
                    path.push(new Visit(next, downstream.iterator()));
                }
            } else if (path.pop().binding != null) {
                finished.add(requireNonNull(visit.binding));
            }
        }
        Collections.reverse(finished);
        return finished;
    }

    private record Visit(@Nullable Binding<?> binding, Iterator<Binding<?>> rest) {}
}
