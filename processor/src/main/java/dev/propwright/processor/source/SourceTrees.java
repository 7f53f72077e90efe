package dev.propwright.processor.source;

import java.util.List;
import java.util.function.BiFunction;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The compiler's syntax trees, where it has them. No method names a javac type, so this loads on any compiler. */
public interface SourceTrees {
    SourceTrees NONE = new SourceTrees() {};

    static SourceTrees of(ProcessingEnvironment environment) {
        try {
            return JavacTrees.find(environment);
        } catch (RuntimeException | LinkageError absentOrRefused) {
            return NONE;
        }
    }

    default FieldUses fieldUses(TypeElement type) {
        return FieldUses.UNKNOWN;
    }

    /** Whether the class is known to have no source in this compilation. */
    default boolean isFromClassFile(TypeElement type) {
        return false;
    }

    /** The names that a class's file imports, with a star for a whole package or class. */
    default List<String> imports(TypeElement type) {
        return List.of();
    }

    /** Starts the checks that look inside method bodies. */
    default void installChecks(DependencyQueries dependencies) {}

    /** Whether the superclass is written as a simple name that no import gives by itself. ecj never looks it up again. */
    default boolean extendsByStarImport(TypeElement type) {
        return false;
    }

    /**
     * Spells out a member's type as it is written, where javac has got it wrong for want of the base.
     *
     * @param resolver gives the class for a written name and what javac made of it, if anything
     */
    default @Nullable TypeMirror writtenType(
            Element member, BiFunction<String, @Nullable TypeMirror, TypeMirror> resolver) {
        return null;
    }
}
