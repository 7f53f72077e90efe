package dev.propwright.swing.internal.lists;

import dev.propwright.Registration;
import dev.propwright.internal.binding.ForeignRef;
import dev.propwright.internal.util.Exceptions;
import dev.propwright.internal.util.ListenerList;
import dev.propwright.internal.util.NonConvergenceException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The items of a model, as one value that is replaced. Null shows as no items. */
public final class ItemsRef<E> implements ForeignRef<List<E>> {
    private final Object model;
    private final Consumer<List<E>> prepare;
    private final Function<List<E>, @Nullable Throwable> show;
    private final ListenerList listeners = new ListenerList();
    private List<E> items = List.of();
    private @Nullable List<E> unshown;
    private boolean isReplacing;

    /**
     * Both functions get a private copy of the items.
     *
     * @param prepare refuses the items by throwing
     * @param show returns what the model's listeners threw
     */
    public ItemsRef(Object model, Consumer<List<E>> prepare, Function<List<E>, @Nullable Throwable> show) {
        this.model = model;
        this.prepare = prepare;
        this.show = show;
    }

    /** Whether the model is between the old items and the new. */
    public boolean isReplacing() {
        return isReplacing;
    }

    @Override
    public List<E> get() {
        return items;
    }

    @Override
    public boolean isWritable() {
        return true;
    }

    @Override
    public void set(@Nullable List<E> value) {
        List<E> given = value == null ? List.of() : value;
        List<E> copy = new ArrayList<>(given);
        prepare.accept(copy);
        items = given;
        unshown = copy;
        // A listener that sets the items again is served when the present steps are over.
        if (isReplacing) {
            return;
        }
        Throwable failure = null;
        isReplacing = true;
        try {
            for (int round = 0; unshown != null; round++) {
                List<E> shown = unshown;
                unshown = null;
                if (round == NonConvergenceException.MAX_ITERATIONS) {
                    throw new IllegalStateException(this + " does not settle: its listeners keep replacing it");
                }
                failure = Exceptions.merge(failure, show.apply(shown));
            }
        } finally {
            isReplacing = false;
        }
        Exceptions.throwIfAny(listeners.notifyObservers(this, false, failure));
    }

    @Override
    public Registration addListener(Runnable listener) {
        return listeners.addAction(listener);
    }

    @Override
    public Object owner() {
        return model;
    }

    @Override
    public String name() {
        return "items";
    }

    @Override
    public boolean allowsNull() {
        return true;
    }

    @Override
    public boolean holdsRecords() {
        return true;
    }

    @Override
    public String toString() {
        return model.getClass().getSimpleName() + ".items";
    }
}
