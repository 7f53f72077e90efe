package dev.propwright.internal.metadata;

import static dev.propwright.internal.util.Unset.UNSET;
import static java.util.Objects.requireNonNull;

import dev.propwright.internal.util.Boxes;
import dev.propwright.internal.util.ValueEquality;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The first default that a property has on any instance. Instances with the same default need not store their own. */
public final class SharedDefault {
    private final boolean isPrimitive;

    /** Written before {@link #value}. */
    private long encodedValue;

    private volatile @Nullable Object value = UNSET;

    public SharedDefault(boolean isPrimitive) {
        this.isPrimitive = isPrimitive;
    }

    public @Nullable Object getValue() {
        return value;
    }

    /** Whether the shared default is the primitive that {@link Boxes#encode} encodes as {@code candidate}. */
    public boolean isPrimitive(long candidate) {
        return value != UNSET && encodedValue == candidate;
    }

    /** Returns whether {@code candidate} is the shared default, which it becomes if there is none yet. */
    public boolean tryShare(@Nullable Object candidate) {
        if (value == UNSET && (isPrimitive || isImmutable(candidate))) {
            synchronized (this) {
                if (value == UNSET) {
                    encodedValue = isPrimitive ? Boxes.encode(requireNonNull(candidate)) : 0;
                    value = candidate;
                }
            }
        }
        return isPrimitive ? isPrimitive(Boxes.encode(requireNonNull(candidate))) : value == candidate;
    }

    /** The property holds its shared default permanently, so the value must not refer to an instance. */
    private static boolean isImmutable(@Nullable Object candidate) {
        if (candidate == null || candidate instanceof Enum || ValueEquality.hasNoIdentity(candidate)) {
            return true;
        }
        // The classes are compared by name, since this module reads no toolkit.
        return switch (candidate.getClass().getName()) {
            case "java.awt.Color",
                    "java.awt.Font",
                    "java.awt.BasicStroke",
                    "java.util.Locale",
                    "javafx.geometry.Insets",
                    "javafx.geometry.Point2D",
                    "javafx.scene.paint.Color",
                    "javafx.scene.text.Font",
                    "javafx.util.Duration" -> true;
            default ->
                (candidate instanceof Number && candidate.getClass().getClassLoader() == null)
                        || candidate == List.of()
                        || candidate == Set.of()
                        || candidate == Map.of()
                        || candidate.getClass().getPackageName().equals("java.time");
        };
    }
}
