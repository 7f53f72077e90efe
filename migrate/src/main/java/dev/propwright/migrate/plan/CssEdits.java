package dev.propwright.migrate.plan;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.propwright.migrate.shapes.CssEntry;
import dev.propwright.migrate.shapes.CssList;
import dev.propwright.migrate.shapes.FxProperty;
import dev.propwright.migrate.source.Program;
import dev.propwright.migrate.source.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Takes moved entries out of a class's list of CSS metadata, and the list itself once it is empty. */
final class CssEdits {
    private CssEdits() {}

    static void edit(ClassChange change, Editor editor) {
        List<CssEntry> moved = change.properties.stream()
                .map(property -> property instanceof FxProperty fx ? fx.css() : null)
                .filter(Objects::nonNull)
                .toList();
        if (moved.isEmpty()) {
            return;
        }
        Program program = change.program;
        CssList list = moved.get(0).list();
        List<Tree> going =
                new ArrayList<>(moved.stream().map(CssEntry::constant).toList());
        boolean isOnlyHandedOut = program.uses(program.element(list.constant())).stream()
                .map(program::member)
                .allMatch(member -> member == list.block()
                        || going.contains(member)
                        || list.methods().contains(member));
        if (moved.size() >= list.entries().size() && isOnlyHandedOut) {
            going.add(list.constant());
            Stream.ofNullable(list.block()).forEach(going::add);
            list.methods().forEach(method -> removeOrForward(editor, method));
        } else {
            editor.replace(list.inherited(), () -> change.baseName + ".getClassCssMetaData()");
            removeEntries(
                    program,
                    editor,
                    list.entries().stream()
                            .filter(entry -> going.contains(program.declaration(program.element(entry))))
                            .toList());
        }
        if (program.parent(moved.get(0).constant()) instanceof ClassTree holder
                && holder != change.owner.tree
                && holder.getMembers().stream()
                        .allMatch(member -> going.contains(member) || Syntax.isConstructor(member))) {
            editor.remove(holder);
        } else {
            going.forEach(editor::remove);
        }
    }

    private static void removeOrForward(Editor editor, MethodTree method) {
        Set<Modifier> modifiers = method.getModifiers().getFlags();
        if (modifiers.contains(Modifier.STATIC) || modifiers.equals(Set.of(Modifier.PUBLIC))) {
            editor.remove(method);
        } else {
            editor.replace(requireNonNull(Syntax.returned(method.getBody())), () -> "getClassCssMetaData()");
        }
    }

    private static void removeEntries(Program program, Editor editor, List<ExpressionTree> entries) {
        for (ExpressionTree entry : entries) {
            MethodInvocationTree call = (MethodInvocationTree) program.parent(entry);
            List<? extends ExpressionTree> arguments = call.getArguments();
            if (arguments.size() == 1 || entries.containsAll(arguments.subList(1, arguments.size()))) {
                editor.remove(program.parent(call));
            } else {
                editor.replace(program.end(arguments.get(arguments.indexOf(entry) - 1)), program.end(entry), () -> "");
            }
        }
    }
}
