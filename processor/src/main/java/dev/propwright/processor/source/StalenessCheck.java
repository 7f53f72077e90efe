package dev.propwright.processor.source;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.MethodTree;
import com.sun.source.util.Trees;
import dev.propwright.processor.model.Marker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Finds the computed methods and coercers of a class, and has {@link ReadScanner} compare their reads with {@code dependsOn}. */
final class StalenessCheck extends BodyCheck {
    private final Types types;
    private final DependencyQueries dependencies;
    private final Map<TypeElement, Graph> graphs = new HashMap<>();
    private final Map<TypeElement, List<Element>> computations = new HashMap<>();

    /** The dependencies of a class's own computed properties, and the names of the computed properties that it inherits. */
    private record Graph(Map<String, List<String>> dependsOn, Set<String> inherited) {}

    StalenessCheck(Trees trees, Types types, DependencyQueries dependencies) {
        super(trees);
        this.types = types;
        this.dependencies = dependencies;
    }

    @Override
    public @Nullable Void visitMethod(MethodTree tree, @Nullable Void unused) {
        Element element = trees.getElement(getCurrentPath());
        if (element instanceof ExecutableElement method && element.getEnclosingElement() instanceof TypeElement owner) {
            checkMethod(owner, method);
        }
        return super.visitMethod(tree, null);
    }

    private void checkMethod(TypeElement owner, ExecutableElement method) {
        AnnotationMirror coerce = Declared.annotation(method, Marker.COERCE);
        String property = coerce == null ? null : String.join("", Declared.strings(coerce, "value"));
        List<String> dependsOn = new ArrayList<>(coerce == null ? List.of() : Declared.strings(coerce, "dependsOn"));
        for (Element computation : findComputations(owner, method)) {
            AnnotationMirror computed = requireNonNull(Declared.annotation(computation, Marker.COMPUTED_PROPERTY));
            property = Declared.propertyName(computation, computed);
            dependsOn.addAll(Declared.strings(computed, "dependsOn"));
        }
        if (property == null) {
            return;
        }
        Graph graph = graphs.computeIfAbsent(owner, this::createGraph);
        CoveredNames covered = new CoveredNames(Declared.withSuperclasses(owner, types)
                .anyMatch(type -> type.getQualifiedName().contentEquals("java.awt.Component")));
        ReadScanner scanner = new ReadScanner(trees, types, dependencies, method, coerce == null ? null : property);
        covered.add(property);
        covered.addAll(dependsOn, name -> {
            List<String> impliedNames = new ArrayList<>(graph.dependsOn.getOrDefault(name, List.of()));
            scanner.findAlias(name).ifPresent(impliedNames::add);
            return impliedNames;
        });
        // The dependencies of an inherited computed property are unknown, so any read may be covered.
        String ownName = property;
        boolean isComplete =
                graph.inherited.stream().noneMatch(name -> !name.equals(ownName) && covered.contains(name));
        scanner.scanMethod(isComplete ? covered : null);
    }

    /** Returns {@code method} and those that it overrides, as far as they are computed. The topmost comes last. */
    private List<Element> findComputations(TypeElement owner, ExecutableElement method) {
        if (!method.getParameters().isEmpty() || method.getReturnType().getKind() == TypeKind.VOID) {
            return List.of();
        }
        return computations.computeIfAbsent(owner, this::listComputations).stream()
                .filter(other -> other.getSimpleName().equals(method.getSimpleName()))
                .filter(other -> other.equals(method) || !other.getModifiers().contains(Modifier.PRIVATE))
                .toList();
    }

    private List<Element> listComputations(TypeElement owner) {
        return Declared.withSuperclasses(owner, types)
                .filter(type ->
                        Declared.annotation(types.asElement(type.getSuperclass()), Marker.GENERATED_BASE) != null)
                .<Element>flatMap(type -> type.getEnclosedElements().stream())
                .filter(member -> Declared.annotation(member, Marker.COMPUTED_PROPERTY) != null)
                .toList();
    }

    private Graph createGraph(TypeElement owner) {
        Graph graph = new Graph(new HashMap<>(), new HashSet<>());
        for (Element member : owner.getEnclosedElements()) {
            AnnotationMirror computed = Declared.annotation(member, Marker.COMPUTED_PROPERTY);
            if (computed != null) {
                graph.dependsOn.put(Declared.propertyName(member, computed), Declared.strings(computed, "dependsOn"));
            }
        }
        Declared.withSuperclasses(owner, types)
                .skip(2)
                .map(type -> Declared.annotation(type, Marker.GENERATED_BASE))
                .filter(Objects::nonNull)
                .forEach(base -> graph.inherited.addAll(Declared.strings(base, "computed")));
        return graph;
    }
}
