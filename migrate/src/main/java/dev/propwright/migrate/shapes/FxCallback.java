package dev.propwright.migrate.shapes;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.propwright.migrate.source.Program;
import dev.propwright.migrate.source.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * What becomes of {@code invalidated()}.
 *
 * @param method null if {@code affects} and {@code @CssPseudoClass} say it all
 * @param dropped the calls of the superclass's empty method
 * @param selfUses where the body means the property object: {@code this}, and calls without a receiver
 */
public record FxCallback(
        boolean requestsLayout,
        @Nullable String pseudoClass,
        @Nullable MethodTree method,
        List<StatementTree> dropped,
        List<ExpressionTree> selfUses) {

    static FxCallback of(Owner owner, FxCreation creation) {
        MethodTree method = creation.invalidated();
        if (method == null) {
            return new FxCallback(false, null, null, List.of(), List.of());
        }
        List<StatementTree> body = new ArrayList<>(Syntax.statements(method.getBody()));
        List<StatementTree> dropped = body.stream()
                .filter(statement -> Syntax.name(
                                Syntax.receiver(Syntax.call(Syntax.expression(statement), 0, "invalidated")))
                        .equals("super"))
                .toList();
        body.removeAll(dropped);
        // Unlike an ObjectProperty's invalidated(), affects would follow the content of an observable collection.
        boolean followsAlike = creation.isCollection()
                == owner.program.erasure(creation.valueType()).startsWith("javafx.collections.Observable");
        boolean requestsLayout = followsAlike
                && body.removeIf(statement -> isOwnCall(
                        owner, Syntax.call(Syntax.expression(statement), 0, "requestLayout"), "javafx.scene.Parent"));
        if (body.isEmpty()) {
            return new FxCallback(requestsLayout, null, null, List.of(), List.of());
        }
        List<ExpressionTree> selfUses = selfUses(owner.program, method);
        MethodInvocationTree toggle =
                body.size() == 1 ? Syntax.call(Syntax.expression(body.get(0)), 2, "pseudoClassStateChanged") : null;
        if (toggle != null
                && isOwnCall(owner, toggle, "javafx.scene.Node")
                && creation.kind().equals("Boolean")
                && owner.constants.is(creation.initial(), false)
                && selfUses.contains(Syntax.call(toggle.getArguments().get(1), 0, "get", "getValue"))) {
            ExpressionTree named = toggle.getArguments().get(0);
            VariableTree constant =
                    owner.program.declaration(owner.program.element(named)) instanceof VariableTree field
                            ? field
                            : null;
            MethodInvocationTree lookUp =
                    Syntax.call(constant == null ? named : owner.constants.definition(named), 1, "getPseudoClass");
            String name = lookUp == null
                    ? null
                    : owner.constants.string(lookUp.getArguments().get(0));
            // The annotation switches the state on again at the first styling, which other code may not want.
            if (name != null
                    && (constant == null
                            || owner.program
                                            .uses(owner.program.element(constant))
                                            .size()
                                    == 1)) {
                return new FxCallback(requestsLayout, name, null, List.of(), List.of());
            }
        }

        return new FxCallback(false, null, method, dropped, selfUses);
    }

    private static boolean isOwnCall(Owner owner, @Nullable MethodInvocationTree call, String declarer) {
        return call != null
                && owner.isA(declarer)
                && (Syntax.receiver(call) == null || owner.isThis(Syntax.receiver(call)));
    }

    private static List<ExpressionTree> selfUses(Program program, MethodTree method) {
        ClassTree anonymous = (ClassTree) program.parent(method);
        List<ExpressionTree> uses = new ArrayList<>();
        for (IdentifierTree name : Syntax.all(method.getBody(), IdentifierTree.class)) {
            Tree parent = program.parent(name);
            if (Set.of("this", "super").contains(Syntax.name(name))) {
                if (program.member(name) == method) {
                    uses.add(
                            parent instanceof MemberSelectTree select
                                            && program.parent(select) instanceof MethodInvocationTree call
                                            && call.getMethodSelect() == select
                                    ? call
                                    : name);
                }
            } else if (parent instanceof MethodInvocationTree call
                    && call.getMethodSelect() == name
                    && declarerAround(program, name) == anonymous) {
                uses.add(call);
            }
        }
        return uses;
    }

    /** The class whose object receives a call without a receiver: the innermost that has a method of the name. */
    private static @Nullable Tree declarerAround(Program program, IdentifierTree name) {
        return program.around(name).stream()
                .filter(tree -> tree instanceof ClassTree type
                        && !ElementFilter.methodsIn(program.members(program.element(type), Syntax.name(name)))
                                .isEmpty())
                .findFirst()
                .orElse(null);
    }
}
