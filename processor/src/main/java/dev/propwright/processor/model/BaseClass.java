package dev.propwright.processor.model;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import java.util.List;
import java.util.Set;

/**
 * The declaration of the base that is to be written.
 *
 * @param isExtended whether the annotated class extends it, so that it must be written, even if only as a stand-in
 * @param overridable whether its accessors are not final
 * @param lints the warnings that naming the annotated class's types and members would bring
 */
public record BaseClass(
        ClassName name,
        boolean isPublic,
        boolean isExtended,
        boolean overridable,
        List<TypeVariableName> typeVariables,
        List<AnnotationSpec> annotations,
        TypeName superclass,
        List<Constructor> constructors,
        Set<String> lints) {}
