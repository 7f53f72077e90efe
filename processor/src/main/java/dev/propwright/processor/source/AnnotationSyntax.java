package dev.propwright.processor.source;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.Trees;
import dev.propwright.processor.diagnostic.Message;
import dev.propwright.processor.diagnostic.Suggestions;
import dev.propwright.processor.model.Affects;
import dev.propwright.processor.model.Flavor;
import dev.propwright.processor.model.Marker;
import dev.propwright.processor.model.PropertyNames;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.Diagnostic;

/** Checks the annotations of one class as they are written. It gives an error only where javac is sure to give one. */
final class AnnotationSyntax {
    private static final Map<String, List<String>> CONSTANTS = Map.of(
            "Affects", Stream.of(Affects.values()).map(Affects::name).toList(),
            "Binds", List.of("ONE_WAY", "TWO_WAY", "NEVER"),
            "Flavor",
                    Stream.concat(Stream.of("AUTO"), Stream.of(Flavor.values()).map(Flavor::name))
                            .toList());

    private final Trees trees;
    private final Syntax file;
    private final ClassTree type;
    private final Set<String> classesInSource;
    private final Set<String> said = new HashSet<>();

    AnnotationSyntax(Trees trees, Syntax file, ClassTree type, Set<String> classesInSource) {
        this.trees = trees;
        this.file = file;
        this.type = type;
        this.classesInSource = classesInSource;
    }

    void check(AnnotationTree annotation) {
        Marker marker = file.markerOf(annotation);
        if (marker == null) {
            checkImported(annotation);
        } else {
            checkComplete(marker, annotation);
        }
        for (ExpressionTree argument : annotation.getArguments()) {
            String name = argument instanceof AssignmentTree named
                    ? named.getVariable().toString()
                    : "value";
            ExpressionTree value = argument instanceof AssignmentTree named ? named.getExpression() : argument;
            List<? extends ExpressionTree> items =
                    value instanceof NewArrayTree array && array.getInitializers() != null
                            ? array.getInitializers()
                            : List.of(value);
            String kind = marker == null ? "" : marker.attributes().get(name);
            if (marker != null && kind == null) {
                error(
                        argument,
                        Message.ANNOTATION_VALUE.text(
                                marker.written(),
                                "has no attribute " + name,
                                name.equals("value")
                                        ? "Write name = " + value + ", or one of: "
                                                + String.join(
                                                        ", ",
                                                        marker.attributes().keySet()) + "."
                                        : Suggestions.forName(
                                                name, marker.attributes().keySet(), List.of())));
            } else if (kind != null && value instanceof NewArrayTree && !kind.isEmpty() && !kind.endsWith("[]")) {
                error(
                        argument,
                        Message.ANNOTATION_VALUE.text(
                                name, "takes one value, not a list", "Write one annotated member for each."));
            } else if (kind != null) {
                items.forEach(item -> checkValue(name, kind.replace("[]", ""), item));
            }
        }
    }

    private void checkComplete(Marker marker, AnnotationTree annotation) {
        String required = marker == Marker.COMPUTED_PROPERTY ? "dependsOn" : "value";
        List<String> given = annotation.getArguments().stream()
                .map(argument -> argument instanceof AssignmentTree named
                        ? named.getVariable().toString()
                        : "value")
                .toList();
        if (marker.attributes().containsKey(required)
                && !given.contains(required)
                && marker.attributes().keySet().containsAll(given)) {
            error(
                    annotation,
                    Message.ANNOTATION_VALUE.text(
                            marker.written(),
                            "needs " + required,
                            "Write " + marker.written() + "(" + required + " = \"...\")."));
        }
    }

    private void checkImported(AnnotationTree annotation) {
        String name = annotation.getAnnotationType().toString();
        boolean mayBeAnother = classesInSource.contains(name)
                || file.importsByName(name)
                || file.imports.stream()
                        .anyMatch(
                                line -> line.endsWith(".*") && !line.matches("(javax?|javafx|dev\\.propwright)\\..*"));
        if (!mayBeAnother
                && Stream.of(Marker.values())
                        .anyMatch(marker -> marker.simpleName().equals(name))) {
            // The class's own package may have an annotation with so common a name.
            boolean isSure = name.matches(".+(Property|Object)") || file.isMarked(type);
            say(
                    isSure && !name.equals("Validate") ? Diagnostic.Kind.ERROR : Diagnostic.Kind.WARNING,
                    annotation,
                    Message.MISSING_IMPORT.text(name, "import " + Marker.PACKAGE + "." + name + ";"));
        }
    }

