package dev.propwright.swing.internal.lists;

import dev.propwright.internal.util.Exceptions;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A list that goes from one content to the next by removals and insertions, and has a consistent content after each. A
 * model needs that, since its listeners read it at every event. Elements are matched by identity.
 */
public final class SteppedList<E> extends AbstractList<E> {
    /** Called after each step. Both indices are inclusive, as in Swing's events. */
    public interface Steps {
        void removed(int first, int last);

        void inserted(int first, int last);
    }

    // The content is the start of the new list, and then the rest of the old one.
    private List<E> next = List.of();
    private List<E> old = List.of();
    private int taken;
    private int passed;

    @Override
    public E get(int index) {
        Objects.checkIndex(index, size());
        return index < taken ? next.get(index) : old.get(index - taken + passed);
    }

    @Override
    public int size() {
        return taken + old.size() - passed;
    }

    /** The first place of that very object, or -1. */
    public int indexOfSame(@Nullable Object element) {
        for (int i = 0; i < size(); i++) {
            if (get(i) == element) {
                return i;
            }
        }
        return -1;
    }

    /**
     * Takes every step, even if a listener throws, and returns what they threw. The list must not change afterwards.
     *
     * @param pinned the index of an element that is not to be removed and inserted again if it changes places; or -1
     */
    public @Nullable Throwable replace(List<E> content, int pinned, Steps steps) {
        old = next;
        next = content;
        taken = 0;
        passed = 0;
        int[] origins = keptOrigins(old, next, pinned);
        Throwable failure = null;
        while (taken < next.size() || passed < old.size()) {
            int first = taken;
            int kept = first;
            while (kept < origins.length && origins[kept] < 0) {
                kept++;
            }
            int removed = (kept < origins.length ? origins[kept] : old.size()) - passed;
            try {
                if (removed > 0) {
                    passed += removed;
                    steps.removed(first, first + removed - 1);
                } else if (kept > first) {
                    taken = kept;
                    steps.inserted(first, kept - 1);
                } else {
                    taken++;
                    passed++;
                }
            } catch (RuntimeException | Error thrown) {
                failure = Exceptions.add(failure, thrown);
            }
        }
        old = List.of();
        passed = 0;
        return failure;
    }

    /** For each new element, its old index if it stays, and else -1. As many stay as can without changing order. */
    private static int[] keptOrigins(List<?> old, List<?> next, int pinned) {
        IdentityHashMap<Object, Integer> firstPlace = new IdentityHashMap<>(old.size());
        int[] laterPlace = new int[old.size()];
        for (int i = old.size() - 1; i >= 0; i--) {
            laterPlace[i] = Objects.requireNonNullElse(firstPlace.put(old.get(i), i), -1);
        }
        int[] origins = new int[next.size()];
        for (int i = 0; i < origins.length; i++) {
            origins[i] = firstPlace.getOrDefault(next.get(i), -1);
            if (origins[i] >= 0) {
                firstPlace.put(next.get(i), laterPlace[origins[i]]);
            }
        }
        forgetThosePassing(pinned, origins);
        return longestIncreasingSubsequence(origins);
    }

    /** Each element that ends on the other side of the pinned one counts as new. */
    private static void forgetThosePassing(int pinned, int[] origins) {
        int place = pinned < 0
                ? -1
                : IntStream.range(0, origins.length)
                        .filter(i -> origins[i] == pinned)
                        .findFirst()
                        .orElse(-1);
        for (int i = 0; place >= 0 && i < origins.length; i++) {
            if ((i < place) != (origins[i] < pinned)) {
                origins[i] = -1;
            }
        }
    }

    /** Keeps the longest increasing subsequence of the values that are not -1, by patience sorting. */
    private static int[] longestIncreasingSubsequence(int[] values) {
        int[] endValues = new int[values.length];
        int[] endPlaces = new int[values.length];
        int[] previous = new int[values.length];
        int length = 0;
        for (int i = 0; i < values.length; i++) {
            if (values[i] >= 0) {
                int pile = length == 0 || endValues[length - 1] < values[i]
                        ? length
                        : -Arrays.binarySearch(endValues, 0, length, values[i]) - 1;
                endValues[pile] = values[i];
                endPlaces[pile] = i;
                previous[i] = pile == 0 ? -1 : endPlaces[pile - 1];
                length = Math.max(length, pile + 1);
            }
        }
        int[] kept = new int[values.length];
        Arrays.fill(kept, -1);
        for (int i = length == 0 ? -1 : endPlaces[length - 1]; i >= 0; i = previous[i]) {
            kept[i] = values[i];
        }
        return kept;
    }
}
