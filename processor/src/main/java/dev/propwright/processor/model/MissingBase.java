package dev.propwright.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;

/** A base as a class's header names it, whether or not that is right. */
public record MissingBase(ClassName name, List<String> typeVariables, boolean isImplemented) {}
