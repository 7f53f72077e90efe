package dev.propwright.spi;

import dev.propwright.PropertyKey;
import dev.propwright.annotations.Flavor;
import dev.propwright.internal.engine.Construction;
import dev.propwright.internal.engine.DependentUpdater;
import dev.propwright.internal.engine.PathActivation;
import dev.propwright.internal.metadata.ClassMetadata;
import dev.propwright.internal.metadata.Declaration;
import dev.propwright.internal.metadata.Registry;
import dev.propwright.internal.metadata.UserMethod;
import dev.propwright.internal.serial.SerialForm;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * The properties of one annotated class. A base declares them, in order, and then registers the class. The indexes
 * are cases of its {@link MemberAccessor}.
 */
public final class PropertyClass {
    private final ClassMetadata metadata;

    /**
     * Starts the declarations.
     *
     * @param base the generated class
     * @param owner the annotated class, which is not initialized
     * @param flavor the flavor of {@code owner}, never {@code AUTO}
     * @param accessor the access to the members of {@code owner}
     */
    public PropertyClass(Class<?> base, Class<?> owner, Flavor flavor, MemberAccessor accessor) {
        metadata = new ClassMetadata(base, owner, flavor, accessor, Registry.findNearest(base.getSuperclass()));
    }

    /**
     * Starts the declaration of a property that is held in a field.
     *
     * @param index the property's index among the class's fields and computed properties
     * @param name the property's name
     * @param type the property's erased type
     * @return the declaration
     */
    public PropertyDeclaration field(int index, String name, Class<?> type) {
        return new PropertyDeclaration(metadata, new Declaration(name, type, index));
    }

    /**
     * Starts the declaration of a computed property.
     *
     * @param index the property's index among the class's fields and computed properties
     * @param name the property's name
     * @param type the property's erased type
     * @param method the index of the method that computes the value
     * @return the declaration
     */
    public PropertyDeclaration computed(int index, String name, Class<?> type, int method) {
        Declaration declaration = new Declaration(name, type, index);
        declaration.computation = new UserMethod(metadata.accessor, method);
        return new PropertyDeclaration(metadata, declaration);
    }

    /**
     * Starts the declaration of the value of a path that {@code @OnChanged} names. It has a slot, but no key.
     *
     * @param index the value's index among the class's fields and computed properties
     * @param name a name that no property has
     * @param type the erased type of the value; {@code Object} if the path leads through elements
     * @return the declaration, which needs the path and the callbacks
     */
    public PropertyDeclaration pathValue(int index, String name, Class<?> type) {
        Declaration declaration = new Declaration(name, type, index);
        declaration.isPathValue = true;
        return new PropertyDeclaration(metadata, declaration);
    }

    /**
     * Starts the declaration of an attached property.
     *
     * @param name the property's name
     * @param type the property's erased type
     * @param target the class of the property's targets
     * @return the declaration, which needs a default
     */
    public PropertyDeclaration attached(String name, Class<?> type, Class<?> target) {
        Declaration declaration = new Declaration(name, type, Declaration.NO_INDEX);
        declaration.attachedTo = target;
        return new PropertyDeclaration(metadata, declaration);
    }

    /**
     * Starts the declaration of what this class adds to a superclass's property.
     *
     * @param name the property's name
     * @return the declaration
     */
    public PropertyDeclaration override(String name) {
        Declaration declaration = new Declaration(name, Object.class, Declaration.NO_INDEX);
        declaration.isOverride = true;
        return new PropertyDeclaration(metadata, declaration);
    }

    /** Ends the declarations. */
    public void register() {
        metadata.resolveDependents();
        Registry.register(metadata);
    }

    /**
     * Returns the key of a property.
     *
     * @param <O> the type of the property's targets
     * @param <T> the type of the property's value
     * @param name a property of the registered class
     * @return the key
     */
    public <O, T extends @Nullable Object> PropertyKey<O, T> getKey(String name) {
        return metadata.requireProperty(name).property.getKey();
    }

    /**
     * Returns the handle of a property.
     *
     * @param name a declared or inherited property of the registered class
     * @return the handle
     */
    public PropertyHandle getHandle(String name) {
        return metadata.requireProperty(name).property;
    }

    /**
     * Applies the class's rules to a new instance, once the constructors of its superclasses have finished.
     *
     * @param target the instance
     */
    public void initializeInstance(Object target) {
        Construction.initializeInstance(metadata, target);
    }

    /**
     * Reads the links of all paths again, and observes them from now on.
     *
     * @param target the instance whose constructor has assigned a link
     */
    public void restartPaths(Object target) {
        PathActivation.restartPaths(metadata, target);
    }

    /**
     * Observes the paths of the computed properties that have bean listeners.
     *
     * @param target the instance that has been given a listener
     */
    public void onBeanListenerAdded(Object target) {
        PathActivation.onBeanListenerAdded(metadata, target);
    }

    /**
     * Computes or coerces the dependents of one of the toolkit's own properties again.
     *
     * @param target the instance that has changed
     * @param name the name that was given to {@link PropertyDeclaration#dependsOnToolkit}
     */
    public void updateDependents(Object target, String name) {
        DependentUpdater.updateToolkitDependents(metadata, target, name);
    }

    /**
     * Serializes the class's properties by name.
     *
     * @param target the instance being written
     * @param out the stream
     * @param lookup the base's lookup, through which the fields of {@code target} are read
     * @throws IOException if the stream fails or a value cannot be serialized
     */
    public void writeProperties(Object target, ObjectOutputStream out, MethodHandles.Lookup lookup) throws IOException {
        SerialForm.write(metadata, target, out, lookup);
    }

    /**
     * Restores what {@link #writeProperties} wrote. No callback runs.
     *
     * @param target the instance being read
     * @param in the stream
     * @throws IOException if the stream fails or has a later format
     * @throws ClassNotFoundException if a value's class is missing
     */
    public void readProperties(Object target, ObjectInputStream in) throws IOException, ClassNotFoundException {
        SerialForm.read(metadata, target, in);
    }

    /**
     * Applies the class's rules to an instance whose stream is older than the base.
     *
     * @param target the instance being read
     */
    public void readNoData(Object target) {
        Construction.markConstructed(metadata, target);
        metadata.accessor.addToolkitListeners(target);
    }
}
