package dev.propwright.migrate.shapes;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.propwright.migrate.source.Program;
import dev.propwright.migrate.source.Reach;
import dev.propwright.migrate.source.Syntax;
import java.beans.Introspector;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** A field with a setter that stores and fires. */
final class BeanShape implements Shape {
    static final String FIRE = "firePropertyChange";

    @Override
    public @Nullable String propertyName(Owner owner, MethodTree method) {
        String name = method.getName().toString();
        return name.matches("set\\p{Lu}.*")
                        && method.getParameters().size() == 1
                        && Syntax.isApi(method.getModifiers().getFlags())
                        && !Syntax.has(method.getModifiers(), Modifier.STATIC)
                        && !fires(method).isEmpty()
                ? Introspector.decapitalize(name.substring("set".length()))
                : null;
    }

    static List<MethodInvocationTree> fires(Tree code) {
        return Syntax.immediate(code, MethodInvocationTree.class).stream()
                .filter(call -> Syntax.name(call).equals(FIRE))
                .toList();
    }

    @Override
    public HandWritten understand(Candidate candidate) {
        Owner owner = candidate.owner();
        MethodTree setter = candidate.method();
        TypeMirror type = owner.program.element(setter.getParameters().get(0)).asType();
        MethodTree getter = owner.getter(candidate.name(), type);
        VariableTree field = field(owner, setter, getter, type);
        if (owner.setter(candidate.name(), type) != setter) {
            throw Reason.ACCESSOR.because(setter.getName() + " is overloaded");
        }
        checkField(owner, field, setter);
        BoundSetter body = new SetterReader(owner, candidate.name(), field, setter).read();
        boolean hasEarlyListener = owner.earlyUses().stream()
                        .anyMatch(called -> called.getSimpleName().contentEquals("addPropertyChangeListener"))
                || Syntax.method(owner.tree, FIRE, 3) != null;
        if ((hasEarlyListener || !body.callback().isEmpty())
                && owner.earlyUses().contains(owner.program.element(setter))) {
            throw Reason.EARLY_USE.because(
                    "a superclass's constructor may call the setter, which would not fire or call back that early");
        }
        ExpressionTree firer = Syntax.receiver(body.fire());
        ChangeSupport support = Syntax.isOnThis(body.fire()) ? null : ChangeSupport.of(owner, owner.field(firer));
        checkFiring(owner, support == null);
        return new BeanProperty(
                candidate,
                owner.isA("java.awt.Component") ? "SWING" : "BEANS",
                field,
                getter == null
                        ? null
                        : Accessor.of(getter, owner.field(Syntax.returned(getter.getBody())) == field, true),
                Accessor.of(setter, body.isPlain(), true),
                body,
                support);
    }

    private static VariableTree field(Owner owner, MethodTree setter, @Nullable MethodTree getter, TypeMirror type) {
        List<VariableTree> written = Syntax.immediate(setter, AssignmentTree.class).stream()
                .map(write -> owner.field(write.getVariable()))
                .filter(Objects::nonNull)
                .filter(field -> owner.program.types.isSameType(
                        owner.program.element(field).asType(), type))
                .filter(field -> getter == null || owner.mentions(getter, field))
                .distinct()
                .toList();
        if (written.size() != 1) {
            throw Reason.DELEGATES.because(
                    setter.getName() + " does not store its value in one field of the class, of the same type");
        }
        return written.get(0);
    }

    private static void checkField(Owner owner, VariableTree field, MethodTree setter) {
        owner.checkDeclaredAlone(field);
        if (Syntax.has(field.getModifiers(), Modifier.VOLATILE)
                || field.getModifiers().getAnnotations().stream()
                        .anyMatch(annotation ->
                                Syntax.name(annotation.getAnnotationType()).matches("(?i)no[nt]null"))) {
            throw Reason.FIELD_DECLARATION.because(
                    field.getName() + " is volatile, or has a nullness annotation that would be enforced");
        }
        for (ExpressionTree write : owner.writes(field)) {
            Tree member = owner.program.member(write);
            boolean setsDefault = owner.program.parent(member) == owner.tree
                    && (Syntax.isConstructor(member) || Reach.isInitialiser(member));
            if ((member != setter && !setsDefault)
                    || owner.program.around(write).stream().anyMatch(LambdaExpressionTree.class::isInstance)) {
                throw Reason.SILENT_WRITE.because(owner.place(write) + " assigns " + field.getName());
            }
        }
    }

    private static void checkFiring(Owner owner, boolean isInherited) {
        Program program = owner.program;
        TypeElement superclass = program.superclasses(owner.type).get(0);
        boolean inheritsListeners =
                !program.members(superclass, "addPropertyChangeListener").isEmpty();
        if (isInherited) {
            if (!inheritsListeners
                    || program.members(superclass, FIRE).stream()
                            .noneMatch(fire -> Syntax.isApi(fire.getModifiers()))) {
                throw Reason.LISTENER_LIST.because("it has its own " + FIRE + ", and inherits none");
            }
        } else if (inheritsListeners) {
            throw Reason.LISTENER_LIST.because("it has a list of its own beside its superclass's");
        } else if (Stream.concat(Stream.of(owner.type), program.subclasses(owner.type).stream())
                .anyMatch(type -> !program.members(type, FIRE).isEmpty())) {
            throw Reason.LISTENER_LIST.because("it or a subclass has a " + FIRE + " that this setter does not call");
        }
    }
}
