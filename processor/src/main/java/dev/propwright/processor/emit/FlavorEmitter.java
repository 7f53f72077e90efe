package dev.propwright.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.propwright.processor.model.Property;
import java.util.List;
import java.util.Map;

/** What a flavor adds to a base. By default nothing, which is the plain flavor. */
interface FlavorEmitter {
    default void annotateGetter(Property property, MethodSpec.Builder getter) {}

    /** Further calls for a property's declaration. */
    default CodeBlock options(Property property) {
        return CodeBlock.of("");
    }

    /**
     * The statements to run when a property has changed, before the user's callbacks, each with a name.
     *
     * @param base an expression for the target, typed as the base
     */
    default Map<String, CodeBlock> listCallbacks(Property property, CodeBlock base, Value newValue) {
        return Map.of();
    }

    /** What else a change does, for Javadoc: phrases that follow "A change". */
    default List<String> effects(Property property) {
        return List.of();
    }

    /** Further methods for a property, beside its getter and setter. */
    default List<MethodSpec> propertyMethods(Property property, Signatures signatures, Docs docs) {
        return List.of();
    }

    /** Adds what the class has once: to its API, to its internal members, and to its constructors. */
    default void addMembers(TypeSpec.Builder base, TypeSpec.Builder internals, CodeBlock.Builder initializer) {}

    /**
     * Adds to the metadata class, and to its static initializer.
     *
     * @param base an expression for the target, typed as the base
     */
    default void addToMetadata(TypeSpec.Builder metadata, CodeBlock.Builder initializer, CodeBlock base) {}
}
