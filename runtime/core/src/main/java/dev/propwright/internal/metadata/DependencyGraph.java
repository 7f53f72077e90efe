package dev.propwright.internal.metadata;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What follows from the {@code dependsOn} edges between the properties of one class. */
public final class DependencyGraph {
    /**
     * The properties that depend on a path, directly or through computed properties. A dependency on an observable
     * collection counts as a path.
     */
    public final List<PropertyDefinition> pathDependents = new ArrayList<>(0);

    private final ClassMetadata type;

    /** The dependents of the toolkit's own properties, by the names of those. */
    private final Map<String, List<PropertyDefinition>> toolkitDependents = new HashMap<>();

    /** By {@link PropertyDefinition#index}. Filled on first use, since for a chain the total length is quadratic. */
    private final @Nullable Dependents[] allDependents;

    /** The final field makes the array safe to publish to other threads. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and is iterated at every write.
    private record Dependents(PropertyDefinition[] properties) {}

    DependencyGraph(ClassMetadata type) {
        this.type = type;
        allDependents = new Dependents[type.getProperties().size()];
        for (PropertyMetadata metadata : type.getProperties()) {
            if (!metadata.definition.isAttached && (metadata.hasPaths || metadata.hasObservableSource)) {
                pathDependents.add(metadata.definition);
            }
            for (String name : metadata.toolkitSources) {
                toolkitDependents.putIfAbsent(name, new ArrayList<>());
                getToolkitDependents(name).add(metadata.definition);
            }
        }
        addDependents(pathDependents, true);
    }

    public List<PropertyDefinition> getToolkitDependents(String name) {
        return toolkitDependents.getOrDefault(name, List.of());
    }

    /** The properties that a change of {@code source} can affect, directly or through each other. */
    public PropertyDefinition[] getAllDependents(PropertyDefinition source) {
        Dependents dependents = allDependents[source.index];
        if (dependents == null) {
            List<PropertyDefinition> properties = new ArrayList<>(List.of(type.getMetadata(source).dependents));
            addDependents(properties, false);
            dependents = new Dependents(properties.toArray(new PropertyDefinition[0]));
            allDependents[source.index] = dependents;
        }
        return dependents.properties;
    }

    /** Adds the transitive dependents of {@code properties} to that list. */
    private void addDependents(List<PropertyDefinition> properties, boolean stopsAtCoercers) {
        Set<PropertyDefinition> added = new HashSet<>(properties);
        for (int i = 0; i < properties.size(); i++) {
            if (properties.get(i).isComputed || !stopsAtCoercers) {
                for (PropertyDefinition dependent : type.getMetadata(properties.get(i)).dependents) {
                    if (added.add(dependent)) {
                        properties.add(dependent);
                    }
                }
            }
        }
    }
}
