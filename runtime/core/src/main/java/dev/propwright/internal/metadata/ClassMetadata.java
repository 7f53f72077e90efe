package dev.propwright.internal.metadata;

import dev.propwright.annotations.Flavor;
import dev.propwright.internal.toolkit.Toolkits;
import dev.propwright.spi.MemberAccessor;
import dev.propwright.spi.ObjectState;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One annotated class in a hierarchy: its inherited and declared properties, as they behave in it. As an object's state,
 * it means that this class is the deepest whose superclasses' constructors have finished.
 */
public final class ClassMetadata implements ObjectState {
    public final Class<?> base;
    public final Class<?> owner;
    public final Flavor flavor;
    public final MemberAccessor accessor;
    public final @Nullable ClassMetadata parent;

    /** The number of annotated superclasses. */
    public final int depth;

    /** The accessor of the topmost base, which has the field for the object's state. */
    public final MemberAccessor rootAccessor;

    /** The properties that this class declares. */
    public final List<PropertyDefinition> declared = new ArrayList<>();

    /** The inherited instance properties for which this class declares something. */
    public final List<PropertyOverride> overrides = new ArrayList<>();

    /** The observable collections whose content this class observes. */
    public final List<PropertyDefinition> observedCollections = new ArrayList<>();

    /** The inherited and declared instance properties with {@code inherits}. */
    public final List<PropertyDefinition> inheriting = new ArrayList<>();

    /** Whether {@link DependencyGraph#pathDependents} is not empty. */
    public boolean hasPathDependents;

    /** By {@link PropertyDefinition#index}. */
    private final List<PropertyMetadata> properties = new ArrayList<>();

    private final Map<String, PropertyDefinition> declaredByName = new HashMap<>();

    /** The declarations whose dependents have yet to be resolved. */
    private final List<Declaration> declarationsWithDependents = new ArrayList<>(0);

    private @Nullable DependencyGraph graph;
    private boolean actsOnInstances;
    private @Nullable Boolean hasInstanceFields;

    /** A superclass's property with this class's metadata, and with a new default if the class has one. */
    public record PropertyOverride(
            PropertyMetadata metadata, @Nullable StaticDefault newDefault, boolean replacesCoercer) {}

    public ClassMetadata(
            Class<?> base, Class<?> owner, Flavor flavor, MemberAccessor accessor, @Nullable ClassMetadata parent) {
        if (flavor == Flavor.JAVAFX) {
            Toolkits.requireSameVersion();
        }
        this.base = base;
        this.owner = owner;
        this.flavor = flavor;
        this.accessor = accessor;
        this.parent = parent;
        depth = parent == null ? 0 : parent.depth + 1;
        rootAccessor = parent == null ? accessor : parent.rootAccessor;
        if (parent != null) {
            properties.addAll(parent.properties);
            inheriting.addAll(parent.inheriting);
            hasPathDependents = parent.hasPathDependents;
        }
    }

    /** Adds a property, or adds to a superclass's property. */
    public PropertyDefinition addDeclaration(Declaration declaration) {
        PropertyMetadata metadata = declaration.isOverride ? addOverride(declaration) : addProperty(declaration);
        if (metadata.observesContent() && !metadata.definition.isAttached) {
            observedCollections.add(metadata.definition);
        }
        if (!declaration.dependents.isEmpty()) {
            declarationsWithDependents.add(declaration);
        }
        hasPathDependents |= !metadata.definition.isAttached
                && (metadata.hasPaths || (metadata.hasDependents && metadata.definition.hasObservableContent));
        actsOnInstances |= declaration.attachedTo == null;
        return metadata.definition;
    }

    /** Adds the edges between the properties, all of which have been declared. */
    public void resolveDependents() {
        for (Declaration declaration : declarationsWithDependents) {
            PropertyMetadata source = getMetadata(requireProperty(declaration.name));
            for (String name : declaration.dependents) {
                source.addDependent(getMetadata(requireProperty(name)));
            }
        }
        declarationsWithDependents.clear();
    }

    private PropertyMetadata addProperty(Declaration declaration) {
        PropertyDefinition definition = new PropertyDefinition(this, declaration, properties.size());
        declared.add(definition);
        declaredByName.put(definition.name, definition);
        properties.add(definition.declaredMetadata);
        if (definition.inherits && !definition.isAttached) {
            inheriting.add(definition);
        }
        return definition.declaredMetadata;
    }

    private PropertyMetadata addOverride(Declaration declaration) {
        PropertyDefinition definition = requireProperty(declaration.name);
        PropertyMetadata metadata = new PropertyMetadata(definition, getMetadata(definition), declaration, owner);
        properties.set(definition.index, metadata);
        definition.isOverridden = true;
        if (!definition.isAttached) {
            StaticDefault newDefault =
                    declaration.defaultField == null ? null : new StaticDefault(owner, declaration.defaultField);
            overrides.add(new PropertyOverride(metadata, newDefault, declaration.coercer != null));
        }
        return metadata;
    }

    /** Finds a declared or inherited property. */
    public @Nullable PropertyDefinition findProperty(String name) {
        PropertyDefinition definition = declaredByName.get(name);
        return definition != null || parent == null ? definition : parent.findProperty(name);
    }

    public PropertyDefinition requireProperty(String name) {
        PropertyDefinition definition = findProperty(name);
        if (definition == null) {
            throw new LinkageError(owner.getName() + " was compiled against a superclass with a property \"" + name
                    + "\", which no longer exists. Compile it again.");
        }
        return definition;
    }

    /** The inherited and declared properties, superclass first. */
    public List<PropertyMetadata> getProperties() {
        return Collections.unmodifiableList(properties);
    }

    public PropertyMetadata getMetadata(PropertyDefinition definition) {
        return properties.get(definition.index);
    }

    /** Created on first use. Threads may each create one, since the graphs are equal and safe to publish. */
    public DependencyGraph getGraph() {
        DependencyGraph cachedGraph = graph;
        if (cachedGraph == null) {
            cachedGraph = new DependencyGraph(this);
            graph = cachedGraph;
        }
        return cachedGraph;
    }

    /** Whether the annotated class has fields that its initializers may assign. */
    public boolean hasInstanceFields() {
        if (hasInstanceFields == null) {
            hasInstanceFields = Arrays.stream(owner.getDeclaredFields())
                    .anyMatch(field -> !Modifier.isStatic(field.getModifiers()));
        }
        return hasInstanceFields;
    }

    /** False for a class that only declares attached properties. */
    public boolean actsOnInstances() {
        return actsOnInstances;
    }
}
