package dev.propwright.migrate.plan;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.propwright.migrate.shapes.Accessor;
import dev.propwright.migrate.shapes.FxProperty;
import dev.propwright.migrate.source.Program;
import dev.propwright.migrate.source.Syntax;
import dev.propwright.processor.model.PropertyNames;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Rewrites what used a JavaFX property's old field, so that no accessor gets a say that it did not have. */
final class FxUses {
    private static final Set<String> WRITING = Set.of(
            "set", "setValue", "bind", "unbind", "isBound", "bindBidirectional", "unbindBidirectional", "asObject");

    private final ClassChange change;
    private final Program program;
    private final FxProperty property;
    private final String name;
    private final String fieldName;
    private final Function<Tree, Editor> editors;

    FxUses(ClassChange change, FxProperty property, String fieldName, Function<Tree, Editor> editors) {
        this.change = change;
        this.program = change.program;
        this.property = property;
        this.name = property.candidate().name();
        this.fieldName = fieldName;
        this.editors = editors;
    }

    static String writable(String property) {
        return PropertyNames.fxMethod(PropertyNames.writable(property));
    }

    void edit() {
        for (ExpressionTree use : property.uses()) {
            // The private holder is a method, and its call stands for the object.
            ExpressionTree object =
                    program.parent(use) instanceof MethodInvocationTree call && call.getMethodSelect() == use
                            ? call
                            : use;
            MethodInvocationTree call = program.parent(object) instanceof MemberSelectTree select
                            && program.parent(select) instanceof MethodInvocationTree outer
                            && outer.getMethodSelect() == select
                    ? outer
                    : null;
            Place place = new Place(use, isOnThis(use) ? null : use);
            if (call == null || !place.editCall(call)) {
                place.replace(object, () -> call == null ? place.passedOn(object) : place.object(Syntax.name(call)));
            }
        }
        for (ExpressionTree use : property.callback().selfUses()) {
            Place place = new Place(use, null);
            if (!(use instanceof MethodInvocationTree call)) {
                place.replace(use, () -> place.passedOn(use));
            } else if (!place.editCall(call)) {
                place.replace(call.getMethodSelect(), () -> place.object(Syntax.name(call)) + "." + Syntax.name(call));
            }
        }
        for (ExpressionTree read : property.lazyReads()) {
            Place place = new Place(read, null);
            place.replace(read, place::read);
        }
        for (BinaryTree test : property.lazyBoundTests()) {
            Place place = new Place(test, null);
            place.replace(
                    test,
                    () -> (test.getKind() == Tree.Kind.CONDITIONAL_OR ? "!" : "") + place.object("isBound")
                            + ".isBound()");
        }
        shortenOuterThis();
    }

    private void shortenOuterThis() {
        MethodTree callback = property.callback().method();
        if (callback != null) {
            Syntax.all(callback, MemberSelectTree.class).stream()
                    .filter(select -> Syntax.name(select).equals("this")
                            && program.member(select) == callback
                            && change.owner.type.equals(program.element(select.getExpression())))
                    .forEach(select -> editors.apply(select).replace(select, () -> "this"));
        }
    }

    /** Whether the use means this very object, seen from its class's own code. */
    private boolean isOnThis(ExpressionTree use) {
        boolean isInherited = !Syntax.has(property.storage().field().getModifiers(), Modifier.PRIVATE)
                && program.around(use).stream()
                        .anyMatch(tree -> tree != change.owner.tree
                                && tree instanceof ClassTree type
                                && program.isA(program.element(type), change.owner.type));
        return Syntax.isOnThis(use) && program.isWithin(use, change.owner.tree) && !isInherited;
    }

    /** Whether calling the accessor surely does just what the property object would. */
    private boolean isTransparent(@Nullable Accessor accessor) {
        return accessor == null
                || (accessor.isPlain()
                        && !accessor.isDecorated()
                        && (accessor.isFinal()
                                || !accessor.isApi()
                                || change.owner.type.getModifiers().contains(Modifier.FINAL)));
    }

    /** One use, with what it takes to reach a member from there. */
    private final class Place {
        private final Tree at;
        private final Editor editor;

        /** The field's name as it was written, if that was on another object or in another class. */
        private final @Nullable ExpressionTree foreign;

        /** The classes between the use and the owner, less the anonymous ones that dissolve. */
        private final List<TypeElement> nesting;

