package dev.propwright.processor.model;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import java.util.List;

/** A constructor of the superclass, as the base repeats it. */
public record Constructor(
        List<TypeVariableName> typeVariables,
        List<ParameterSpec> parameters,
        List<TypeName> exceptions,
        boolean varargs,
        List<AnnotationSpec> annotations) {}
