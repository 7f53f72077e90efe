package dev.propwright.migrate.shapes;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.propwright.migrate.source.Program;
import dev.propwright.migrate.source.Reach;
import dev.propwright.migrate.source.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;

/** Refuses a JavaFX property whose value would come to exist, or be computed, at another time. */
final class TimingCheck {
    private final FxProperty property;
    private final Owner owner;
    private final Program program;
    private final VariableTree field;

    private TimingCheck(FxProperty property) {
        this.property = property;
        this.owner = property.candidate().owner();
        this.program = owner.program;
        this.field = property.storage().field();
    }

    static void run(FxProperty property) {
        TimingCheck check = new TimingCheck(property);
        ExpressionTree initial = property.initial();
        if (property.storage().isLazy() && initial != null) {
            check.checkLazyDefault(initial);
        }
        check.checkEarlyUse();
        property.calls("bind").forEach(check::checkBinding);
    }

    private void checkLazyDefault(ExpressionTree initial) {
        if (!owner.constants.isHarmless(initial)) {
            throw Reason.LAZY_DEFAULT.because(
                    initial.toString().lines().findFirst().orElse("") + " would be evaluated when the object is made");
        }
        for (ExpressionTree name : Syntax.immediate(initial, ExpressionTree.class)) {
            if (program.declaration(program.element(name)) instanceof VariableTree constant
                    && program.element(constant).getConstantValue() == null
                    && program.parent(constant) instanceof ClassTree declarer
                    && createsOwnerBefore(declarer, constant)) {
                throw Reason.LAZY_DEFAULT.because(
                        constant.getName() + " is still null when the shared instance above it is made");
            }
        }
    }

    private boolean createsOwnerBefore(ClassTree declarer, VariableTree constant) {
        Reach before = new Reach(program, program.element(declarer));
        declarer.getMembers().stream()
                .takeWhile(member -> member != constant)
                .filter(member ->
                        (member instanceof VariableTree || member instanceof BlockTree) && !Reach.isInitialiser(member))
                .forEach(before::add);
        return before.trees(NewClassTree.class)
                .anyMatch(made -> program.isA(program.type(made), owner.type.toString()));
    }

    /** A field that was tested for null could be used at any time. Its successor has an initialiser. */
    private void checkEarlyUse() {
        Element element = program.element(field);
        boolean isLazy = property.storage().isLazy();
        if (!isLazy
                && program.uses(element).stream()
                        .noneMatch(use ->
                                program.parent(use) instanceof ExpressionTree test && Syntax.nullTest(test) != null)) {
            return;
        }
        boolean needsInitialiser = !isLazy
                || !owner.constants.isImplied(
                        property.initial(), property.creation().valueType());
        if (owner.earlyUses().contains(element)
                && (needsInitialiser
                        || property.creation().invalidated() != null
                        || property.creation().check() != null)) {
            throw Reason.EARLY_USE.because("a superclass's constructor may reach it");
        }
        Reach before = owner.reach();
        owner.tree.getMembers().stream()
                .takeWhile(member -> member != field)
                .filter(Reach::isInitialiser)
                .forEach(before::add);
        if (needsInitialiser && before.elements.contains(element)) {
            throw Reason.EARLY_USE.because("an initialiser above the field reaches it");
        }
    }

    /** JavaFX computed a bound value when it was read. Now that happens at once, before a plain field may be up to date. */
    private void checkBinding(MethodInvocationTree bind) {
        ExpressionTree source = bind.getArguments().get(0);
        List<ExpressionTree> definitions = new ArrayList<>(List.of(source));
        if (program.declaration(program.element(source)) instanceof VariableTree named) {
            Stream.ofNullable(named.getInitializer()).forEach(definitions::add);
            definitions.addAll(owner.writes(named));
        }
        ClassTree binder = (ClassTree) program.parent(program.member(bind));
        Reach computation = new Reach(program, program.element(binder));
        for (ExpressionTree definition : definitions) {
            Syntax.all(definition, LambdaExpressionTree.class).forEach(lambda -> computation.add(lambda.getBody()));
            Syntax.all(definition, MethodTree.class).forEach(computation::add);
            for (MemberReferenceTree reference : Syntax.all(definition, MemberReferenceTree.class)) {
                if (program.element(reference) instanceof ExecutableElement method) {
                    computation.call(method);
                }
            }
        }
        List<String> fields = computation.elements.stream()
                .filter(read -> isPlainField(read, bind))
                .map(Object::toString)
                .sorted()
                .toList();
        if (!fields.isEmpty()) {
            throw Reason.EAGER_BINDING.because(
                    owner.place(bind) + " binds it to a computation that reads the field " + fields.get(0));
        }
    }

    /** Whether it is a field that may get another value after the bind, and tells no one. */
    private boolean isPlainField(Element read, Tree bind) {
        if (read.getKind() != ElementKind.FIELD || !(program.declaration(read) instanceof VariableTree declared)) {
            return false;
        }
        if (read.getModifiers().contains(Modifier.FINAL)) {
            return owner.writes(declared).stream()
                    .anyMatch(write -> program.member(write) == program.member(bind)
                            && program.start(write) > program.start(bind));
        }
        return !program.isA(read.asType(), "javafx.beans.Observable")
                && !owner.writes(declared).isEmpty();
    }
}
