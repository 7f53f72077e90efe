package dev.propwright.swing;

import java.util.function.Consumer;
import javax.swing.event.ListDataEvent;
import javax.swing.event.ListDataListener;

/** Passes each kind of a list model's events to one method. */
final class ListData implements ListDataListener {
    private final Consumer<ListDataEvent> listener;

    ListData(Consumer<ListDataEvent> listener) {
        this.listener = listener;
    }

    @Override
    public void intervalAdded(ListDataEvent event) {
        listener.accept(event);
    }

    @Override
    public void intervalRemoved(ListDataEvent event) {
        listener.accept(event);
    }

    @Override
    public void contentsChanged(ListDataEvent event) {
        listener.accept(event);
    }
}
