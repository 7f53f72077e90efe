package dev.propwright.processor.source;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.propwright.processor.model.Marker;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What can be told of a file before any name is resolved. */
final class Syntax {
    final CompilationUnitTree unit;
    final String packagePrefix;
    final List<String> imports;

    Syntax(CompilationUnitTree unit) {
        this.unit = unit;
        this.packagePrefix = unit.getPackageName() == null ? "" : unit.getPackageName() + ".";
        this.imports = unit.getImports().stream()
                .map(line -> line.getQualifiedIdentifier().toString())
                .toList();
    }

    /** Without type arguments; empty if there is no {@code extends}. */
    static String superclassName(ClassTree type) {
        Tree written = type.getExtendsClause();
        return written == null
                ? ""
                : (written instanceof ParameterizedTypeTree generic ? generic.getType() : written).toString();
    }

    /** Those on a class and on its fields and methods. */
    static List<AnnotationTree> annotationsIn(ClassTree type) {
        List<AnnotationTree> all = new ArrayList<>(type.getModifiers().getAnnotations());
        for (Tree member : type.getMembers()) {
            if (member instanceof MethodTree method) {
                all.addAll(method.getModifiers().getAnnotations());
            } else if (member instanceof VariableTree field) {
                all.addAll(field.getModifiers().getAnnotations());
            }
        }
        return all;
    }

    boolean importsByName(String simpleName) {
        return imports.stream().anyMatch(line -> line.endsWith("." + simpleName));
    }

    boolean imports(String container, String simpleName) {
        return imports.contains(container + "." + simpleName)
                || (imports.contains(container + ".*") && !importsByName(simpleName));
    }

    @Nullable
    Marker markerOf(AnnotationTree annotation) {
        String name = annotation.getAnnotationType().toString();
        return Stream.of(Marker.values())
                .filter(marker -> name.equals(marker.qualifiedName())
                        || (name.equals(marker.simpleName()) && imports(Marker.PACKAGE, name)))
                .findFirst()
                .orElse(null);
    }

    boolean isMarked(ClassTree type) {
        return annotationsIn(type).stream().anyMatch(annotation -> markerOf(annotation) != null);
    }
}
