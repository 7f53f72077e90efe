package dev.propwright.migrate.plan;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.propwright.migrate.shapes.BeanProperty;
import dev.propwright.migrate.shapes.BoundSetter;
import dev.propwright.migrate.shapes.ChangeSupport;
import dev.propwright.migrate.source.Program;
import dev.propwright.migrate.source.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Annotates a bound property's field, and cuts its setter down to what the generated one does not do. */
final class BeanEdits {
    private static final Pattern LISTENER_METHOD = Pattern.compile(
            "(add|remove)PropertyChangeListener\\((java.lang.String,)?java.beans.PropertyChangeListener\\)");

    private BeanEdits() {}

    static void edit(ClassChange change, Editor editor, BeanProperty property) {
        Program program = change.program;
        Declaration declaration = new Declaration(change, editor, property);
        VariableTree field = property.field();
        BoundSetter body = property.body();
        List<String> attributes = declaration.naming(
                field.getName().toString(), program.element(field).asType());
        if (body.affects() != null) {
            attributes.add("affects = " + editor.ours("Affects") + "." + body.affects());
        }
        List<Tree> quoted = new ArrayList<>(body.callback());
        quoted.add(field);
        declaration.edit(field, List.of(editor.annotation("DependencyProperty", attributes)), List.of(), quoted);
        editor.insert(program.start(field.getType()), declaration.nullness(program.text(field)));
        MethodTree setter = property.setter().method();
        if (!body.isPlain()) {
            body.absorbed().forEach(editor::remove);
            editor.replace(
                    body.write(),
                    () -> "super." + setter.getName() + "(" + program.text(Syntax.bare(body.value())) + ");");
        }
        if (!body.callback().isEmpty()) {
            // It takes the setter's place, where its code stood, and not a place among the fields.
            String callback = callback(program, editor, declaration, property);
            if (property.setter().stays(change.isOverridable)) {
                editor.insert(program.end(setter), callback);
            } else {
                editor.insertInsteadOf(setter, callback.stripLeading());
            }
        }
    }

    private static String callback(Program program, Editor editor, Declaration declaration, BeanProperty property) {
        MethodTree setter = property.setter().method();
        BoundSetter body = property.body();
        VariableTree now = setter.getParameters().get(0);
        VariableTree old = body.old();
        Predicate<VariableTree> isRead = variable -> program.uses(program.element(variable)).stream()
                .anyMatch(use -> body.callback().stream().anyMatch(statement -> program.isWithin(use, statement)));
        List<VariableTree> parameters =
                old != null && isRead.test(old) ? List.of(old, now) : isRead.test(now) ? List.of(now) : List.of();
        String head = declaration.callbackHead(
                setter,
                setter,
                parameters.stream()
                        .map(variable -> program.text(now.getType()) + " " + variable.getName())
                        .collect(joining(", ")));
        String depth = editor.indent(setter.getBody().getStatements().get(0));
        return body.callback().stream()
                .map(statement -> editor.lineEnd
                        + depth
                        + Editor.reindent(program.text(statement), editor.indent(statement), depth))
                .collect(joining("", head + "{", editor.newLine(setter) + "}"));
    }

    /** Hands the class's listeners over to the base, or else the base's events to them. */
    static void connectSupport(ClassChange change, Editor editor) {
        BeanProperty first = change.properties.stream()
                .map(property -> property instanceof BeanProperty bean && bean.support() != null ? bean : null)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        ChangeSupport support = first == null ? null : first.support();
        if (first == null || support == null) {
            return;
        }
        Syntax.members(change.owner.tree, MethodTree.class).stream()
                .filter(method -> !support.forwarders().contains(method)
                        && LISTENER_METHOD
                                .matcher(change.program.element(method).toString())
                                .matches())
                .forEach(editor::markOverride);
        if (support.stays()) {
            MethodTree model = first.setter().method();
            String line = editor.newLine(model);
            String inner = editor.newLine(model.getBody().getStatements().get(0))
                    + "%s.firePropertyChange(name, oldValue, newValue);";
            String method = line + "@Override" + line
                    + "protected void firePropertyChange(String name, Object oldValue, Object newValue)"
                    + (editor.file.startsLine(change.program.start(model.getBody())) ? line : " ") + "{"
                    + inner.formatted("this." + support.field().getName()) + inner.formatted("super") + line + "}";
            int brace = change.program.end(change.owner.tree) - 1;
            editor.insert(
                    editor.file.startsLine(brace) ? editor.file.lineStart(brace) : brace, method + editor.lineEnd);
            return;
        }
        editor.remove(support.field());
        support.forwarders().forEach(editor::remove);
        if (support.creation() != null) {
            editor.remove(support.creation());
        }
        for (MethodInvocationTree call : support.calls()) {
            editor.replace(
                    call.getMethodSelect(),
                    () -> (Syntax.name(call).startsWith("fire") ? "" : "super.") + Syntax.name(call));
        }
    }
}
