package dev.propwright.migrate.shapes;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.propwright.migrate.source.Syntax;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Knows the ways in which a plain read or write of a JavaFX property is spelt, lazy ones included. */
final class FxIdioms {
    private final Owner owner;
    private final FxStorage storage;
    private final FxCreation creation;

    /** The field that holds the value until the property object is made. */
    final @Nullable VariableTree shadow;

    FxIdioms(Owner owner, FxStorage storage, FxCreation creation) {
        this.owner = owner;
        this.storage = storage;
        this.creation = creation;
        VariableTree source = storage.isLazy() ? owner.field(creation.initial()) : null;
        this.shadow = source != null
                        && Syntax.has(source.getModifiers(), Modifier.PRIVATE)
                        && !Syntax.has(source.getModifiers(), Modifier.FINAL)
                        && owner.program.types.isSameType(
                                owner.program.element(source).asType(), creation.valueType())
                ? source
                : null;
    }

    boolean isPlainGetter(MethodTree getter) {
        List<? extends StatementTree> body = Syntax.statements(getter.getBody());
        if (!body.isEmpty()
                && body.get(0) instanceof IfTree choice
                && body.size() == (choice.getElseStatement() == null ? 2 : 1)) {
            ExpressionTree then = Syntax.returned(choice.getThenStatement());
            ExpressionTree otherwise = Syntax.returned(body.size() == 2 ? body.get(1) : choice.getElseStatement());
            return then != null
                    && otherwise != null
                    && isLazyRead(Syntax.nullBranch(choice.getCondition(), then, otherwise));
        }
        ExpressionTree result = Syntax.returned(getter.getBody());
        return result != null && (isDirectRead(result) || isLazyRead(result));
    }

    // field == null ? DEFAULT : field.get()    or    field != null && field.get()
    boolean isLazyRead(Tree tree) {
        if (tree instanceof ConditionalExpressionTree choice) {
            return isLazyRead(
                    Syntax.nullBranch(choice.getCondition(), choice.getTrueExpression(), choice.getFalseExpression()));
        }
        return tree instanceof BinaryTree both
                && isGuarded(both)
                && isDirectRead(both.getRightOperand())
                && shadow == null
                && owner.constants.is(creation.initial(), both.getKind() == Tree.Kind.CONDITIONAL_OR);
    }

    // field != null && field.isBound()    or    field == null || !field.isBound()
    boolean isLazyBoundTest(Tree tree) {
        if (tree instanceof BinaryTree both && isGuarded(both)) {
            ExpressionTree asked = both.getKind() == Tree.Kind.CONDITIONAL_OR
                    ? Syntax.negated(both.getRightOperand())
                    : both.getRightOperand();
            return storage.isNamedBy(owner, Syntax.receiver(Syntax.call(asked, 0, "isBound")));
        }
        return false;
    }

    private boolean isGuarded(BinaryTree both) {
        Syntax.NullTest test = Syntax.nullTest(both.getLeftOperand());
        return test != null
                && owner.field(test.subject()) == storage.field()
                && both.getKind() == (test.isNull() ? Tree.Kind.CONDITIONAL_OR : Tree.Kind.CONDITIONAL_AND);
    }

    private boolean isLazyRead(Syntax.@Nullable NullBranch<ExpressionTree> branch) {
        return branch != null
                && owner.field(branch.subject()) == storage.field()
                && isDirectRead(branch.otherwise())
                && (!storage.isLazy() || isDefault(branch.whenNull()));
    }

    private boolean isDefault(ExpressionTree value) {
        return shadow != null
                ? owner.field(value) == shadow
                : owner.constants.same(value, creation.initial(), creation.valueType());
    }

    private boolean isDirectRead(ExpressionTree tree) {
        return storage.isNamedBy(owner, Syntax.receiver(Syntax.call(tree, 0, "get", "getValue")));
    }

    boolean isPlainSetter(MethodTree setter) {
        VariableTree value = setter.getParameters().get(0);
        if (!(Syntax.only(setter.getBody()) instanceof IfTree choice)) {
            return isDirectWrite(setter.getBody(), value);
        }
        return choice.getElseStatement() == null ? skipsDefault(choice, value) : writesShadow(choice, value);
    }

    // if (field != null || value != DEFAULT) xProperty().set(value);
    private boolean skipsDefault(IfTree choice, VariableTree value) {
        if (creation.metaData() == null
                && shadow == null
                && isDirectWrite(choice.getThenStatement(), value)
                && Syntax.bare(choice.getCondition()) instanceof BinaryTree either
                && either.getKind() == Tree.Kind.CONDITIONAL_OR) {
            return (exists(either.getLeftOperand()) && differsFromDefault(either.getRightOperand(), value))
                    || (exists(either.getRightOperand()) && differsFromDefault(either.getLeftOperand(), value));
        }
        return false;
    }

    private boolean exists(ExpressionTree condition) {
        Syntax.NullTest test = Syntax.nullTest(condition);
        return test != null && !test.isNull() && owner.field(test.subject()) == storage.field();
    }

    private boolean differsFromDefault(ExpressionTree condition, VariableTree value) {
        if (Syntax.bare(condition) instanceof BinaryTree test && test.getKind() == Tree.Kind.NOT_EQUAL_TO) {
            return owner.names(test.getLeftOperand(), value) && isDefault(test.getRightOperand());
        }
        return (owner.names(condition, value) && owner.constants.is(creation.initial(), false))
                || (owner.names(Syntax.negated(condition), value) && owner.constants.is(creation.initial(), true));
    }

    // if (field == null) { shadow = value; <what invalidated() does> } else { field.set(value); }
    private boolean writesShadow(IfTree choice, VariableTree value) {
        Syntax.NullBranch<StatementTree> branch =
                Syntax.nullBranch(choice.getCondition(), choice.getThenStatement(), choice.getElseStatement());
        if (shadow == null
                || branch == null
                || creation.metaData() != null
                || owner.field(branch.subject()) != storage.field()) {
            return false;
        }
        List<? extends StatementTree> instead = Syntax.statements(branch.whenNull());
        return isDirectWrite(branch.otherwise(), value)
                && !instead.isEmpty()
                && Syntax.expression(instead.get(0)) instanceof AssignmentTree write
                && owner.field(write.getVariable()) == shadow
                && owner.names(write.getExpression(), value)
                && repeatsCallback(instead.subList(1, instead.size()), value);
    }

    private boolean repeatsCallback(List<? extends StatementTree> statements, VariableTree value) {
        List<? extends StatementTree> callback = creation.invalidated() == null
                ? List.of()
                : Syntax.statements(creation.invalidated().getBody());
        return statements.stream()
                        .map(Object::toString)
                        .toList()
                        .equals(callback.stream().map(Object::toString).toList())
                && statements.stream().noneMatch(statement -> owner.mentions(statement, value))
                && (statements.isEmpty() || owner.constants.isImmutable(creation.valueType()));
    }

    private boolean isDirectWrite(StatementTree statement, VariableTree value) {
        MethodInvocationTree write = Syntax.call(Syntax.expression(statement), 1, "set", "setValue");
        return write != null
                && storage.isNamedBy(owner, Syntax.receiver(write))
                && owner.names(write.getArguments().get(0), value);
    }
}
