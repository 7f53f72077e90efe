package dev.propwright.migrate.source;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** What running some code of an object may touch, as far as the sources show. */
public final class Reach {
    /** The variables that the code names and the methods that it calls, followed or not. */
    public final Set<Element> elements = new HashSet<>();

    private final List<Tree> code = new ArrayList<>();
    private final Set<Element> entered = new HashSet<>();
    private final Program program;
    private final TypeElement type;

    /** Starts with no code. The object's class decides what an overridable call runs. */
    public Reach(Program program, TypeElement type) {
        this.program = program;
        this.type = type;
    }

    public static boolean isInitialiser(Tree member) {
        return (member instanceof BlockTree block && !block.isStatic())
                || (member instanceof VariableTree field && !Syntax.has(field.getModifiers(), Modifier.STATIC));
    }

    /** Adds code that runs, less the lambdas and anonymous classes that it only creates. */
    public Reach add(Tree tree) {
        code.add(tree);
        for (ExpressionTree inner : Syntax.immediate(tree, ExpressionTree.class)) {
            Element element = program.element(inner);
            if (inner instanceof MethodInvocationTree call && element instanceof ExecutableElement method) {
                follow(method, call.getArguments());
            } else if (inner instanceof NewClassTree made
                    && element instanceof ExecutableElement constructor
                    && passesThis(made.getArguments())) {
                follow(constructor, made.getArguments());
            } else if (element instanceof VariableElement) {
                elements.add(element);
            }
        }
        return this;
    }

    /** Adds a call of the method on the object. */
    public void call(ExecutableElement method) {
        enter(method);
        for (Element member : program.members(type, method.getSimpleName().toString())) {
            if (member instanceof ExecutableElement own && program.elements.overrides(own, method, type)) {
                enter(own);
            }
        }
    }

    /** The trees of one class in all the code that runs. */
    public <T extends Tree> Stream<T> trees(Class<T> kind) {
        return code.stream().flatMap(part -> Syntax.immediate(part, kind).stream());
    }

    /** Calls on other objects are followed only where they are given this one, which keeps the walk short. */
    private void follow(ExecutableElement method, List<? extends ExpressionTree> arguments) {
        elements.add(method);
        if (method.getModifiers().contains(Modifier.STATIC)
                || program.isA(type, requireNonNull(method.getEnclosingElement()))
                || passesThis(arguments)) {
            call(method);
        }
    }

    private void enter(ExecutableElement method) {
        elements.add(method);
        if (entered.add(method) && program.declaration(method) instanceof MethodTree source) {
            add(source);
        }
    }

    private static boolean passesThis(List<? extends ExpressionTree> arguments) {
        return arguments.stream().anyMatch(argument -> Syntax.name(argument).equals("this"));
    }
}
