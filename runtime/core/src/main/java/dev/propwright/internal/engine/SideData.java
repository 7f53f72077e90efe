package dev.propwright.internal.engine;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that the runtime stores on any object. It is invisible to the user, and is not serialized. */
public final class SideData<T> {
    private final Supplier<T> factory;

    record Entry(SideData<?> key, Object value, @Nullable Entry next) {}

    public SideData(Supplier<T> factory) {
        this.factory = factory;
    }

    public T getOrCreate(Object target) {
        AttachedStore store = AttachedStore.getOrCreate(target);
        T value = findInStore(store);
        if (value == null) {
            value = factory.get();
            store.firstSideData = new Entry(this, value, store.firstSideData);
        }
        return value;
    }

    public @Nullable T find(Object target) {
        AttachedStore store = AttachedStore.find(target);
        return store == null ? null : findInStore(store);
    }

    @SuppressWarnings("unchecked")
    private @Nullable T findInStore(AttachedStore store) {
        Entry entry = store.firstSideData;
        while (entry != null && entry.key != this) {
            entry = entry.next;
        }
        return entry == null ? null : (T) entry.value;
    }
}
