package dev.propwright.migrate.plan;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.propwright.migrate.shapes.Accessor;
import dev.propwright.migrate.shapes.AttachedProperty;
import dev.propwright.migrate.shapes.HandWritten;
import dev.propwright.migrate.source.Program;
import dev.propwright.migrate.source.Syntax;
import dev.propwright.processor.model.PropertyNames;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What every moved property needs: its field's annotations and comments, and its accessors removed or made overrides. */
final class Declaration {
    private final ClassChange change;
    private final Program program;
    private final Editor editor;
    private final HandWritten property;

    Declaration(ClassChange change, Editor editor, HandWritten property) {
        this.change = change;
        this.program = change.program;
        this.editor = editor;
        this.property = property;
    }

    /** The {@code name} attribute, if the field's name does not give the property's. */
    List<String> naming(String field, TypeMirror type) {
        String name = property.candidate().name();
        return new ArrayList<>(
                PropertyNames.fromField(field, type.getKind() == TypeKind.BOOLEAN)
                                .equals(name)
                        ? List.of()
                        : List.of("name = " + editor.quoted(name)));
    }

    /** The accessors' {@code @Nullable}, which reaches the generated ones through the field. */
    String nullness(String declared) {
        return declared.contains("Nullable")
                ? ""
                : property.accessors().stream()
                        .flatMap(accessor -> Stream.concat(
                                Stream.of(accessor.method().getModifiers()),
                                accessor.method().getParameters().stream().map(VariableTree::getModifiers)))
                        .flatMap(modifiers -> modifiers.getAnnotations().stream())
                        .filter(annotation ->
                                Syntax.name(annotation.getAnnotationType()).equals("Nullable"))
                        .findFirst()
                        .map(annotation -> program.text(annotation) + " ")
                        .orElse("");
    }

    /**
     * @param field the member in whose place the field stands
     * @param going other members that go with the accessors
     * @param quoted the parts of all these that live on
     */
    void edit(Tree field, List<String> annotations, List<? extends Tree> going, List<? extends Tree> quoted) {
        List<Tree> removed = new ArrayList<>();
        for (Accessor accessor : property.accessors()) {
            if (property instanceof AttachedProperty || !accessor.stays(change.isOverridable)) {
                removed.add(accessor.method());
            } else {
                makeOverride(accessor);
            }
        }
        removed.addAll(going);
        removed.remove(field);
        removed.forEach(editor::remove);
        removed.add(0, field);
        int start = program.start(field);
        Comments.Comment javadoc = editor.comments.javadoc(start);
        rescueComments(javadoc == null ? start : javadoc.start(), field, removed, quoted);
        moveJavadoc(field, javadoc, removed);
        if (annotations.size() == 1
                && !annotations.get(0).contains("(")
                && !program.text(field).startsWith("@")) {
            editor.insert(start, annotations.get(0) + " ");
        } else {
            annotations.forEach(annotation -> editor.insertLine(field, annotation));
        }
    }

    private void makeOverride(Accessor accessor) {
        MethodTree method = accessor.method();
        if (accessor.isPlain()) {
            String reason = accessor.isDecorated()
                    ? "Overridden to keep its access and annotations."
                    : accessor.isFinal() ? "Overridden to stay final." : "Overridden to stay open to subclasses.";
            editor.insertLine(
                    method, editor.file.startsLine(program.start(method)) ? "// " + reason : "/* " + reason + " */");
        }
        editor.markOverride(method);
        if (accessor.isPlain()) {
            List<? extends StatementTree> body = method.getBody().getStatements();
            String call = "super." + method.getName() + "("
                    + method.getParameters().stream().map(VariableTree::getName).collect(joining()) + ");";
            editor.replace(
                    program.start(body.get(0)),
                    program.end(body.get(body.size() - 1)),
                    () -> method.getParameters().isEmpty() ? "return " + call : call);
        }
    }

    private void rescueComments(int position, Tree field, List<Tree> removed, List<? extends Tree> quoted) {
        for (Tree tree : removed) {
            for (Comments.Comment comment : editor.comments.between(program.start(tree), program.end(tree))) {
                if (!comment.isMarker()
                        && !comment.isJavadoc()
                        && quoted.stream()
                                .noneMatch(kept ->
                                        program.start(kept) <= comment.start() && comment.end() <= program.end(kept))) {
                    editor.insert(
                            position,
                            Editor.reindent(comment.text(), editor.file.indentAt(comment.start()), editor.indent(field))
                                    + editor.newLine(field));
                }
            }
        }
    }

    private void moveJavadoc(Tree field, Comments.@Nullable Comment own, List<Tree> removed) {
        List<Javadoc> found = new ArrayList<>();
        boolean isOneLine = false;
        for (Tree tree : removed) {
            Comments.Comment comment = editor.comments.javadoc(program.start(tree));
            if (comment != null) {
                isOneLine |= found.isEmpty() && comment.text().lines().count() == 1;
                found.add(Javadoc.parse(
                        comment.text(),
                        tree instanceof MethodTree method
                                && method.getName().toString().startsWith("set")));
            }
        }
        if (found.isEmpty()) {
            return;
        }
        Javadoc merged = Javadoc.merge(property.candidate().name(), found);
        String text = merged.format(editor.newLine(field), isOneLine);
        if (own == null && !merged.isEmpty()) {
            editor.insert(program.start(field), text + editor.newLine(field));
        } else if (own != null && !merged.equals(Javadoc.parse(own.text(), false))) {
            editor.replace(own.start(), own.end(), () -> text);
        }
    }

    /** A callback's first lines, up to its body. */
    String callbackHead(Tree beside, MethodTree styledLike, String parameters) {
        String newLine = editor.newLine(beside);
        String name = property.candidate().name();
        return editor.lineEnd + newLine + editor.annotation("OnChanged", List.of(editor.quoted(name))) + newLine
                + "private void " + change.claimFree(name + "Changed") + "(" + parameters + ")"
                + (editor.file.startsLine(program.start(styledLike.getBody())) ? newLine : " ");
    }
}
