package dev.propwright.migrate.plan;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import dev.propwright.migrate.shapes.AttachedProperty;
import dev.propwright.migrate.source.Program;
import dev.propwright.processor.model.PropertyNames;
import java.util.List;

/** Puts an attached property's default in the place of its first accessor. */
final class AttachedEdits {
    private AttachedEdits() {}

    static void edit(ClassChange change, Editor editor, AttachedProperty property) {
        Program program = change.program;
        Declaration declaration = new Declaration(change, editor, property);
        MethodTree first = program.start(property.getter()) < program.start(property.setter())
                ? property.getter()
                : property.setter();
        List<? extends VariableTree> parameters = property.setter().getParameters();
        String name = change.claimFree(
                "DEFAULT_" + PropertyNames.constant(property.candidate().name()));
        List<String> attributes =
                declaration.naming(name, program.element(parameters.get(1)).asType());
        attributes.add("target = " + program.text(parameters.get(0).getType()) + ".class");
        if (property.laysOutParent()) {
            attributes.add("affects = " + editor.ours("Affects") + ".PARENT_MEASURE");
        }
        declaration.edit(first, List.of(editor.annotation("AttachedProperty", attributes)), List.of(), List.of());
        String value = property.fallback() == null ? "null" : program.text(property.fallback());
        editor.replace(
                first,
                () -> "private static final " + program.text(parameters.get(1).getType()) + " " + name + " = " + value
                        + ";");
    }
}
