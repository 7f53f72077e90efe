package dev.propwright.migrate.plan;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.propwright.migrate.shapes.AttachedProperty;
import dev.propwright.migrate.shapes.BeanProperty;
import dev.propwright.migrate.shapes.FxProperty;
import dev.propwright.migrate.shapes.HandWritten;
import dev.propwright.migrate.shapes.Owner;
import dev.propwright.migrate.shapes.Reason;
import dev.propwright.migrate.source.Program;
import dev.propwright.migrate.source.Syntax;
import dev.propwright.processor.model.PropertyNames;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Decides whether a class can take a generated base with an understood property in it. */
public final class Eligibility {
    private Eligibility() {}

    /** Refuses a class that cannot extend a base. */
    public static void checkClass(Owner owner) {
        if (owner.type.getKind() != ElementKind.CLASS
                || owner.program.around(owner.tree).stream()
                        .anyMatch(tree -> tree instanceof BlockTree || tree instanceof NewClassTree)) {
            throw Reason.LOCAL_CLASS.because("it is an enum, a record, local or anonymous");
        }
        if (owner.base() == null) {
            Header.fixedTypeArguments(owner);
        }
        if (owner.base() == null
                && owner.tree.getExtendsClause() instanceof ParameterizedTypeTree
                && owner.program.calls("java.lang.Class", "getGenericSuperclass")) {
            throw Reason.REFLECTION.because(
                    "the sources call getGenericSuperclass(), which would give the generated base");
        }
        Set<Modifier> modifiers = owner.type.getModifiers();
        if (modifiers.contains(Modifier.PRIVATE)
                || (owner.type.getNestingKind().isNested() && !modifiers.contains(Modifier.STATIC))) {
            throw Reason.LOCAL_CLASS.because("it is private or inner");
        }
        for (TypeElement type : Stream.concat(Stream.of(owner.type), owner.program.subclasses(owner.type).stream())
                .toList()) {
            if (owner.program.isA(type.asType(), "java.lang.Cloneable")) {
                throw Reason.CLONED.because(type + " is Cloneable");
            }
        }
    }

    /**
     * Refuses a property whose generated members would not fit in.
     *
     * @param accepted the class's properties that move so far
     */
    public static void check(HandWritten property, List<HandWritten> accepted) {
        Owner owner = property.candidate().owner();
        TypeElement base = owner.base();
        String flavor = base != null
                ? Owner.attribute(base, "GeneratedBase", "flavorName")
                : accepted.stream()
                        .map(HandWritten::flavor)
                        .filter(other -> !other.isEmpty())
                        .findFirst()
                        .orElse(property.flavor());
        if (!property.flavor().isEmpty() && !property.flavor().equals(flavor)) {
            throw Reason.MIXED_TOOLKITS.because("it needs " + property.flavor());
        }
        if (property instanceof BeanProperty bean
                && accepted.stream()
                        .anyMatch(other ->
                                other instanceof BeanProperty earlier && listenerList(earlier) != listenerList(bean))) {
            throw Reason.LISTENER_LIST.because("the class fires on more than one list");
        }
        String name = property.candidate().name();
        checkKey(owner, PropertyNames.key(name));
        if (!(property instanceof AttachedProperty)) {
            checkMethod(owner, PropertyNames.setter(name), 1);
            checkMethod(owner, PropertyNames.getter(name, isBoolean(property)), 0);
        }
        if (property instanceof FxProperty) {
            checkMethod(owner, PropertyNames.fxMethod(name), 0);
            checkMethod(owner, FxUses.writable(name), 0);
        }
    }

    private static @Nullable VariableTree listenerList(BeanProperty property) {
        return property.support() == null ? null : property.support().field();
    }

    private static boolean isBoolean(HandWritten property) {
        return property instanceof FxProperty fx
                ? fx.creation().kind().equals("Boolean")
                : property.candidate()
                                .program()
                                .type(property.candidate()
                                        .method()
                                        .getParameters()
                                        .get(0))
                                .getKind()
                        == TypeKind.BOOLEAN;
    }

    private static void checkKey(Owner owner, String key) {
        for (Element taken : owner.program.members(owner.type, key)) {
            if (!owner.type.equals(taken.getEnclosingElement())) {
                throw Reason.NAME_TAKEN.because("the key would hide " + taken.getEnclosingElement() + "." + key);
            }
        }
        checkNothingCaptured(owner, key);
    }

    private static void checkMethod(Owner owner, String name, int parameters) {
        for (ExecutableElement above : ElementFilter.methodsIn(
                owner.program.members(owner.program.superclasses(owner.type).get(0), name))) {
            if (above.getParameters().size() == parameters
                    && !above.getModifiers().contains(Modifier.ABSTRACT)
                    && requireNonNull(above.getEnclosingElement()).getKind().isClass()) {
                throw Reason.INHERITED.because(above.getEnclosingElement() + " has " + name + "()");
            }
        }
        for (ExecutableElement given : ElementFilter.methodsIn(owner.program.members(owner.type, name))) {
            if (given.isDefault()
                    && given.getParameters().size() == parameters
                    && Syntax.method(owner.tree, name, parameters) == null
                    && !onlyForwards(owner, given)) {
                throw Reason.INHERITED.because(
                        "the generated " + name + "() would hide the default method of " + given.getEnclosingElement());
            }
        }
        checkNothingCaptured(owner, name);
    }

    // default T getX() { return xProperty().get(); }    or    default void setX(T value) { xProperty().set(value); }
    private static boolean onlyForwards(Owner owner, ExecutableElement accessor) {
        if (!(owner.program.declaration(accessor) instanceof MethodTree method)) {
            return false;
        }
        MethodInvocationTree call = accessor.getParameters().isEmpty()
                ? Syntax.call(Syntax.returned(method.getBody()), 0, "get", "getValue")
                : Syntax.call(Syntax.expression(method.getBody()), 1, "set", "setValue");
        ExpressionTree object = Syntax.receiver(call);
        return call != null
                && object != null
                && Syntax.isOnThis(object)
                && Syntax.name(object)
                        .equalsIgnoreCase(method.getName().toString().replaceFirst("^(get|set|is)", "") + "Property")
                && call.getArguments().stream()
                        .map(owner.program::element)
                        .toList()
                        .equals(accessor.getParameters());
    }

    /** A member that the class gains would take over a name that now means an outer class's or an imported one. */
    private static void checkNothingCaptured(Owner owner, String name) {
        Program program = owner.program;
        if (!program.members(owner.type, name).isEmpty()) {
            return;
        }
        for (IdentifierTree use : program.identifiers(name)) {
            Element meant = program.element(use);
            for (Tree around : program.around(use)) {
                if (around instanceof ClassTree type && meant != null) {
                    if (program.members(program.element(type), name).contains(meant)
                            || !(meant.getEnclosingElement() instanceof TypeElement)) {
                        break;
                    }
                    if (program.isA(program.element(type), owner.type)) {
                        throw Reason.NAME_TAKEN.because(
                                name + " at " + program.file(use).path.getFileName() + ":" + program.line(use)
                                        + " would come to mean the generated one");
                    }
                }
            }
        }
    }
}
