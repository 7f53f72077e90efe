package dev.propwright.internal.metadata;

import dev.propwright.annotations.Binds;
import dev.propwright.internal.engine.ResolvedPath;
import dev.propwright.internal.toolkit.InvalidationFlags;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one class declares for one property, its own or a superclass's. It is filled in once. */
public final class Declaration {
    public static final int NO_INDEX = -1;

    public final String name;
    public final List<UserMethod> validators = new ArrayList<>();
    public final List<UserMethod> callbacks = new ArrayList<>();

    /** The names of the properties to compute or coerce again when this one changes. */
    public final List<String> dependents = new ArrayList<>();

    /** The names of the toolkit's own properties on which the computation or the coercer depends. */
    public final List<String> toolkitSources = new ArrayList<>();

    public final List<ResolvedPath> paths = new ArrayList<>();
    public @Nullable UserMethod coercer;
    public @Nullable UserMethod defaultField;
    public InvalidationFlags flags = InvalidationFlags.NONE;
    public boolean isOverride;

    // An override does not use the remaining fields.

    final Class<?> type;
    final int memberIndex;
    public String fieldName;
    public @Nullable UserMethod computation;
    public @Nullable Class<?> attachedTo;

    /** Null for the default mode. */
    public @Nullable Binds binds;

    public boolean isPathValue;
    public boolean usesObjectProperty;
    public boolean inherits;
    public boolean isReadOnly;
    public boolean isNonNull;
    public boolean comparesByIdentity;
    public boolean isFieldRead;
    public boolean isSerialized = true;

    public Declaration(String name, Class<?> type, int memberIndex) {
        this.name = name;
        this.fieldName = name;
        this.type = type;
        this.memberIndex = memberIndex;
    }
}
