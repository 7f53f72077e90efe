package dev.propwright.processor.model;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import org.jspecify.annotations.Nullable;

/**
 * One type, in each form that generated code needs.
 *
 * @param annotated with its type-use annotations, for signatures
 * @param plain without them
 * @param reified erased, with wildcards for type arguments, for casts that can be checked
 * @param forKey boxed, with wildcards in place of type variables
 * @param erasure the erased type's qualified name
 * @param display as a user would write it
 * @param hidden a class in it that the base cannot name
 */
public record Type(
        TypeName annotated,
        TypeName plain,
        TypeName reified,
        TypeName forKey,
        String erasure,
        String display,
        @Nullable String hidden) {

    public boolean isPrimitive() {
        return plain.isPrimitive();
    }

    public boolean is(String qualifiedName) {
        return erasure.equals(qualifiedName);
    }

    public boolean isFloatingPoint() {
        return is("double") || is("float");
    }

    public boolean isObservableCollection() {
        return is("javafx.collections.ObservableList")
                || is("javafx.collections.ObservableSet")
                || is("javafx.collections.ObservableMap");
    }

    /** For a class literal. */
    public TypeName erased() {
        return erase(reified);
    }

    private static TypeName erase(TypeName type) {
        if (type instanceof ArrayTypeName array) {
            return ArrayTypeName.of(erase(array.componentType()));
        }
        return type instanceof ParameterizedTypeName generic ? generic.rawType() : type;
    }
}
