package dev.propwright.migrate.shapes;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.propwright.migrate.source.Program;
import dev.propwright.migrate.source.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * The {@code PropertyChangeSupport} on which a class fires its events.
 *
 * @param stays whether it is more than a list to forward to, so that the base has to fire into it
 * @param creation the constructor's statement that makes it, unless the initialiser does
 * @param forwarders the methods that the base will have
 * @param calls the other calls on it
 */
public record ChangeSupport(
        VariableTree field,
        boolean stays,
        @Nullable Tree creation,
        List<MethodTree> forwarders,
        List<MethodInvocationTree> calls) {
    private static final Set<String> LISTENING = Set.of("addPropertyChangeListener", "removePropertyChangeListener");

    static ChangeSupport of(Owner owner, @Nullable VariableTree field) {
        Program program = owner.program;
        if (field == null || !program.isA(program.element(field).asType(), "java.beans.PropertyChangeSupport")) {
            throw Reason.LISTENER_LIST.because(
                    "it fires neither on itself nor on a PropertyChangeSupport of its class");
        }
        owner.checkDeclaredAlone(field);
        List<ExpressionTree> writes = owner.writes(field);
        AssignmentTree write =
                writes.size() == 1 && field.getInitializer() == null && owner.isConstructorStatement(writes.get(0))
                        ? (AssignmentTree) writes.get(0)
                        : null;
        ExpressionTree value = write != null ? write.getExpression() : writes.isEmpty() ? field.getInitializer() : null;
        ChangeSupport replaced = new ChangeSupport(
                field, false, write == null ? null : program.parent(write), new ArrayList<>(), new ArrayList<>());
        // It takes its serializable listeners into a stream, and the base's would not.
        boolean isSerialized =
                owner.isA("java.io.Serializable") && !Syntax.has(field.getModifiers(), Modifier.TRANSIENT);
        boolean isReplaceable = Syntax.has(field.getModifiers(), Modifier.PRIVATE)
                && !isSerialized
                && value instanceof NewClassTree made
                && program.erasure(program.type(made)).equals("java.beans.PropertyChangeSupport")
                && owner.isThis(made.getArguments().get(0))
                && program.uses(program.element(field)).stream()
                        .allMatch(
                                use -> (write != null && use == write.getVariable()) || replaced.takeOver(owner, use));
        if (isReplaceable) {
            return replaced;
        }
        if (Syntax.members(owner.tree, MethodTree.class).stream()
                .filter(method -> LISTENING.contains(method.getName().toString()))
                .anyMatch(method -> !owner.mentions(method, field))) {
            throw Reason.LISTENER_LIST.because("its listeners do not go to " + field.getName());
        }
        return new ChangeSupport(field, true, null, List.of(), List.of());
    }

    private boolean takeOver(Owner owner, ExpressionTree use) {
        Program program = owner.program;
        if (!(program.parent(program.parent(use)) instanceof MethodInvocationTree call
                && Syntax.receiver(call) == use
                && Syntax.isOnThis(use)
                && program.parent(program.member(use)) == owner.tree
                && (LISTENING.contains(Syntax.name(call))
                        || Syntax.call(call, 3, BeanShape.FIRE) != null
                        || Syntax.call(call, 0, "getPropertyChangeListeners") != null))) {
            return false;
        }
        if (program.member(use) instanceof MethodTree method
                && LISTENING.contains(Syntax.name(call))
                && method.getName().contentEquals(Syntax.name(call))
                && Syntax.expression(method.getBody()) == call
                && method.getModifiers().getFlags().equals(Set.of(Modifier.PUBLIC))
                && call.getArguments().stream()
                        .map(program::element)
                        .toList()
                        .equals(program.element(method).getParameters())) {
            forwarders.add(method);
        } else {
            calls.add(call);
        }
        return true;
    }
}
