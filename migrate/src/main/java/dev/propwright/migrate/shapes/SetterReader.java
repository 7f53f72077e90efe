package dev.propwright.migrate.shapes;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.propwright.migrate.source.Syntax;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads a bound setter from top to bottom. */
final class SetterReader {
    private enum Role {
        OLD,
        NEW,
        OTHER
    }

    /**
     * A test for a change.
     *
     * @param isExact whether it sees a change just when the engine does
     * @param isRedundant whether the generated setter behaves the same without it
     */
    private record Guard(IfTree statement, boolean wraps, boolean isExact, boolean isRedundant) {}

    private record Step(StatementTree statement, boolean onlyForChange) {}

    private final Owner owner;
    private final VariableTree field;
    private final MethodTree setter;
    private final VariableTree parameter;
    private final TypeMirror type;
    private final AssignmentTree store;
    private final MethodInvocationTree fire;
    private final List<Step> steps = new ArrayList<>();
    private final List<Guard> guards = new ArrayList<>();
    private @Nullable VariableTree old;

    SetterReader(Owner owner, String property, VariableTree field, MethodTree setter) {
        this.owner = owner;
        this.field = field;
        this.setter = setter;
        this.parameter = setter.getParameters().get(0);
        this.type = owner.program.element(field).asType();
        List<ExpressionTree> writes = owner.writes(field).stream()
                .filter(write -> owner.program.isWithin(write, setter))
                .toList();
        List<MethodInvocationTree> named = BeanShape.fires(setter).stream()
                .filter(call -> call.getArguments().size() == 3
                        && property.equals(
                                owner.constants.string(call.getArguments().get(0))))
                .toList();
        if (named.isEmpty()) {
            throw Reason.EVENT.because(
                    "it fires " + BeanShape.fires(setter).get(0).getArguments().get(0)
                            + ", where the generated setter would fire \"" + property + "\"");
        }
        if (writes.size() != 1 || named.size() != 1 || !(writes.get(0) instanceof AssignmentTree only)) {
            throw Reason.BRANCHES.because("see " + owner.place(writes.get(0)));
        }
        this.store = only;
        this.fire = named.get(0);
    }

    BoundSetter read() {
        flatten(Syntax.statements(setter.getBody()), false);
        int fired = indexOf(fire);
        // firePropertyChange("x", this.x, this.x = x)
        int stored = fire.getArguments().get(2) == store ? fired : indexOf(store);
        checkEvent(stored, fired);
        List<StatementTree> absorbed = new ArrayList<>();
        List<Step> between = stored == fired ? List.of() : steps.subList(stored + 1, fired);
        List<Step> work =
                between.stream().filter(step -> painting(step).isEmpty()).toList();
        boolean isCallback = !work.isEmpty() && work.stream().allMatch(this::fitsCallback);
        if (!work.isEmpty()
                && !isCallback
                && !(between.stream().allMatch(this::commutesWithWrite)
                        && storesParameter()
                        && owner.program.parent(steps.get(stored).statement)
                                == owner.program.parent(steps.get(fired).statement))) {
            throw Reason.SETTER.because(
                    owner.place(work.get(0).statement) + " runs after the one and before the other");
        }
        List<StatementTree> callback =
                isCallback ? work.stream().map(Step::statement).toList() : List.of();
        boolean writesLate = !work.isEmpty() && !isCallback;
        StatementTree write = steps.get(writesLate ? fired : stored).statement;
        absorbed.addAll(callback);
        if (stored != fired) {
            absorbed.add(steps.get(writesLate ? stored : fired).statement);
        }
        String affects = absorbPainting(stored, absorbed);
        boolean isPlain = storesParameter()
                && guards.stream().allMatch(Guard::isRedundant)
                && steps.stream()
                        .map(Step::statement)
                        .allMatch(statement -> statement == write || statement == old || absorbed.contains(statement));
        if (!isPlain) {
            absorbLeftovers(absorbed);
        }
        return new BoundSetter(store.getExpression(), fire, write, absorbed, callback, old, affects, isPlain);
    }

    private void flatten(List<? extends StatementTree> statements, boolean inChange) {
        boolean onlyForChange = inChange;
        for (StatementTree statement : statements) {
            Guard guard = statement instanceof IfTree test && test.getElseStatement() == null ? guard(test) : null;
            if (guard == null) {
                if (old == null
                        && statement instanceof VariableTree local
                        && local.getInitializer() != null
                        && role(local.getInitializer()) == Role.OLD
                        && owner.writes(local).isEmpty()
                        && isOfType(local)) {
                    old = local;
                }
                steps.add(new Step(statement, onlyForChange));
            } else {
                guards.add(guard);
                if (guard.wraps) {
                    flatten(Syntax.statements(guard.statement.getThenStatement()), onlyForChange || guard.isExact);
                } else {
                    onlyForChange |= guard.isExact;
                }
            }
        }
    }

