package dev.propwright.processor.read;

import dev.propwright.processor.model.DependencyPath;
import dev.propwright.processor.model.Owner;
import dev.propwright.processor.model.PathObservers;
import dev.propwright.processor.model.Surroundings;
import dev.propwright.processor.model.ToolkitProperty;
import dev.propwright.processor.source.DependencyQueries;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Resolves names for the checks of method bodies by the rules of {@code dependsOn}, so that each suggestion compiles. */
public final class DependencyResolver implements DependencyQueries {
    private final ProcessingEnvironment environment;
    private final Map<String, PathObservers> observersByOwner = new HashMap<>();

    /** Created after the last round, when all bases exist. */
    private @Nullable Compilation compilation;

    public DependencyResolver(ProcessingEnvironment environment) {
        this.environment = environment;
    }

    public void addOwner(Owner owner, Surroundings surroundings) {
        observersByOwner.put(owner.className().canonicalName(), PathObservers.of(owner, surroundings));
    }

    @Override
    public @Nullable PathObservers findPathObservers(TypeElement owner) {
        return observersByOwner.get(owner.getQualifiedName().toString());
    }

    @Override
    public Observability getObservability(TypeElement owner, String name) {
        if (compilation == null) {
            compilation = new Compilation(environment, Set.of(), true);
        }
        TypeReader types = new TypeReader(compilation, owner);
        PathReader paths = new PathReader(compilation, owner, types);
        if (!name.contains(".")) {
            if (paths.hasDependencyProperty(name)) {
                return Observability.PROPERTY;
            }
            ToolkitProperty property = new ToolkitProperties(compilation, owner, types).find(name);
            if (property != null) {
                return property.source() == ToolkitProperty.Source.NONE ? Observability.NONE : Observability.PROPERTY;
            }
        }
        DependencyPath path = paths.readPath(name);
        if (path == null || path.fault() != null || path.findHiddenType() != null) {
            return Observability.NONE;
        }
        DependencyPath.Link lastLink = path.links().get(path.links().size() - 1);
        if (lastLink.kind() == DependencyPath.Kind.ELEMENTS) {
            lastLink = path.links().get(path.links().size() - 2);
        }
        if (lastLink.isConstant()) {
            return Observability.COLLECTION;
        }
        return lastLink.kind() == DependencyPath.Kind.BEAN_PROPERTY
                ? Observability.BEAN_GETTER
                : Observability.PROPERTY;
    }
}
