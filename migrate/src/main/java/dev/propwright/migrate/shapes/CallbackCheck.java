package dev.propwright.migrate.shapes;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import dev.propwright.migrate.source.Reach;
import dev.propwright.migrate.source.Syntax;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Refuses an {@code invalidated()} that would behave otherwise as a callback. A callback runs once for each change,
 * where {@code invalidated()} skips changes until the value is read, and also runs for a bound source that has not changed.
 */
final class CallbackCheck {
    private static final Set<String> READS = Set.of("get", "getValue");
    private static final Set<String> WRITES = Set.of("set", "setValue");
    private static final Pattern CHECKS =
            Pattern.compile("(require|check|validate|verify|assert)\\p{Lu}.*|orElseThrow");
    private static final Pattern DEFERS =
            Pattern.compile("runLater|invokeLater|execute|submit|schedule.*|offer|(run|supply)Async");

    private final FxProperty property;
    private final Owner owner;
    private final MethodTree method;
    private final Reach reach;

    private CallbackCheck(FxProperty property, MethodTree method) {
        this.property = property;
        this.owner = property.candidate().owner();
        this.method = method;
        this.reach = owner.reach().add(method);
    }

    static void run(FxProperty property) {
        MethodTree method = property.callback().method();
        if (method != null) {
            CallbackCheck check = new CallbackCheck(property, method);
            check.checkBody();
            check.checkBursts();
            check.checkBinding();
        }
    }

    private void checkBody() {
        if (owner.constants.capturesLocals(method)) {
            throw Reason.CALLBACK.because("it reads a local variable of the code that creates it");
        }
        Tree thrower = Stream.<Tree>concat(
                        reach.trees(ThrowTree.class),
                        reach.trees(MethodInvocationTree.class).filter(this::isLibraryCheck))
                .findFirst()
                .orElse(null);
        if (thrower != null) {
            throw Reason.CALLBACK.because(
                    "it may throw at " + owner.place(thrower) + ", and listeners would now be notified all the same");
        }
    }

    private boolean isLibraryCheck(MethodInvocationTree call) {
        return CHECKS.matcher(Syntax.name(call)).matches()
                && owner.program.declaration(owner.program.element(call)) == null;
    }

    private void checkBursts() {
        if (reads(reach)) {
            return;
        }
        boolean defers = reach.trees(MethodInvocationTree.class)
                        .anyMatch(call -> DEFERS.matcher(Syntax.name(call)).matches())
                || Syntax.all(method, LambdaExpressionTree.class).stream()
                        .anyMatch(later -> reads(owner.reach().add(later.getBody())))
                || property.callback().selfUses().stream().anyMatch(use -> READS.contains(Syntax.name(use)));
        // A setter that fills a shadow field did the same work at every write.
        boolean counts = property.shadow() == null
                && Syntax.immediate(method, ExpressionTree.class).stream().anyMatch(this::accumulates);
        if (defers || counts) {
            throw Reason.CALLBACK.because("it does not read the value at once, so it runs once for a burst of changes");
        }
    }

    private boolean accumulates(ExpressionTree step) {
        return step instanceof CompoundAssignmentTree compound
                ? owner.field(compound.getVariable()) != null
                : step instanceof UnaryTree unary
                        && step.getKind().name().endsWith("CREMENT")
                        && owner.field(unary.getExpression()) != null;
    }

    private boolean reads(Reach code) {
        return callsOnProperty(code, READS);
    }

    private boolean callsOnProperty(Reach code, Set<String> methods) {
        return code.trees(MethodInvocationTree.class)
                .anyMatch(call -> methods.contains(Syntax.name(call)) && isOnProperty(call));
    }

    private boolean isOnProperty(MethodInvocationTree call) {
        return property.callback().selfUses().contains(call)
                || property.storage().isNamedBy(owner, Syntax.receiver(call));
    }

    private void checkBinding() {
        if (property.creation().isCollection()
                || owner.program.isA(property.creation().valueType(), "javafx.beans.Observable")) {
            throw Reason.CALLBACK.because("it also runs when the content of the value, or of a bound source, changes");
        }
        if (callsOnProperty(reach, Set.of("isBound"))) {
            throw Reason.CALLBACK.because(
                    "it asks isBound(), and a callback does not run for a bind to an equal value");
        }
        if (callsOnProperty(reach, WRITES)) {
            throw Reason.CALLBACK.because(
                    "it writes its own property, which throws while that is bound, and listeners would now be notified all the same");
        }
        if (leavesPseudoClassUnset()) {
            throw Reason.CALLBACK.because(
                    "it sets a pseudo-class that no constructor does, and a callback does not run for a bind to an equal value");
        }
        List<MethodInvocationTree> binds = property.calls("bind");
        if (!binds.isEmpty()) {
            throw Reason.CALLBACK.because(
                    owner.place(binds.get(0)) + " binds it, and a callback does not run for a bind to an equal value");
        }
    }

    /** Whether the default may stand for a pseudo-class that stays off until {@code invalidated()} first runs. */
    private boolean leavesPseudoClassUnset() {
        boolean startsFalse =
                property.creation().kind().equals("Boolean") && owner.constants.is(property.initial(), false);
        List<MethodInvocationTree> switches = switchesIn(reach).toList();
        if (switches.stream()
                .allMatch(call ->
                        startsFalse && Syntax.negated(call.getArguments().get(1)) == null)) {
            return false;
        }
        Reach construction = owner.reach();
        owner.tree.getMembers().stream()
                .filter(member -> Syntax.isConstructor(member) || member instanceof BlockTree)
                .forEach(construction::add);
        List<String> names = switches.stream()
                .map(call -> call.getArguments().get(0).toString())
                .toList();
        return switchesIn(construction)
                .noneMatch(call -> names.contains(call.getArguments().get(0).toString()));
    }

    private static Stream<MethodInvocationTree> switchesIn(Reach code) {
        return code.trees(MethodInvocationTree.class)
                .filter(call -> Syntax.call(call, 2, "pseudoClassStateChanged") != null);
    }
}