        Place(Tree at, @Nullable ExpressionTree foreign) {
            this.at = at;
            this.foreign = foreign;
            this.editor = editors.apply(at);
            this.nesting = program.around(at).stream()
                    .takeWhile(tree -> tree != change.owner.tree)
                    .filter(tree -> tree instanceof ClassTree
                            && change.properties.stream()
                                    .noneMatch(other -> other instanceof FxProperty fx
                                            && fx.storage().creation().getClassBody() == tree))
                    .map(tree -> program.element((ClassTree) tree))
                    .toList();
        }

        void replace(Tree tree, Supplier<String> text) {
            editor.replace(tree, text);
        }

        /** Turns {@code get}, {@code set} and the like into something shorter, where that means the same. */
        boolean editCall(MethodInvocationTree call) {
            TypeMirror type = property.creation().valueType();
            boolean isPrimitive = type.getKind().isPrimitive();
            String setter = PropertyNames.setter(name);
            if (Syntax.call(call, 0, "get") != null || (Syntax.call(call, 0, "getValue") != null && !isPrimitive)) {
                // A read that is a statement of its own is there to validate the property.
                replace(
                        call,
                        program.parent(call) instanceof ExpressionStatementTree && !isTransparent(property.getter())
                                ? () -> exposed() + ".get()"
                                : this::read);
            } else if (Syntax.call(call, 0, "getReadOnlyProperty") != null && property.isReadOnly()) {
                replace(call, this::exposed);
            } else if ((Syntax.call(call, 1, "set") != null
                            || (Syntax.call(call, 1, "setValue") != null
                                    && (!isPrimitive
                                            || program.type(call.getArguments().get(0))
                                                            .getKind()
                                                    == type.getKind())))
                    && program.members(change.owner.type, setter).size() <= (property.setter() == null ? 0 : 1)
                    && (foreign == null || isTransparent(property.setter()))) {
                replace(
                        call.getMethodSelect(),
                        () -> isTransparent(property.setter()) ? member(setter) : inherited(setter));
            } else {
                return false;
            }
            return true;
        }

        String read() {
            if (isTransparent(property.getter())) {
                return member(PropertyNames.getter(
                                name, property.creation().kind().equals("Boolean"))) + "()";
            }
            if (foreign != null) {
                return exposed() + ".get()";
            }
            Tree member = program.around(at).stream()
                    .takeWhile(tree -> tree != change.owner.tree)
                    .reduce(at, (inner, outer) -> outer);
            boolean isHidden = Syntax.all(member, VariableTree.class).stream()
                    .anyMatch(local -> local != member && local.getName().contentEquals(fieldName));
            return isHidden ? self() + "this." + fieldName : member(fieldName);
        }

        /** The property object, for a call of this method. */
        String object(String method) {
            boolean isDeclared = !program.members((TypeElement) program.types.asElement(exposedType()), method)
                    .isEmpty();
            return !property.isReadOnly() || (isDeclared && !WRITING.contains(method))
                    ? exposed()
                    : member(writable(name)) + "()";
        }

        /** The property object, to be handed to other code. */
        String passedOn(ExpressionTree object) {
            return !property.isReadOnly() || isOnlyObserved(object) ? exposed() : member(writable(name)) + "()";
        }

        /** Whether it is the argument of a method that asks for no more than the read-only property. */
        private boolean isOnlyObserved(ExpressionTree object) {
            if (!(program.parent(object) instanceof MethodInvocationTree call
                    && call.getArguments().contains(object)
                    && program.element(call) instanceof ExecutableElement method)) {
                return false;
            }
            int last = method.getParameters().size() - 1;
            TypeMirror wanted = method.getParameters()
                    .get(Math.min(last, call.getArguments().indexOf(object)))
                    .asType();
            TypeMirror each = wanted instanceof ArrayType array ? array.getComponentType() : wanted;
            return program.isA(each, "javafx.beans.Observable") && program.isA(exposedType(), program.erasure(each));
        }

        private TypeMirror exposedType() {
            return program.element(property.exposing().method()).getReturnType();
        }

        private String exposed() {
            String method = PropertyNames.fxMethod(name);
            return (foreign != null || isTransparent(property.exposing()) ? member(method) : inherited(method)) + "()";
        }

        private String member(String member) {
            if (foreign != null) {
                return foreign instanceof MemberSelectTree select
                        ? editor.quote(select.getExpression()) + "." + member
                        : member;
            }
            return nesting.stream()
                            .anyMatch(inner ->
                                    !program.members(inner, member).isEmpty() || program.isA(inner, change.owner.type))
                    ? self() + "this." + member
                    : member;
        }

        private String inherited(String method) {
            return self() + "super." + method;
        }

        private String self() {
            return nesting.isEmpty() ? "" : change.owner.type.getSimpleName() + ".";
        }
    }
}
