package dev.propwright.migrate.shapes;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.VariableTree;
import dev.propwright.migrate.source.Program;
import dev.propwright.migrate.source.Reach;
import dev.propwright.migrate.source.Syntax;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * The field that holds a lazy property's value until the property object is made.
 *
 * @param initial its first value, or null if the source names none
 * @param assignment the statement that gives it that value during construction, unless its initialiser does
 */
public record ShadowField(
        VariableTree field,
        @Nullable ExpressionTree initial,
        @Nullable StatementTree assignment) {
    static ShadowField of(Owner owner, VariableTree field, FxStorage storage) {
        owner.checkDeclaredAlone(field);
        boolean isTransient = Syntax.has(field.getModifiers(), Modifier.TRANSIENT);
        if (isTransient != Syntax.has(storage.field().getModifiers(), Modifier.TRANSIENT)
                || (owner.isA("java.io.Serializable") && !isTransient)) {
            throw Reason.REFLECTION.because("the value is stored, or left out, under the name " + field.getName());
        }
        for (ExpressionTree write : owner.writes(field)) {
            if (field.getInitializer() == null
                    && write instanceof AssignmentTree plain
                    && owner.field(plain.getVariable()) == field
                    && owner.constants.isHarmless(plain.getExpression())
                    && owner.program.parent(write) instanceof ExpressionStatementTree statement) {
                Reach before = owner.reach();
                owner.tree.getMembers().stream().filter(Reach::isInitialiser).forEach(before::add);
                if (runsInEveryConstructor(owner, statement, before)
                        && !before.elements.contains(owner.program.element(field))
                        && !before.elements.contains(owner.program.element(storage.field()))) {
                    return new ShadowField(field, plain.getExpression(), statement);
                }
            }
        }
        return new ShadowField(field, field.getInitializer(), null);
    }

    /**
     * Whether each object runs the statement exactly once while it is constructed: in a constructor, or in a private
     * method that only constructors call.
     *
     * @param before collects what runs earlier
     */
    private static boolean runsInEveryConstructor(Owner owner, StatementTree statement, Reach before) {
        Program program = owner.program;
        MethodTree method = methodThatAlwaysRuns(owner, statement, before);
        if (method == null) {
            return false;
        }
        List<@Nullable MethodTree> callers = new ArrayList<>();
        if (Syntax.isConstructor(method)) {
            callers.add(method);
        } else if (Syntax.has(method.getModifiers(), Modifier.PRIVATE)) {
            for (ExpressionTree use : program.uses(program.element(method))) {
                callers.add(
                        Syntax.isOnThis(use)
                                        && program.parent(program.parent(use)) instanceof ExpressionStatementTree call
                                ? methodThatAlwaysRuns(owner, call, before)
                                : null);
            }
        }
        List<MethodTree> constructors = Syntax.members(owner.tree, MethodTree.class).stream()
                .filter(member -> Syntax.isConstructor(member) && !callsAnotherConstructor(member))
                .toList();
        return callers.size() == constructors.size() && callers.containsAll(constructors);
    }

    /** The class's method that has the statement; null if that is nested or follows a return. */
    private static @Nullable MethodTree methodThatAlwaysRuns(Owner owner, StatementTree statement, Reach before) {
        Program program = owner.program;
        if (!(program.parent(program.parent(statement)) instanceof MethodTree method)
                || program.parent(method) != owner.tree) {
            return null;
        }
        List<? extends StatementTree> body = method.getBody().getStatements();
        List<? extends StatementTree> earlier = body.subList(0, body.indexOf(statement));
        earlier.forEach(before::add);
        return earlier.stream()
                        .allMatch(
                                step -> Syntax.immediate(step, ReturnTree.class).isEmpty())
                ? method
                : null;
    }

    private static boolean callsAnotherConstructor(MethodTree constructor) {
        return constructor.getBody().getStatements().stream()
                .anyMatch(step -> Syntax.name(Syntax.expression(step)).equals("this"));
    }
}
