package dev.propwright.javafx.internal.trees;

import dev.propwright.internal.engine.SideData;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The children that one control holds in its slots. Each is told its holder, which JavaFX does not record. */
final class Content implements InvalidationListener {
    private static final SideData<AtomicReference<@Nullable Content>> OF_HOLDER = new SideData<>(AtomicReference::new);
    private static final SideData<AtomicReference<@Nullable WeakReference<Object>>> HOLDER =
            new SideData<>(AtomicReference::new);

    private final Object holder;
    private final List<Observable> slots;
    private List<Object> children = List.of();

    private Content(Object holder, List<Observable> slots) {
        this.holder = holder;
        this.slots = slots;
    }

    /** The walk that asks for this goes on to the present children itself. */
    static void watch(Object holder, List<Observable> slots) {
        if (!slots.isEmpty()) {
            Content content = new Content(holder, slots);
            OF_HOLDER.getOrCreate(holder).set(content);
            slots.forEach(slot -> slot.addListener(content));
            content.update();
        }
    }

    static List<Object> childrenOf(Object holder) {
        AtomicReference<@Nullable Content> cell = OF_HOLDER.find(holder);
        Content content = cell == null ? null : cell.get();
        return content == null ? List.of() : content.children;
    }

    static @Nullable Object holderOf(Object child) {
        AtomicReference<@Nullable WeakReference<Object>> cell = HOLDER.find(child);
        WeakReference<Object> holder = cell == null ? null : cell.get();
        return holder == null ? null : holder.get();
    }

    @Override
    public void invalidated(Observable slot) {
        FxTree.moved(update());
    }

    static List<Object> valuesOf(List<Observable> slots) {
        List<Object> values = new ArrayList<>();
        for (Observable slot : slots) {
            if (slot instanceof List<?> list) {
                values.addAll(list);
            } else {
                values.add(((ObservableValue<?>) slot).getValue());
            }
        }
        values.removeIf(Objects::isNull);
        return values;
    }

    /** Returns those that have come or gone. */
    private List<Object> update() {
        Set<Object> gone = Collections.newSetFromMap(new IdentityHashMap<>());
        gone.addAll(children);
        List<Object> before = children;
        children = valuesOf(slots);
        List<Object> moved = new ArrayList<>();
        for (Object child : children) {
            if (!gone.remove(child)) {
                HOLDER.getOrCreate(child).set(new WeakReference<>(holder));
                moved.add(child);
            }
        }
        for (Object child : before) {
            if (gone.contains(child) && holderOf(child) == holder) {
                HOLDER.getOrCreate(child).set(null);
                moved.add(child);
            }
        }
        return moved;
    }
}