    private void checkValue(String attribute, String kind, ExpressionTree value) {
        String text = value.toString();
        if (CONSTANTS.containsKey(kind)) {
            checkConstant(attribute, kind, value);
        } else if (kind.equals("Class") && !text.endsWith(".class")) {
            error(
                    value,
                    Message.ANNOTATION_VALUE.text(
                            attribute, "takes a class literal", "Write " + text.replace("\"", "") + ".class."));
        } else if (kind.equals("boolean") && value.getKind() == Tree.Kind.STRING_LITERAL) {
            error(value, Message.ANNOTATION_VALUE.text(attribute, "takes true or false", "Leave out the quotes."));
        } else if (kind.equals("String")
                && text.matches("(\\w+\\.)?\\w+_PROPERTY")
                && value instanceof IdentifierTree
                && isUnknown(text)) {
            error(
                    value,
                    Message.ANNOTATION_VALUE.text(
                            attribute,
                            "takes a property's name, not its key",
                            "Write \"" + PropertyNames.fromField(text.replaceFirst("_PROPERTY$", ""), false) + "\"."));
        } else if (kind.equals("String") && value instanceof IdentifierTree && isProperty(text)) {
            error(
                    value,
                    Message.ANNOTATION_VALUE.text(
                            attribute, "takes a property's name in quotes", "Write \"" + text + "\"."));
        } else if (value instanceof IdentifierTree && isUnknown(text)) {
            say(
                    Diagnostic.Kind.WARNING,
                    value,
                    Message.MISSING_IMPORT.text(text, "its static import, or its class before it"));
        }
    }

    private void checkConstant(String attribute, String kind, ExpressionTree value) {
        List<String> constants = requireNonNull(CONSTANTS.get(kind));
        String qualified = Marker.PACKAGE + "." + kind;
        String name = value instanceof MemberSelectTree select
                ? select.getIdentifier().toString()
                : value.toString();
        if (!constants.contains(name)) {
            String advice = Suggestions.forName(name.replace("\"", ""), constants, List.of())
                    .replaceAll("\"(\\w+)\"", kind + ".$1");
            error(
                    value,
                    Message.ANNOTATION_VALUE.text(attribute, "takes a constant of " + kind + ", not " + value, advice));
        } else if (value instanceof IdentifierTree && !file.imports(qualified, name)) {
            error(value, Message.MISSING_IMPORT.text(name, "import static " + qualified + "." + name + ";"));
        } else if (value.toString().equals(kind + "." + name) && !file.imports(Marker.PACKAGE, kind)) {
            error(value, Message.MISSING_IMPORT.text(kind, "import " + qualified + ";"));
        }
    }

    private boolean isProperty(String name) {
        return type.getMembers().stream()
                .anyMatch(member -> member instanceof VariableTree field
                        && field.getName().contentEquals(name)
                        && !field.getModifiers().getFlags().contains(Modifier.FINAL));
    }

    /** Whether nothing but the missing base could bring this constant into scope. */
    private boolean isUnknown(String name) {
        return file.isMarked(type)
                && file.unit.getTypeDecls().contains(type)
                && type.getImplementsClause().isEmpty()
                && !file.importsByName(name)
                && file.unit.getImports().stream()
                        .noneMatch(line -> line.isStatic()
                                && line.getQualifiedIdentifier().toString().matches("(?!dev\\.propwright).*\\*"))
                && type.getMembers().stream()
                        .noneMatch(member -> member instanceof VariableTree field
                                && field.getName().contentEquals(name));
    }

    private void error(Tree place, String text) {
        say(Diagnostic.Kind.ERROR, place, text);
    }

    private void say(Diagnostic.Kind kind, Tree place, String text) {
        if (said.add(text)) {
            trees.printMessage(kind, text, place, file.unit);
        }
    }
}
