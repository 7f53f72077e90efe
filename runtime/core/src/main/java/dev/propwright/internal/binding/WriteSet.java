package dev.propwright.internal.binding;

import static java.util.Objects.requireNonNull;

import dev.propwright.internal.util.Exceptions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Makes several writes so that their order does not matter. A validator or a setter may need another of them to be in
 * place first. So one that is refused or altered is made again, for as long as some other has changed something.
 */
final class WriteSet {
    /** The writes that are refused in the end. */
    final IdentityHashMap<PropertyWrite, Exception> refusals = new IdentityHashMap<>();

    /** Those that have been taken, in the order in which they first were. */
    final List<PropertyWrite> applied = new ArrayList<>();

    /** What listeners have thrown, which is no refusal. */
    @Nullable
    Throwable listenerFailure;

    private final Set<PropertyWrite> taken = Collections.newSetFromMap(new IdentityHashMap<>());

    static WriteSet apply(List<? extends PropertyWrite> writes) {
        WriteSet set = new WriteSet();
        // One that changes nothing must not undo another on the same property, as a deselected radio button's would.
        Map<Boolean, List<PropertyWrite>> byHeld =
                writes.stream().collect(Collectors.partitioningBy(PropertyWrite::isHeld));
        requireNonNull(byHeld.get(true)).forEach(set::write);
        set.settle(requireNonNull(byHeld.get(false)));
        return set;
    }

    private void settle(List<PropertyWrite> all) {
        List<PropertyWrite> due = all;
        for (int pass = 0; !due.isEmpty() && pass <= all.size(); pass++) {
            PropertyWrite lastChange = null;
            for (PropertyWrite write : due) {
                lastChange = write(write) ? write : lastChange;
            }
            due = new ArrayList<>();
            for (PropertyWrite write : lastChange == null ? List.<PropertyWrite>of() : all) {
                if (write != lastChange && (refusals.containsKey(write) || !write.isHeld())) {
                    due.add(write);
                }
            }
            // A chain of writes that each need the next one is then done in two passes.
            if (pass % 2 == 0) {
                Collections.reverse(due);
            }
        }
    }

    /** Returns whether the property has changed. */
    private boolean write(PropertyWrite write) {
        try {
            Object before = Refs.finalValueOrUnset(write.end());
            listenerFailure = Exceptions.merge(listenerFailure, write.apply());
            refusals.remove(write);
            if (taken.add(write)) {
                applied.add(write);
            }
            return !Objects.deepEquals(before, Refs.finalValueOrUnset(write.end()));
        } catch (RuntimeException refusal) {
            refusals.put(write, refusal);
            return false;
        }
    }
}
