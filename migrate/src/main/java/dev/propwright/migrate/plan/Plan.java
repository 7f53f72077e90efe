package dev.propwright.migrate.plan;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.propwright.migrate.shapes.AttachedProperty;
import dev.propwright.migrate.shapes.BeanProperty;
import dev.propwright.migrate.shapes.Candidate;
import dev.propwright.migrate.shapes.FxProperty;
import dev.propwright.migrate.shapes.HandWritten;
import dev.propwright.migrate.source.Constants;
import dev.propwright.migrate.source.Program;
import dev.propwright.migrate.source.SourceFile;
import dev.propwright.migrate.source.Syntax;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Turns the properties that move into the new text of each file. */
public final class Plan {
    private final Program program;
    private final Map<CompilationUnitTree, Editor> editors = new LinkedHashMap<>();
    private @Nullable Candidate cause;

    private Plan(Program program) {
        this.program = program;
    }

    public static Map<SourceFile, EditedFile> of(Program program, List<HandWritten> moving) {
        Plan plan = new Plan(program);
        moving.stream()
                .collect(Collectors.groupingBy(
                        property -> property.candidate().owner(), LinkedHashMap::new, Collectors.toList()))
                .forEach((owner, properties) -> plan.add(new ClassChange(owner, properties)));
        plan.cause = null;
        Map<SourceFile, EditedFile> edited = new LinkedHashMap<>();
        plan.editors.forEach((unit, editor) -> edited.put(editor.file, plan.finish(unit)));
        return edited;
    }

    private Editor editor(Tree within) {
        Editor editor = editors.computeIfAbsent(program.unit(within), unit -> new Editor(program, unit));
        editor.cause = cause;
        return editor;
    }

    private void add(ClassChange change) {
        for (HandWritten property : change.properties) {
            cause = property.candidate();
            Editor editor = editor(change.owner.tree);
            if (property instanceof FxProperty fx) {
                new FxEdits(change, editor, fx).edit(this::editor);
            } else if (property instanceof BeanProperty bean) {
                BeanEdits.edit(change, editor, bean);
            } else {
                AttachedEdits.edit(change, editor, (AttachedProperty) property);
            }
        }
        cause = null;
        Editor editor = editor(change.owner.tree);
        Header.edit(change, editor);
        CssEdits.edit(change, editor);
        BeanEdits.connectSupport(change, editor);
    }

    private EditedFile finish(CompilationUnitTree unit) {
        Editor editor = editor(unit);
        String text = editor.apply().text();
        Constants constants = new Constants(program);
        for (VariableTree field : Syntax.all(unit, VariableTree.class)) {
            if (isPrivateConstant(field, constants)
                    && !program.uses(program.element(field)).isEmpty()
                    && Imports.count(text, field.getName().toString()) == 1) {
                editor.remove(field);
            }
        }
        editor.imports.edit(editor, editor.apply().text());
        return editor.apply();
    }

    /** Whether the field can go once nothing mentions it. */
    private boolean isPrivateConstant(VariableTree field, Constants constants) {
        ExpressionTree value = field.getInitializer();
        return field.getModifiers().getFlags().containsAll(Set.of(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL))
                && value != null
                && Syntax.children(program.parent(field)).stream()
                                .filter(other -> program.start(other) == program.start(field))
                                .count()
                        == 1
                && (constants.isHarmless(value)
                        || Syntax.call(value, 1, "getPseudoClass") != null
                        || value.toString().equals("new Object()"));
    }
}
