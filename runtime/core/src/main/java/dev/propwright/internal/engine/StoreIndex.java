package dev.propwright.internal.engine;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Maps objects to their attached stores by identity, without keeping either alive. Reads take no lock. A store that its
 * object holds is referred to weakly, and may refer back; any other is held for as long as its object lives.
 */
final class StoreIndex {
    private static final int MIN_LENGTH = 64;

    private final ReferenceQueue<Object> staleEntries = new ReferenceQueue<>();

    /**
     * Open addressing. An index is never emptied, so a reader's probe sequence is never cut; a new table omits stale entries.
     * A reader may see another thread's newest entry partly initialized, and skips it: that entry is for another object.
     */
    private volatile @Nullable Entry[] table = new Entry[MIN_LENGTH];

    private int usedCount;
    private int staleCount;

    @Nullable
    AttachedStore get(Object target) {
        @Nullable Entry[] entries = table;
        int hash = System.identityHashCode(target);
        int mask = entries.length - 1;
        for (int i = hash & mask; ; i = (i + 1) & mask) {
            Entry entry = entries[i];
            if (entry == null) {
                return null;
            }
            if (entry.hash == hash) {
                Object referent = entry.get();
                if (referent instanceof AttachedStore store && store.owner == target) {
                    return store;
                }
                if (referent == target) {
                    return entry.store;
                }
            }
        }
    }

    /** Adds the store of an object that has none. */
    synchronized void put(Object target, AttachedStore store) {
        for (Reference<?> reference = staleEntries.poll(); reference != null; reference = staleEntries.poll()) {
            ((Entry) reference).store = null;
            staleCount++;
        }
        if (usedCount >= table.length / 4 || staleCount > table.length / 8) {
            rebuildTable();
        }
        insertEntry(new Entry(target, store, staleEntries), table);
        usedCount++;
    }

    private void rebuildTable() {
        List<Entry> liveEntries = new ArrayList<>();
        for (Entry entry : table) {
            if (entry != null && !entry.refersTo(null)) {
                liveEntries.add(entry);
            }
        }
        @Nullable Entry[] newTable = new Entry[Math.max(MIN_LENGTH, Integer.highestOneBit(liveEntries.size() * 6) * 2)];
        for (Entry entry : liveEntries) {
            insertEntry(entry, newTable);
        }
        usedCount = liveEntries.size();
        staleCount = 0;
        table = newTable;
    }

    private static void insertEntry(Entry entry, @Nullable Entry[] entries) {
        int mask = entries.length - 1;
        int i = entry.hash & mask;
        while (entries[i] != null) {
            i = (i + 1) & mask;
        }
        entries[i] = entry;
    }

    private static final class Entry extends WeakReference<Object> {
        final int hash;

        @Nullable
        AttachedStore store;

        Entry(Object target, AttachedStore store, ReferenceQueue<Object> queue) {
            super(store.owner == null ? target : store, queue);
            this.hash = System.identityHashCode(target);
            this.store = store.owner == null ? store : null;
        }
    }
}
