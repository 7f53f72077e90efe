package dev.propwright.migrate.shapes;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.propwright.migrate.source.Constants;
import dev.propwright.migrate.source.Program;
import dev.propwright.migrate.source.Reach;
import dev.propwright.migrate.source.Syntax;
import dev.propwright.processor.model.PropertyNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** A class that may have hand-written properties, and what all shapes ask of it. */
public final class Owner {
    public final Program program;
    public final Constants constants;
    public final ClassTree tree;
    public final TypeElement type;

    public Owner(Program program, ClassTree tree) {
        this.program = program;
        this.constants = new Constants(program);
        this.tree = tree;
        this.type = program.element(tree);
    }

    public List<Candidate> candidates() {
        List<Candidate> candidates = new ArrayList<>();
        if (!type.getKind().isInterface() && !program.file(tree).isGenerated) {
            for (MethodTree method : Syntax.members(tree, MethodTree.class)) {
                for (Shape shape : Shape.ALL) {
                    String name = method.getBody() == null || program.isImplicit(method)
                            ? null
                            : shape.propertyName(this, method);
                    if (name != null
                            && !hasMoved(name)
                            && candidates.stream()
                                    .noneMatch(other -> other.name().equals(name))) {
                        candidates.add(new Candidate(this, name, method, shape));
                    }
                }
            }
        }
        return candidates;
    }

    private boolean hasMoved(String name) {
        TypeElement base = base();
        return base != null
                && base.getEnclosedElements().stream()
                        .anyMatch(member -> member.getSimpleName().contentEquals(PropertyNames.key(name)));
    }

    /** The generated base, if the class has one already. */
    public @Nullable TypeElement base() {
        return program.superclasses(type).stream()
                .limit(1)
                .filter(above -> annotation(above, "GeneratedBase") != null)
                .findFirst()
                .orElse(null);
    }

    /** An attribute of one of Propwright's annotations as text, or empty if it is not given. */
    public static String attribute(Element element, String annotation, String attribute) {
        AnnotationMirror found = annotation(element, annotation);
        return found == null
                ? ""
                : found.getElementValues().entrySet().stream()
                        .filter(entry -> entry.getKey().getSimpleName().contentEquals(attribute))
                        .map(entry -> entry.getValue().getValue().toString())
                        .collect(joining());
    }

    private static @Nullable AnnotationMirror annotation(Element element, String name) {
        return element.getAnnotationMirrors().stream()
                .filter(mirror -> mirror.getAnnotationType().toString().matches("dev\\.propwright\\..*\\." + name))
                .findFirst()
                .orElse(null);
    }

    public boolean isA(String supertype) {
        return program.isA(type.asType(), supertype);
    }

    /** The class's own instance field that the tree names on this object. */
    @Nullable
    VariableTree field(@Nullable ExpressionTree name) {
        return name != null
                        && Syntax.isOnThis(Syntax.bare(name))
                        && program.declaration(program.element(Syntax.bare(name))) instanceof VariableTree field
                        && program.parent(field) == tree
                        && !Syntax.has(field.getModifiers(), Modifier.STATIC)
                ? field
                : null;
    }

    /** The class's own method without parameters that the tree calls on this object. */
    @Nullable
    MethodTree called(@Nullable ExpressionTree call) {
        return call != null
                        && Syntax.bare(call) instanceof MethodInvocationTree made
                        && made.getArguments().isEmpty()
                        && Syntax.isOnThis(made)
                        && program.declaration(program.element(made)) instanceof MethodTree method
                        && program.parent(method) == tree
                ? method
                : null;
    }

    boolean names(@Nullable ExpressionTree name, VariableTree variable) {
        return name != null
                && !(Syntax.bare(name) instanceof MethodInvocationTree)
                && program.element(variable).equals(program.element(Syntax.bare(name)));
    }

