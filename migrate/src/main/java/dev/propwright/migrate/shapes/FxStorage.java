package dev.propwright.migrate.shapes;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.VariableTree;
import dev.propwright.migrate.source.Syntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a JavaFX property object is kept and when it is made: in the field's initialiser, in a constructor, or on first use.
 *
 * @param holders the methods that do nothing but hand it out: {@code xProperty()}, and perhaps a private one behind it
 * @param assignment the statement that makes it, unless the initialiser does
 * @param released a field that is set to null once the object exists
 */
public record FxStorage(
        VariableTree field,
        NewClassTree creation,
        List<MethodTree> holders,
        @Nullable StatementTree assignment,
        boolean isLazy,
        @Nullable VariableTree released) {

    static FxStorage of(Owner owner, MethodTree exposing) {
        List<MethodTree> holders = new ArrayList<>(List.of(exposing));
        MethodTree behind = owner.called(handedOut(exposing));
        if (behind != null
                && Syntax.statements(exposing.getBody()).size() == 1
                && !Syntax.isApi(behind.getModifiers().getFlags())) {
            holders.add(behind);
        }
        MethodTree last = holders.get(holders.size() - 1);
        VariableTree field = owner.field(handedOut(last));
        if (field == null) {
            throw Reason.DELEGATES.because(exposing.getName() + "() hands out another object");
        }
        if (Syntax.isApi(field.getModifiers().getFlags())) {
            throw Reason.EXPOSED_FIELD.because("the field " + field.getName());
        }
        boolean isShared = Syntax.members(owner.tree, MethodTree.class).stream()
                .anyMatch(other -> !holders.contains(other)
                        && other.getName().toString().endsWith("Property")
                        && Syntax.isApi(other.getModifiers().getFlags())
                        && owner.field(handedOut(other)) == field);
        if (isShared && !exposing.getName().contentEquals(field.getName() + "Property")) {
            throw Reason.DELEGATES.because(exposing.getName() + "() is another name for " + field.getName());
        }
        owner.checkDeclaredAlone(field);
        List<? extends StatementTree> body = Syntax.statements(last.getBody());
        List<ExpressionTree> writes = owner.writes(field);
        ExpressionTree initialiser = field.getInitializer();
        boolean startsNull = initialiser == null || Syntax.isNull(initialiser);
        if (writes.size() != (startsNull ? 1 : 0)) {
            throw Reason.CREATION.because(field.getName() + " is not assigned exactly once");
        }
        if (body.size() == 1 && !startsNull) {
            return new FxStorage(field, creation(initialiser), holders, null, false, null);
        }
        if (body.size() == 1 && owner.isConstructorStatement(writes.get(0))) {
            AssignmentTree write = (AssignmentTree) writes.get(0);
            return new FxStorage(
                    field,
                    creation(write.getExpression()),
                    holders,
                    (StatementTree) owner.program.parent(write),
                    false,
                    null);
        }
        return lazy(owner, field, holders, body);
    }

    // if (field == null) { field = new ...; } return field;
    private static FxStorage lazy(
            Owner owner, VariableTree field, List<MethodTree> holders, List<? extends StatementTree> body) {
        if (body.size() == 2 && body.get(0) instanceof IfTree check && check.getElseStatement() == null) {
            Syntax.NullTest test = Syntax.nullTest(check.getCondition());
            List<? extends StatementTree> making = Syntax.statements(check.getThenStatement());
            VariableTree released = making.size() == 2
                            && Syntax.expression(making.get(1)) instanceof AssignmentTree release
                            && Syntax.isNull(release.getExpression())
                    ? owner.field(release.getVariable())
                    : null;
            if (test != null
                    && test.isNull()
                    && owner.field(test.subject()) == field
                    && making.size() == (released == null ? 1 : 2)
                    && Syntax.expression(making.get(0)) instanceof AssignmentTree write
                    && owner.field(write.getVariable()) == field) {
                return new FxStorage(field, creation(write.getExpression()), holders, making.get(0), true, released);
            }
        }
        throw Reason.CREATION.because(
                holders.get(holders.size() - 1).getName() + "() does more than create and return " + field.getName());
    }

    private static @Nullable ExpressionTree handedOut(MethodTree method) {
        List<? extends StatementTree> body = Syntax.statements(method.getBody());
        ExpressionTree result = body.isEmpty() ? null : Syntax.returned(body.get(body.size() - 1));
        return Syntax.call(result, 0, "getReadOnlyProperty") != null ? Syntax.receiver(result) : result;
    }

    private static NewClassTree creation(ExpressionTree value) {
        if (Syntax.bare(value) instanceof NewClassTree creation) {
            return creation;
        }
        throw Reason.PROPERTY_CLASS.because("it is not made with new");
    }

    /** Whether the tree is this object's property object. */
    boolean isNamedBy(Owner owner, @Nullable ExpressionTree tree) {
        return owner.field(tree) == field || holders.contains(owner.called(tree));
    }
}
