package dev.propwright.processor.source;

import dev.propwright.processor.model.PropertyNames;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The properties and paths whose changes reach one computation or coercer. */
final class CoveredNames {
    private static final Map<String, List<String>> PARTS_OF_BOUNDS = Map.of(
            "Location", List.of("X", "Y"),
            "Size", List.of("Width", "Height"),
            "Bounds", List.of("X", "Y", "Width", "Height"));

    /** With the first letter of each link in upper case, since {@code xOffset} and {@code XOffset} have one getter. */
    private final Set<String> names = new HashSet<>();

    private final boolean isComponent;

    CoveredNames(boolean isComponent) {
        this.isComponent = isComponent;
    }

    /** Adds {@code dependsOn}, the prefixes of its paths, and what {@code getImpliedNames} returns for each of those. */
    void addAll(List<String> dependsOn, Function<String, List<String>> getImpliedNames) {
        Deque<String> pendingNames = new ArrayDeque<>(dependsOn);
        for (String name = pendingNames.poll(); name != null; name = pendingNames.poll()) {
            if (add(name)) {
                pendingNames.addAll(getImpliedNames.apply(name));
                if (name.contains(".")) {
                    pendingNames.add(name.substring(0, name.lastIndexOf('.')));
                }
            }
        }
    }

    /** Returns false if {@code name} was covered already. */
    boolean add(String name) {
        if (contains(name)) {
            return false;
        }
        names.add(normalizeName(name));
        names.addAll(getParts(name));
        return true;
    }

    boolean contains(String name) {
        return names.containsAll(getParts(name));
    }

    /** Whether an attached property is covered, whose class {@code dependsOn} may name without its package. */
    boolean containsAttached(String qualifiedName) {
        String suffix = "." + normalizeName(qualifiedName);
        return names.stream().anyMatch(name -> name.contains(".") && suffix.endsWith("." + name));
    }

    private List<String> getParts(String name) {
        String normalized = normalizeName(name);
        return isComponent ? PARTS_OF_BOUNDS.getOrDefault(normalized, List.of(normalized)) : List.of(normalized);
    }

    private static String normalizeName(String name) {
        return Stream.of(name.split("\\.", -1))
                .map(link -> link.isEmpty() ? link : PropertyNames.capitalised(link))
                .collect(Collectors.joining("."));
    }
}
