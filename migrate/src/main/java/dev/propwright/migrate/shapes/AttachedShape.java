package dev.propwright.migrate.shapes;

import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.VariableTree;
import dev.propwright.migrate.source.Program;
import dev.propwright.migrate.source.Syntax;
import dev.propwright.processor.model.PropertyNames;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Static accessors over {@code getProperties()}, under a key that nothing else uses. */
final class AttachedShape implements Shape {
    @Override
    public @Nullable String propertyName(Owner owner, MethodTree method) {
        String name = method.getName().toString();
        return name.matches("set\\p{Lu}.*")
                        && method.getParameters().size() == 2
                        && method.getModifiers().getFlags().containsAll(Set.of(Modifier.PUBLIC, Modifier.STATIC))
                        && owner.program.isA(
                                owner.program
                                        .element(method.getParameters().get(0))
                                        .asType(),
                                "javafx.scene.Node")
                        && Syntax.all(method, MethodInvocationTree.class).stream()
                                .anyMatch(call -> Syntax.name(call).matches("getProperties|setConstraint"))
                ? PropertyNames.withoutPrefix(name, "set")
                : null;
    }

    @Override
    public HandWritten understand(Candidate candidate) {
        Owner owner = candidate.owner();
        MethodTree setter = candidate.method();
        TypeMirror type = owner.program.element(setter.getParameters().get(1)).asType();
        MethodTree getter = Syntax.method(
                owner.tree, PropertyNames.getter(candidate.name(), type.getKind() == TypeKind.BOOLEAN), 1);
        List<? extends StatementTree> body = Syntax.statements(setter.getBody());
        if (getter == null
                || !setter.getModifiers().getAnnotations().isEmpty()
                || body.size() > 2
                || (body.size() == 2
                        && !(laysOutParent(owner, body.get(1), setter) && owner.constants.isImmutable(type)))) {
            throw Reason.ATTACHED.because(
                    "there is no getter, or the setter does more than store the value and lay out the parent");
        }
        Syntax.NullBranch<StatementTree> branch =
                body.get(0) instanceof IfTree choice && choice.getElseStatement() != null
                        ? Syntax.nullBranch(choice.getCondition(), choice.getThenStatement(), choice.getElseStatement())
                        : null;
        MethodInvocationTree put = onProperties(
                owner, Syntax.expression(branch == null ? body.get(0) : branch.otherwise()), setter, "put", 2);
        VariableTree value = setter.getParameters().get(1);
        if (put == null || !owner.names(put.getArguments().get(1), value)) {
            throw Reason.ATTACHED.because("the setter does not just put its value into getProperties()");
        }
        VariableTree key = privateKey(owner, put.getArguments().get(0), getter, setter);
        if (branch != null
                && !(owner.names(branch.subject(), value)
                        && hasKey(
                                owner,
                                onProperties(owner, Syntax.expression(branch.whenNull()), setter, "remove", 1),
                                key))) {
            throw Reason.ATTACHED.because("the setter does more for null than remove the value");
        }
        return new AttachedProperty(
                candidate, getter, setter, fallback(owner, getter, key, type, branch == null), body.size() == 2);
    }

    private static VariableTree privateKey(Owner owner, ExpressionTree named, MethodTree getter, MethodTree setter) {
        Program program = owner.program;
        if (owner.constants.definition(named) != null
                && program.declaration(program.element(named)) instanceof VariableTree key
                && Syntax.has(key.getModifiers(), Modifier.PRIVATE)
                && program.uses(program.element(key)).stream()
                        .allMatch(use -> program.member(use) == getter || program.member(use) == setter)) {
            return key;
        }
        throw Reason.ATTACHED.because("the value would leave getProperties(), and " + named
                + " is not a private constant of these two accessors");
    }

    private static @Nullable ExpressionTree fallback(
            Owner owner, MethodTree getter, VariableTree key, TypeMirror type, boolean storesNull) {
        List<? extends StatementTree> body = Syntax.statements(getter.getBody());
        ExpressionTree result = body.isEmpty() ? null : Syntax.returned(body.get(body.size() - 1));
        ExpressionTree fallback = null;
        boolean keepsNull = false;
        if (result != null && body.size() == 1) {
            if (!type.getKind().isPrimitive() && hasKey(owner, onProperties(owner, result, getter, "get", 1), key)) {
                return null;
            }
            MethodInvocationTree read = onProperties(owner, result, getter, "getOrDefault", 2);
            fallback = read != null && hasKey(owner, read, key)
                    ? read.getArguments().get(1)
                    : null;
            keepsNull = storesNull;
        } else if (body.size() == 2
                && body.get(0) instanceof VariableTree found
                && hasKey(owner, onProperties(owner, found.getInitializer(), getter, "get", 1), key)
                && result instanceof ConditionalExpressionTree choice) {
            // Object found = node.getProperties().get(KEY); return found == null ? FALLBACK : (T) found;
            Syntax.NullBranch<ExpressionTree> branch = Syntax.bare(choice.getCondition()) instanceof InstanceOfTree test
                    ? new Syntax.NullBranch<>(
                            test.getExpression(), choice.getFalseExpression(), choice.getTrueExpression())
                    : Syntax.nullBranch(choice.getCondition(), choice.getTrueExpression(), choice.getFalseExpression());
            fallback = branch != null
                            && owner.names(branch.subject(), found)
                            && owner.names(Syntax.uncast(branch.otherwise()), found)
                    ? branch.whenNull()
                    : null;
        }
        if (fallback == null || !owner.constants.same(fallback, fallback, type)) {
            throw Reason.ATTACHED.because("the getter does not just read the value, with a constant default");
        }
        if (!keepsNull && !type.getKind().isPrimitive() && !Syntax.isNull(fallback)) {
            throw Reason.ATTACHED.because(
                    "writing null gives the default back, where the generated setter would store null");
        }
        return fallback;
    }

    private static @Nullable MethodInvocationTree onProperties(
            Owner owner, @Nullable ExpressionTree tree, MethodTree accessor, String name, int arguments) {
        MethodInvocationTree call = tree == null ? null : Syntax.call(Syntax.uncast(tree), arguments, name);
        return owner.names(
                        Syntax.receiver(Syntax.call(Syntax.receiver(call), 0, "getProperties")),
                        accessor.getParameters().get(0))
                ? call
                : null;
    }

    private static boolean hasKey(Owner owner, @Nullable MethodInvocationTree call, VariableTree key) {
        return call != null && owner.names(call.getArguments().get(0), key);
    }

    // if (node.getParent() != null) node.getParent().requestLayout();
    private static boolean laysOutParent(Owner owner, StatementTree statement, MethodTree setter) {
        Predicate<@Nullable ExpressionTree> isParent = tree -> owner.names(
                Syntax.receiver(Syntax.call(tree, 0, "getParent")),
                setter.getParameters().get(0));
        if (statement instanceof IfTree choice && choice.getElseStatement() == null) {
            Syntax.NullTest test = Syntax.nullTest(choice.getCondition());
            return test != null
                    && !test.isNull()
                    && isParent.test(test.subject())
                    && isParent.test(Syntax.receiver(
                            Syntax.call(Syntax.expression(choice.getThenStatement()), 0, "requestLayout")));
        }
        return false;
    }
}