    private boolean isOfType(VariableTree local) {
        return !type.getKind().isPrimitive()
                || owner.program.types.isSameType(owner.program.element(local).asType(), type);
    }

    // if (value == old) return;    or    if (value != old) { ... }
    private @Nullable Guard guard(IfTree test) {
        ExpressionTree negated = Syntax.negated(test.getCondition());
        ExpressionTree condition = negated != null ? negated : Syntax.bare(test.getCondition());
        List<ExpressionTree> sides = new ArrayList<>();
        boolean isNullSafe = true;
        if (condition instanceof BinaryTree both
                && Set.of(Tree.Kind.EQUAL_TO, Tree.Kind.NOT_EQUAL_TO).contains(both.getKind())) {
            sides.addAll(List.of(both.getLeftOperand(), both.getRightOperand()));
        } else if (condition instanceof MethodInvocationTree call
                && Syntax.name(call).equals("equals")
                && Syntax.receiver(call) != null) {
            isNullSafe = String.valueOf(owner.program.element(requireNonNull(Syntax.receiver(call))))
                    .equals("java.util.Objects");
            sides.addAll(call.getArguments());
            if (!isNullSafe) {
                sides.add(Syntax.receiver(call));
            }
        }
        boolean wraps = (condition.getKind() == Tree.Kind.NOT_EQUAL_TO) == (negated == null);
        boolean returns = Syntax.only(test.getThenStatement()) instanceof ReturnTree;
        if (sides.size() != 2
                || !EnumSet.of(role(sides.get(0)), role(sides.get(1))).equals(EnumSet.of(Role.OLD, Role.NEW))
                || wraps == returns) {
            return null;
        }
        boolean byIdentity = condition instanceof BinaryTree;
        boolean isCollection = type.getKind() == TypeKind.ARRAY
                || owner.program.isA(type, "java.util.Collection")
                || owner.program.isA(type, "java.util.Map");
        return new Guard(
                test,
                wraps,
                byIdentity ? owner.constants.hasIdentityAsEquality(type) : !isCollection,
                byIdentity || (isNullSafe && owner.constants.isInterchangeable(type)));
    }

    /** Whether an expression is the value before or after the write, judged by where it stands. */
    private Role role(ExpressionTree expression) {
        ExpressionTree tree = unboxed(expression);
        int position = owner.program.start(tree);
        if (old != null && owner.names(tree, old)) {
            return Role.OLD;
        }
        if (tree == store) {
            return Role.NEW;
        }
        MethodTree reader = owner.called(tree);
        if (reader != null && owner.field(Syntax.returned(reader.getBody())) == field) {
            owner.checkNotOverridden(reader);
        } else if (owner.field(tree) != field) {
            int settled = Math.min(position, owner.program.start(store));
            return owner.names(tree, parameter)
                            && storesParameter()
                            && owner.writes(parameter).stream().allMatch(write -> owner.program.start(write) < settled)
                    ? Role.NEW
                    : Role.OTHER;
        }
        return position < owner.program.end(store) ? Role.OLD : Role.NEW;
    }

    private ExpressionTree unboxed(ExpressionTree expression) {
        ExpressionTree tree = Syntax.bare(expression);
        List<? extends ExpressionTree> arguments = tree instanceof NewClassTree made
                ? made.getArguments()
                : tree instanceof MethodInvocationTree call && Syntax.name(call).equals("valueOf")
                        ? call.getArguments()
                        : List.of();
        return arguments.size() == 1
                        && type instanceof PrimitiveType primitive
                        && type.getKind().isPrimitive()
                        && owner.program
                                .types
                                .boxedClass(primitive)
                                .equals(owner.program.types.asElement(owner.program.type(tree)))
                ? Syntax.bare(arguments.get(0))
                : tree;
    }

    private boolean storesParameter() {
        return owner.names(store.getExpression(), parameter);
    }

    private int indexOf(ExpressionTree expression) {
        return IntStream.range(0, steps.size())
                .filter(i -> Syntax.expression(steps.get(i).statement) == expression)
                .findFirst()
                .orElseThrow(() -> Reason.BRANCHES.because("see " + owner.place(expression)));
    }

