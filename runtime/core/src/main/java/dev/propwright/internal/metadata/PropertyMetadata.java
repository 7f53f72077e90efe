package dev.propwright.internal.metadata;

import dev.propwright.internal.engine.ResolvedPath;
import dev.propwright.internal.toolkit.InvalidationFlags;
import dev.propwright.internal.toolkit.Toolkit;
import dev.propwright.internal.toolkit.Toolkits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a property behaves in one class, with all that the superclasses declare for it. */
public final class PropertyMetadata {
    private static final UserMethod[] NO_METHODS = {};
    private static final PropertyDefinition[] NO_PROPERTIES = {};

    public final PropertyDefinition definition;
    public final UserMethod[] validators;
    public final @Nullable UserMethod coercer;
    public final UserMethod[] callbacks;
    public final InvalidationFlags flags;

    /** The toolkit that invalidates; null if there are no flags, or if only a target can tell. */
    public final @Nullable Toolkit toolkit;

    /** The paths that the computation or the coercer depends on. */
    public final List<ResolvedPath> paths;

    public final boolean hasPaths;
    public final boolean hasDependents;
    public final boolean invalidates;

    /** Whether a local value needs no resolution, and the generated setter calls every callback. */
    public final boolean allowsDirectWrite;

    /** The properties of the same object that depend on this one directly. Final once the class is registered. */
    public PropertyDefinition[] dependents;

    /** The properties of the same object on which this one depends directly. Final once the class is registered. */
    public PropertyDefinition[] sources;

    /** Whether one of {@link #sources} holds an observable collection. */
    public boolean hasObservableSource;

    final List<String> toolkitSources;

    /** Adds a class's {@code declaration} to the metadata that it inherits, which is null in the declaring class. */
    PropertyMetadata(
            PropertyDefinition definition,
            @Nullable PropertyMetadata inherited,
            Declaration declaration,
            Class<?> owner) {
        this.definition = definition;
        validators = concat(inherited == null ? NO_METHODS : inherited.validators, declaration.validators);
        callbacks = concat(inherited == null ? NO_METHODS : inherited.callbacks, declaration.callbacks);
        coercer = inherited == null || declaration.coercer != null ? declaration.coercer : inherited.coercer;
        flags = inherited == null ? declaration.flags : inherited.flags.with(declaration.flags);
        paths = concat(inherited == null ? List.of() : inherited.paths, declaration.paths);
        toolkitSources = concat(inherited == null ? List.of() : inherited.toolkitSources, declaration.toolkitSources);
        dependents = inherited == null ? NO_PROPERTIES : inherited.dependents;
        sources = inherited == null ? NO_PROPERTIES : inherited.sources;
        hasObservableSource = inherited != null && inherited.hasObservableSource;
        definition.isCoerced |= coercer != null;
        hasPaths = !paths.isEmpty();
        hasDependents = dependents.length > 0 || !declaration.dependents.isEmpty();
        invalidates = !flags.isEmpty();
        allowsDirectWrite = validators.length == 0
                && coercer == null
                && !hasDependents
                && !definition.inherits
                && !definition.hasObservableContent
                && callbacks.length <= 1
                && callbacks.length == (inherited == null ? callbacks : definition.declaredMetadata.callbacks).length;

        Class<?> nodeClass = definition.isAttached ? definition.targetType : owner;
        if (invalidates || definition.inherits) {
            Toolkits.requireFor(nodeClass, definition);
        }
        toolkit = invalidates ? Toolkits.ofClass(nodeClass) : null;
    }

    private static UserMethod[] concat(UserMethod[] inherited, List<UserMethod> added) {
        return added.isEmpty() ? inherited : concat(List.of(inherited), added).toArray(NO_METHODS);
    }

    private static <T> List<T> concat(List<T> inherited, List<T> added) {
        if (added.isEmpty()) {
            return inherited;
        }
        List<T> all = new ArrayList<>(inherited);
        all.addAll(added);
        return all;
    }

    /** Adds an edge from this property to {@code dependent}. Both must belong to the class that is being registered. */
    void addDependent(PropertyMetadata dependent) {
        if (!List.of(dependents).contains(dependent.definition)) {
            dependents = append(dependents, dependent.definition);
            dependent.sources = append(dependent.sources, definition);
            dependent.hasObservableSource |= definition.hasObservableContent;
        }
    }

    private static PropertyDefinition[] append(PropertyDefinition[] properties, PropertyDefinition property) {
        PropertyDefinition[] result = Arrays.copyOf(properties, properties.length + 1);
        result[properties.length] = property;
        return result;
    }

    /** Whether the property has an observer on every target. */
    public boolean isAlwaysObserved() {
        return callbacks.length > 0 || invalidates || definition.property.hasGlobalListeners();
    }

    public boolean hasPathInSuperclass() {
        for (ResolvedPath path : paths) {
            if (path.startsInSuperclass()) {
                return true;
            }
        }
        return false;
    }

    /** Whether flags or dependents need the changes of an observable collection's content. */
    public boolean observesContent() {
        return definition.hasObservableContent && (invalidates || hasDependents);
    }

    @Override
    public String toString() {
        return definition.toString();
    }
}
