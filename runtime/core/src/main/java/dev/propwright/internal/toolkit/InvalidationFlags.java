package dev.propwright.internal.toolkit;

import dev.propwright.annotations.Affects;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** A set of {@link Affects} that is quick to test. */
public record InvalidationFlags(int bits) {
    public static final InvalidationFlags NONE = new InvalidationFlags(0);

    public InvalidationFlags with(Affects... added) {
        int union = bits;
        for (Affects flag : added) {
            union |= toBit(flag);
        }
        return new InvalidationFlags(union);
    }

    public boolean has(Affects flag) {
        return (bits & toBit(flag)) != 0;
    }

    public boolean isEmpty() {
        return bits == 0;
    }

    public boolean affectsSelf() {
        return has(Affects.MEASURE) || has(Affects.ARRANGE) || has(Affects.RENDER);
    }

    public boolean affectsParent() {
        return has(Affects.PARENT_MEASURE) || has(Affects.PARENT_ARRANGE);
    }

    public Set<Affects> toSet() {
        Set<Affects> set = EnumSet.allOf(Affects.class);
        set.removeIf(flag -> !has(flag));
        return Collections.unmodifiableSet(set);
    }

    @SuppressWarnings("EnumOrdinal") // The bits never leave this JVM.
    private static int toBit(Affects flag) {
        return 1 << flag.ordinal();
    }

    public InvalidationFlags with(InvalidationFlags added) {
        return new InvalidationFlags(bits | added.bits);
    }
}
