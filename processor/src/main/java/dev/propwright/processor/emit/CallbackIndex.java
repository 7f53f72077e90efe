package dev.propwright.processor.emit;

import static java.util.Objects.requireNonNull;

import dev.propwright.processor.model.Callback;
import dev.propwright.processor.model.DependencyPath;
import dev.propwright.processor.model.InheritedProperty;
import dev.propwright.processor.model.Kind;
import dev.propwright.processor.model.Marker;
import dev.propwright.processor.model.Member;
import dev.propwright.processor.model.NameUse;
import dev.propwright.processor.model.NewDefault;
import dev.propwright.processor.model.Owner;
import dev.propwright.processor.model.Property;
import dev.propwright.processor.model.PropertyNames;
import dev.propwright.processor.model.Subject;
import dev.propwright.processor.model.ToolkitProperty;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which of the user's methods serve which property, looked up by name. */
final class CallbackIndex {
    private final Map<String, List<Callback>> callbacks = new HashMap<>();
    private final Map<String, Set<String>> dependents = new LinkedHashMap<>();
    private final Map<String, Set<DependencyPath>> paths = new HashMap<>();
    private final Map<String, PathValue> pathValues = new LinkedHashMap<>();
    private final Map<String, Set<ToolkitProperty>> toolkitSources = new HashMap<>();
    private final Owner owner;

    /**
     * A path that {@code @OnChanged} names. The runtime treats its value as a computed property without a key.
     *
     * @param name the path's text, with a suffix if the path leads through elements
     */
    record PathValue(String name, DependencyPath path, List<Member> callbacks) {
        /** Such as {@code stockAvailable} for {@code "stock.available"}. */
        String getIdentifier() {
            String[] links = path.text().split("\\.", -1);
            return links[0]
                    + Stream.of(links).skip(1).map(PropertyNames::capitalised).collect(Collectors.joining());
        }
    }

    CallbackIndex(Owner owner) {
        this.owner = owner;
        for (Property property : owner.properties()) {
            property.dependsOn().forEach(use -> depend(use, property.name()));
        }
        for (Callback callback : owner.members().callbacks()) {
            for (NameUse named : callback.properties()) {
                callbacks
                        .computeIfAbsent(named.name(), name -> new ArrayList<>())
                        .add(callback);
                callback.dependsOn().forEach(use -> depend(use, named.name()));
                DependencyPath path = owner.members().paths().get(named.name());
                if (path != null) {
                    addPathCallback(path, callback.method());
                }
            }
        }
    }

    private void addPathCallback(DependencyPath path, Member method) {
        DependencyPath observedPath = method.parameters().isEmpty() ? path : requireNonNull(path.findValuePath());
        String name = path.text() + (observedPath.hasElements() ? "[]" : "");
        pathValues
                .computeIfAbsent(name, key -> new PathValue(name, observedPath, new ArrayList<>()))
                .callbacks
                .add(method);
    }

    private void depend(NameUse dependency, String dependent) {
        ToolkitProperty toolkitSource = owner.members().toolkitProperties().get(dependency.name());
        if (toolkitSource != null) {
            toolkitSources
                    .computeIfAbsent(dependent, name -> new LinkedHashSet<>())
                    .add(toolkitSource);
        }
        DependencyPath path = owner.members().paths().get(dependency.name());
        if (path != null) {
            paths.computeIfAbsent(dependent, name -> new LinkedHashSet<>()).add(path);
        }
        // A path that starts at one of the class's properties depends on that in the usual way too.
        String source = path == null ? dependency.name() : DependencyPath.getFirstLink(path.text());
        if (path == null || (owner.members().subjects().containsKey(source) && !source.equals(dependent))) {
            dependents.computeIfAbsent(source, name -> new LinkedHashSet<>()).add(dependent);
        }
    }

    Collection<PathValue> getPathValues() {
        return pathValues.values();
    }

    /** Whether a computed property that this class declares or overrides has a path. */
    boolean hasComputedPaths() {
        return paths.keySet().stream()
                .anyMatch(name ->
                        requireNonNull(owner.members().subjects().get(name)).kind() == Kind.COMPUTED);
    }

    /** The toolkit's own properties, and other classes' attached ones, on which {@code dependent} depends. */
    Set<ToolkitProperty> getToolkitSources(String dependent) {
        return toolkitSources.getOrDefault(dependent, Set.of());
    }

    Set<DependencyPath> paths(String dependent) {
        return paths.getOrDefault(dependent, Set.of());
    }

    List<Callback> callbacks(String property, Marker marker) {
        return callbacks.getOrDefault(property, List.of()).stream()
                .filter(callback -> callback.marker() == marker)
                .toList();
    }

    List<Subject> dependents(String property) {
        return dependents.getOrDefault(property, Set.of()).stream()
                .map(name -> requireNonNull(owner.members().subjects().get(name)))
                .toList();
    }

    /** The names that a computed property or a coercer depends on. */
    List<String> dependencies(Subject subject) {
        Stream<NameUse> ofCoercers =
                callbacks(subject.name(), Marker.COERCE).stream().flatMap(coercer -> coercer.dependsOn().stream());
        Stream<NameUse> own = subject instanceof Property property ? property.dependsOn().stream() : Stream.empty();
        return Stream.concat(own, ofCoercers).map(NameUse::name).toList();
    }

    /** The toolkit's own properties that {@code dependsOn} names, as they are first named. */
    List<ToolkitProperty> toolkitSources() {
        return dependents.keySet().stream()
                .filter(name -> !owner.members().subjects().containsKey(name))
                .map(name -> requireNonNull(owner.members().toolkitProperties().get(name)))
                .toList();
    }

    /** The superclasses' properties that this class says something about. */
    List<InheritedProperty> customised() {
        Set<String> overridden =
                owner.members().newDefaults().stream().map(NewDefault::name).collect(Collectors.toSet());
        return owner.lineage().inherited().stream()
                .filter(property -> callbacks.containsKey(property.name())
                        || dependents.containsKey(property.name())
                        || overridden.contains(property.name()))
                .toList();
    }
}