    private void checkEvent(int stored, int fired) {
        ExpressionTree before = fire.getArguments().get(1);
        ExpressionTree after = fire.getArguments().get(2);
        ExpressionTree opposite = Syntax.negated(before);
        if (fired < stored) {
            throw Reason.EVENT.because("it is fired before the field is written");
        }
        TypeMirror carried = ((ExecutableElement) requireNonNull(owner.program.element(fire)))
                .getParameters()
                .get(2)
                .asType();
        if (carried.getKind().isPrimitive() && carried.getKind() != type.getKind()) {
            throw Reason.EVENT.because(
                    "it carries the " + type + " as " + carried + ", and the generated one would not");
        }
        if (role(before) != Role.OLD
                && !(opposite != null && role(opposite) == Role.NEW && steps.get(fired).onlyForChange)) {
            throw Reason.EVENT.because(before + " is not the field's value before the write");
        }
        if (role(after) != Role.NEW && !(owner.names(after, parameter) && storesCopy())) {
            throw Reason.EVENT.because(after + " is not the field's value after the write");
        }
    }

    // value.clone(), new Insets(value), List.copyOf(value)
    private boolean storesCopy() {
        ExpressionTree value = Syntax.uncast(store.getExpression());
        List<? extends ExpressionTree> arguments = value instanceof NewClassTree made
                ? made.getArguments()
                : value instanceof MethodInvocationTree call
                                && Syntax.name(call).equals("copyOf")
                        ? call.getArguments()
                        : List.of();
        return owner.writes(parameter).isEmpty()
                && (owner.names(Syntax.receiver(Syntax.call(value, 0, "clone")), parameter)
                        || (arguments.size() == 1 && owner.names(arguments.get(0), parameter)));
    }

    private boolean fitsCallback(Step step) {
        return step.onlyForChange
                && storesParameter()
                && !(step.statement instanceof VariableTree)
                && !jumps(step.statement)
                && Syntax.immediate(step.statement, ThrowTree.class).isEmpty()
                && BeanShape.fires(step.statement).isEmpty()
                && Syntax.all(step.statement, IdentifierTree.class).stream()
                        .map(name -> owner.program.declaration(owner.program.element(name)))
                        .allMatch(declared -> !(declared instanceof VariableTree local)
                                || local == old
                                || local == parameter
                                || !owner.program.isWithin(local, setter)
                                || owner.program.isWithin(local, step.statement));
    }

    // cache = null;
    private boolean commutesWithWrite(Step step) {
        return Syntax.expression(step.statement) instanceof AssignmentTree write
                && owner.field(write.getVariable()) != null
                && (write.getExpression() instanceof LiteralTree || owner.names(write.getExpression(), parameter));
    }

    private static boolean jumps(StatementTree statement) {
        return !Syntax.immediate(statement, ReturnTree.class).isEmpty();
    }

    private String painting(Step step) {
        MethodInvocationTree call = Syntax.call(Syntax.expression(step.statement), 0, "repaint", "revalidate");
        return call != null && Syntax.isOnThis(call) && owner.isA("java.awt.Component") ? Syntax.name(call) : "";
    }

    /** Writing a mutable value again is how callers show that they have changed it, so there the calls stay. */
    private @Nullable String absorbPainting(int stored, List<StatementTree> absorbed) {
        List<Step> calls = steps.stream()
                .skip(stored)
                .takeWhile(step -> !jumps(step.statement))
                .filter(step -> !painting(step).isEmpty() && (step.onlyForChange || owner.constants.isImmutable(type)))
                .toList();
        Set<String> names = calls.stream().map(this::painting).collect(Collectors.toSet());
        if (!names.contains("repaint")) {
            return null;
        }
        calls.forEach(step -> absorbed.add(step.statement));
        return names.contains("revalidate") ? "MEASURE" : "RENDER";
    }

    /** A setter that stays loses the tests that now hold nothing, and the old value if nothing reads it. */
    private void absorbLeftovers(List<StatementTree> absorbed) {
        for (int i = guards.size() - 1; i >= 0; i--) {
            Guard guard = guards.get(i);
            if (guard.wraps && absorbed.containsAll(Syntax.statements(guard.statement.getThenStatement()))) {
                if (!guard.isRedundant) {
                    throw Reason.BRANCHES.because("see " + owner.place(guard.statement));
                }
                absorbed.add(guard.statement);
            }
        }
        if (old != null
                && owner.program.uses(owner.program.element(old)).stream()
                        .allMatch(use -> owner.program.isWithin(use, fire)
                                || absorbed.stream().anyMatch(gone -> owner.program.isWithin(use, gone)))) {
            absorbed.add(old);
        }
    }
}