    boolean mentions(Tree code, VariableTree variable) {
        return program.uses(program.element(variable)).stream().anyMatch(use -> program.isWithin(use, code));
    }

    /** Whether the tree is {@code this} and means an object of this class. */
    boolean isThis(@Nullable ExpressionTree name) {
        return name != null
                && Syntax.name(Syntax.bare(name)).equals("this")
                && type.equals(program.types.asElement(program.type(name)));
    }

    /** The assignments, increments and decrements of a variable. */
    List<ExpressionTree> writes(VariableTree variable) {
        List<ExpressionTree> writes = new ArrayList<>();
        for (ExpressionTree use : program.uses(program.element(variable))) {
            Tree target = use;
            while (program.parent(target) instanceof ParenthesizedTree outer) {
                target = outer;
            }
            Tree parent = program.parent(target);
            if ((parent instanceof AssignmentTree plain && plain.getVariable() == target)
                    || (parent instanceof CompoundAssignmentTree compound && compound.getVariable() == target)
                    || parent.getKind().name().endsWith("CREMENT")) {
                writes.add((ExpressionTree) parent);
            }
        }
        return writes;
    }

    /** Whether an assignment is a statement of its own, directly in one of the class's constructors. */
    boolean isConstructorStatement(ExpressionTree write) {
        List<Tree> around = program.around(write);
        return write instanceof AssignmentTree
                && around.get(0) instanceof ExpressionStatementTree
                && Syntax.isConstructor(around.get(2))
                && around.get(3) == tree;
    }

    void checkDeclaredAlone(VariableTree field) {
        if (Syntax.members(tree, VariableTree.class).stream()
                .anyMatch(other -> other != field && program.start(other) == program.start(field))) {
            throw Reason.FIELD_DECLARATION.because(field.getName() + " shares it with another field");
        }
    }

    /** The setter that takes exactly this type. Beside another one alone, a generated setter would capture its callers. */
    @Nullable
    MethodTree setter(String property, TypeMirror value) {
        List<MethodTree> named = Syntax.members(tree, MethodTree.class).stream()
                .filter(method -> method.getName().contentEquals(PropertyNames.setter(property))
                        && method.getParameters().size() == 1)
                .toList();
        for (MethodTree method : named) {
            ExecutableElement setter = program.element(method);
            if (program.types.isSameType(setter.getParameters().get(0).asType(), value)
                    && setter.getReturnType().getKind() == TypeKind.VOID
                    && !setter.isVarArgs()) {
                return method;
            }
        }
        if (!named.isEmpty()) {
            throw Reason.ACCESSOR.because(named.get(0).getName() + " is not a void method that takes " + value);
        }
        return null;
    }

    @Nullable
    MethodTree getter(String property, TypeMirror value) {
        MethodTree getter = Syntax.method(tree, PropertyNames.getter(property, value.getKind() == TypeKind.BOOLEAN), 0);
        if (getter != null && !program.types.isSameType(program.element(getter).getReturnType(), value)) {
            throw Reason.ACCESSOR.because(getter.getName() + " does not return " + value);
        }
        return getter;
    }

    /** Generated code goes through no accessor, so a subclass's override would stop having its say. */
    void checkNotOverridden(MethodTree method) {
        for (TypeElement subclass : program.subclasses(type)) {
            for (ExecutableElement other : ElementFilter.methodsIn(subclass.getEnclosedElements())) {
                if (other.getSimpleName().equals(method.getName())
                        && program.elements.overrides(other, program.element(method), subclass)) {
                    throw Reason.INHERITED.because(
                            subclass + " overrides " + method.getName() + "(), which the other accessors call");
                }
            }
        }
    }

    /** What the superclasses' constructors may touch. */
    Set<Element> earlyUses() {
        return program.early.touchedBefore(type);
    }

    Reach reach() {
        return new Reach(program, type);
    }

    String place(Tree code) {
        return program.file(code).path.getFileName() + ":" + program.line(code);
    }
}
