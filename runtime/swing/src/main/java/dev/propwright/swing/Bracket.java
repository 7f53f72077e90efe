package dev.propwright.swing;

import dev.propwright.Registration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EventListener;
import java.util.EventObject;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs code just before and just after a component handles an event of its model. What the component does to its
 * selection in between, it does by itself.
 */
final class Bracket<E extends EventObject> {
    private final BiConsumer<E, Boolean> after;
    private final Deque<E> open = new ArrayDeque<>();

    /** The action is given the event, and whether the component is now handling no other. */
    Bracket(BiConsumer<E, Boolean> after) {
        this.after = after;
    }

    /** The event that the component is handling. */
    @Nullable
    E current() {
        return open.peek();
    }

    /** Both of the listeners call this, since a model may notify its listeners in either order. */
    void pass(E event) {
        if (open.peek() != event) {
            open.push(event);
        } else {
            open.pop();
            after.accept(event, open.isEmpty());
        }
    }

    /** Call it between events. An exception may have kept one from ending. */
    void reset() {
        open.clear();
    }

    /**
     * Adds a listener on each side of the component, and keeps the others in their order.
     *
     * @param present the model's listeners as Swing lists them, the newest first; only the component if it lists none
     */
    static <L extends EventListener> Registration around(
            L component, List<L> present, Supplier<L> listener, Consumer<L> add, Consumer<L> remove) {
        List<L> own = List.of(listener.get(), listener.get());
        List<L> oldestFirst = new ArrayList<>(present.subList(0, present.indexOf(component) + 1));
        Collections.reverse(oldestFirst);
        oldestFirst.forEach(remove);
        oldestFirst.add(Math.min(1, oldestFirst.size()), own.get(1));
        oldestFirst.add(0, own.get(0));
        oldestFirst.forEach(add);
        return () -> own.forEach(remove);
    }
}
