package dev.propwright.spi;

import dev.propwright.annotations.Affects;
import dev.propwright.annotations.Binds;
import dev.propwright.internal.metadata.ClassMetadata;
import dev.propwright.internal.metadata.Declaration;
import dev.propwright.internal.metadata.UserMethod;
import java.util.Collections;

/**
 * Collects the options that one class gives one property. Each method returns this object, and {@link #declare} ends
 * the declaration.
 */
public final class PropertyDeclaration {

    private final ClassMetadata type;
    private final Declaration declaration;

    PropertyDeclaration(ClassMetadata type, Declaration declaration) {
        this.type = type;
        this.declaration = declaration;
    }

    /**
     * Adds flags.
     *
     * @param affects what a change makes out of date
     * @return this
     */
    public PropertyDeclaration affects(Affects... affects) {
        declaration.flags = declaration.flags.with(affects);
        return this;
    }

    /**
     * Sets the default binding mode.
     *
     * @param binds the mode
     * @return this
     */
    public PropertyDeclaration binds(Binds binds) {
        declaration.binds = binds;
        return this;
    }

    /** {@return this, with the value passing down a tree} */
    public PropertyDeclaration inherits() {
        declaration.inherits = true;
        return this;
    }

    /** {@return this, with the key refusing writes} */
    public PropertyDeclaration readOnly() {
        declaration.isReadOnly = true;
        return this;
    }

    /** {@return this, with null refused} */
    public PropertyDeclaration nonNull() {
        declaration.isNonNull = true;
        return this;
    }

    /** {@return this, with the value left out of the serialized form} */
    public PropertyDeclaration notSerialized() {
        declaration.isSerialized = false;
        return this;
    }

    /** {@return this, for a class that may read the field, so that JavaFX's invalidation cannot wait for a getter} */
    public PropertyDeclaration eager() {
        declaration.isFieldRead = true;
        return this;
    }

    /** {@return this, with an {@code ObjectProperty} in place of JavaFX's class for the property's type} */
    public PropertyDeclaration asObjectProperty() {
        declaration.usesObjectProperty = true;
        return this;
    }

    /**
     * Names the annotated field, if its name is not the property's.
     *
     * @param name the field's name
     * @return this
     */
    public PropertyDeclaration fieldName(String name) {
        declaration.fieldName = name;
        return this;
    }

    /**
     * Gives an attached or inherited property its default.
     *
     * @param method the index of the case that reads it
     * @return this
     */
    public PropertyDeclaration defaultFrom(int method) {
        declaration.defaultField = new UserMethod(type.accessor, method);
        return this;
    }

    /**
     * Adds a validator.
     *
     * @param method the method's index
     * @param message the reason for a refusal, or empty
     * @return this
     */
    public PropertyDeclaration validatedBy(int method, String message) {
        declaration.validators.add(new UserMethod(type.accessor, method, message, false));
        return this;
    }

    /**
     * Adds a validator that is static, so that a form can ask it before the other edits are saved.
     *
     * @param method the method's index
     * @param message the reason for a refusal, or empty
     * @return this
     */
    public PropertyDeclaration validatedByStatic(int method, String message) {
        declaration.validators.add(new UserMethod(type.accessor, method, message, true));
        return this;
    }

    /**
     * Sets the coercer.
     *
     * @param method the method's index
     * @return this
     */
    public PropertyDeclaration coercedBy(int method) {
        declaration.coercer = new UserMethod(type.accessor, method);
        return this;
    }

    /**
     * Adds callbacks.
     *
     * @param methods the methods' indexes, in the order in which they run
     * @return this
     */
    public PropertyDeclaration onChanged(int... methods) {
        for (int method : methods) {
            declaration.callbacks.add(new UserMethod(type.accessor, method));
        }
        return this;
    }

    /**
     * Names the properties to compute or coerce again when this one changes.
     *
     * @param names own or inherited properties
     * @return this
     */
    public PropertyDeclaration dependents(String... names) {
        Collections.addAll(declaration.dependents, names);
        return this;
    }

    /**
     * Adds a path on which the computation or the coercer depends.
     *
     * @param path the path, with all its links
     * @return this
     */
    public PropertyDeclaration dependsOn(PropertyPath path) {
        declaration.paths.add(path.resolve());
        return this;
    }

    /**
     * Names the toolkit's own properties on which the computation or the coercer depends.
     *
     * @param names the names that the base passes to {@link PropertyClass#updateDependents}
     * @return this
     */
    public PropertyDeclaration dependsOnToolkit(String... names) {
        Collections.addAll(declaration.toolkitSources, names);
        return this;
    }

    /**
     * Ends the declaration.
     *
     * @return the property's handle
     * @throws LinkageError if the declaration is for a property that the superclass no longer has
     */
    public PropertyHandle declare() {
        return type.addDeclaration(declaration).property;
    }
}
