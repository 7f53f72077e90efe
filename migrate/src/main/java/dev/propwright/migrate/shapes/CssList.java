package dev.propwright.migrate.shapes;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.VariableTree;
import dev.propwright.migrate.source.Syntax;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * The static block or the factory that lists a class's CSS metadata after its superclass's, and the methods that hand the list out.
 *
 * @param constant the field that holds the list or the factory
 * @param block null for a factory
 * @param inherited the call that gives the superclass's list
 * @param entries the class's own, as the block names them
 * @param methods {@code getClassCssMetaData} and the instance method, as far as they are declared
 */
public record CssList(
        VariableTree constant,
        @Nullable BlockTree block,
        MethodInvocationTree inherited,
        List<ExpressionTree> entries,
        List<MethodTree> methods) {
    static final String FACTORY = "javafx.css.StyleablePropertyFactory";

    static CssList of(Owner owner) {
        MethodTree instance = Syntax.method(
                owner.tree, owner.isA("javafx.scene.control.Control") ? "getControlCssMetaData" : "getCssMetaData", 0);
        MethodTree shared = Syntax.method(owner.tree, "getClassCssMetaData", 0);
        ExpressionTree result = instance == null ? null : Syntax.returned(instance.getBody());
        ExpressionTree sharedResult = shared == null ? null : Syntax.returned(shared.getBody());
        if (result != null && shared != null && owner.program.element(shared).equals(owner.program.element(result))) {
            result = sharedResult;
        }
        ExpressionTree factory = Syntax.receiver(Syntax.call(result, 0, "getCssMetaData"));
        if (instance != null
                && factory != null
                && (shared == null || String.valueOf(result).equals(String.valueOf(sharedResult)))
                && owner.constants.definition(factory) instanceof NewClassTree made
                && made.getClassBody() == null
                && owner.program.isA(owner.program.type(made), FACTORY)
                && owner.program.declaration(owner.program.element(factory)) instanceof VariableTree field
                && Syntax.has(field.getModifiers(), Modifier.PRIVATE)
                && made.getArguments().get(0) instanceof MethodInvocationTree inherited
                && isSuperclassList(owner, inherited)) {
            return new CssList(
                    field, null, inherited, List.of(), shared == null ? List.of(instance) : List.of(shared, instance));
        }
        if (instance != null
                && result != null
                && owner.program.declaration(owner.program.element(result)) instanceof VariableTree constant
                && owner.program.isWithin(constant, owner.tree)
                && (shared == null || owner.names(sharedResult, constant))
                && owner.writes(constant).size() == 1
                && owner.program.member(owner.writes(constant).get(0)) instanceof BlockTree block) {
            CssList list = read(owner, constant, block, shared == null ? List.of(instance) : List.of(shared, instance));
            if (list != null) {
                return list;
            }
        }
        throw Reason.CSS.because(
                "the class's list is not its superclass's getClassCssMetaData() and then its own entries, made in a static block");
    }

    // list = new ArrayList<>(Above.getClassCssMetaData()); list.add(A); Collections.addAll(list, B); ALL =
    // unmodifiableList(list);
    private static @Nullable CssList read(
            Owner owner, VariableTree constant, BlockTree block, List<MethodTree> methods) {
        List<? extends StatementTree> body = Syntax.statements(block);
        if (body.size() < 2
                || !(body.get(0) instanceof VariableTree list
                        && list.getInitializer() instanceof NewClassTree copy
                        && copy.getArguments().size() == 1
                        && Syntax.expression(body.get(body.size() - 1)) instanceof AssignmentTree end)) {
            return null;
        }
        MethodInvocationTree inherited = Syntax.call(copy.getArguments().get(0), 0, "getClassCssMetaData");
        MethodInvocationTree frozen = Syntax.call(end.getExpression(), 1, "unmodifiableList", "copyOf");
        if (inherited == null
                || !isSuperclassList(owner, inherited)
                || frozen == null
                || !owner.names(frozen.getArguments().get(0), list)) {
            return null;
        }
        List<ExpressionTree> entries = new ArrayList<>();
        for (StatementTree statement : body.subList(1, body.size() - 1)) {
            if (!(Syntax.expression(statement) instanceof MethodInvocationTree call)) {
                return null;
            }
            List<? extends ExpressionTree> arguments = call.getArguments();
            if (Syntax.call(call, 1, "add") != null && owner.names(Syntax.receiver(call), list)) {
                entries.addAll(arguments);
            } else if (Syntax.name(call).equals("addAll") && owner.names(arguments.get(0), list)) {
                entries.addAll(arguments.subList(1, arguments.size()));
            } else {
                return null;
            }
        }
        return new CssList(constant, block, inherited, entries, methods);
    }

    private static boolean isSuperclassList(Owner owner, MethodInvocationTree call) {
        return owner.program.superclasses(owner.type).stream()
                .flatMap(above -> above.getEnclosedElements().stream())
                .filter(member -> member.getSimpleName().contentEquals("getClassCssMetaData"))
                .limit(1)
                .anyMatch(member -> member.equals(owner.program.element(call)));
    }
}
