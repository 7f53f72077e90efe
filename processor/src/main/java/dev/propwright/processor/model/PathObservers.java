package dev.propwright.processor.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The fields of a class at which observed paths start. Such a path is followed from the object's first use, so a
 * constructor that assigns one of these fields may have to call {@code initializeProperties()}.
 *
 * @param observedLinks the fields from which a path leads to a callback, an {@code affects} flag or a coercer
 * @param callbackLinks those of them from which a path leads to a callback
 * @param initializerName the generated method's name, which has a suffix if the class has a method with the usual one
 * @param lacksFirstUse whether an instance has no accessor and joins no window, so that only that method starts its paths
 */
public record PathObservers(
        Set<String> observedLinks, Set<String> callbackLinks, String initializerName, boolean lacksFirstUse) {
    public static final String INITIALIZER = "initializeProperties";

    public static PathObservers of(Owner owner, Surroundings surroundings) {
        Set<String> observed = new HashSet<>();
        Set<String> withCallbacks = new HashSet<>();
        Map<String, List<NameUse>> dependencies = new HashMap<>();
        for (Property property : owner.instanceProperties()) {
            dependencies.put(property.name(), new ArrayList<>(property.dependsOn()));
            if (property.pseudoClass() != null) {
                withCallbacks.add(property.name());
            } else if (!property.options().affects().isEmpty()) {
                observed.add(property.name());
            }
        }
        Set<String> callbackPaths = new HashSet<>();
        for (Callback callback : owner.members().callbacks()) {
            for (NameUse use : callback.properties()) {
                dependencies
                        .computeIfAbsent(use.name(), name -> new ArrayList<>())
                        .addAll(callback.dependsOn());
                if (callback.marker() == Marker.ON_CHANGED) {
                    (owner.members().paths().containsKey(use.name()) ? callbackPaths : withCallbacks).add(use.name());
                } else if (callback.marker() == Marker.COERCE) {
                    observed.add(use.name());
                }
            }
        }
        Set<String> callbackLinks = findFirstLinks(owner, withCallbacks, callbackPaths, dependencies);
        Set<String> observedLinks = findFirstLinks(owner, observed, Set.of(), dependencies);
        observedLinks.addAll(callbackLinks);
        String initializerName = INITIALIZER;
        while (!observedLinks.isEmpty()
                && surroundings.methodsNamed(initializerName).stream()
                        .anyMatch(method -> method.parameters().isEmpty())) {
            initializerName += "_";
        }
        boolean lacksFirstUse = owner.instanceProperties().isEmpty()
                && owner.lineage().inherited().isEmpty()
                && owner.lineage().tree() == TreeKind.NONE;
        return new PathObservers(observedLinks, callbackLinks, initializerName, lacksFirstUse);
    }

    /** Finds the fields at which {@code paths} start, and those at which the paths of {@code properties} start. */
    private static Set<String> findFirstLinks(
            Owner owner, Set<String> properties, Set<String> paths, Map<String, List<NameUse>> dependencies) {
        Deque<String> pendingNames = new ArrayDeque<>(paths);
        properties.forEach(property -> addDependencies(property, dependencies, pendingNames));
        Set<String> visitedNames = new HashSet<>();
        Set<String> fields = new HashSet<>();
        for (String name = pendingNames.poll(); name != null; name = pendingNames.poll()) {
            if (!visitedNames.add(name)) {
                continue;
            }
            DependencyPath path = owner.members().paths().get(name);
            String firstLink = DependencyPath.getFirstLink(name);
            addDependencies(firstLink, dependencies, pendingNames);
            if (owner.members().subjects().get(firstLink) instanceof Property property) {
                if (property.kind() == Kind.FIELD
                        && (path != null || property.type().isObservableCollection())) {
                    fields.add(property.member().name());
                } else if (path != null) {
                    // A computed link may return the value of any field that it depends on.
                    property.dependsOn().forEach(use -> fields.add(getFieldName(owner, use.name())));
                }
            } else if (path != null && !path.startsInSuperclass()) {
                fields.add(firstLink);
            }
        }
        return fields;
    }

    private static String getFieldName(Owner owner, String name) {
        String firstLink = DependencyPath.getFirstLink(name);
        return owner.members().subjects().get(firstLink) instanceof Property property
                ? property.member().name()
                : firstLink;
    }

    private static void addDependencies(String name, Map<String, List<NameUse>> dependencies, Deque<String> names) {
        dependencies.getOrDefault(name, List.of()).forEach(use -> names.add(use.name()));
    }
}
