package dev.propwright.migrate.source;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Tells whether two expressions give the same value wherever and whenever they are evaluated. */
public final class Constants {
    private static final Object NULL = new Object();
    private static final Set<String> VALUE_CLASSES = Set.of(
            "javafx.util.Duration",
            "javafx.geometry.Insets",
            "javafx.scene.paint.Color",
            "javafx.geometry.Point2D",
            "java.time.Duration");
    private static final Set<String> IMMUTABLE = Set.of(
            "java.lang.String",
            "java.lang.Boolean",
            "java.lang.Character",
            "java.lang.Byte",
            "java.lang.Short",
            "java.lang.Integer",
            "java.lang.Long",
            "java.lang.Float",
            "java.lang.Double",
            "java.lang.Class",
            "java.math.BigDecimal",
            "java.math.BigInteger",
            "java.util.Locale",
            "java.io.File",
            "java.net.URI",
            "java.awt.Color",
            "java.awt.Font",
            "java.awt.Cursor",
            "java.awt.BasicStroke");

    private final Program program;

    public Constants(Program program) {
        this.program = program;
    }

    /** Null stands for the value of a field without an initialiser. */
    public boolean same(@Nullable ExpressionTree a, @Nullable ExpressionTree b, TypeMirror type) {
        Object first = a == null ? zero(type) : value(a, 0);
        return first != null && first.equals(b == null ? zero(type) : value(b, 0));
    }

    /** Whether a field has this value without an initialiser, and the reader loses no name by that. */
    public boolean isImplied(@Nullable ExpressionTree tree, TypeMirror type) {
        return tree == null || (tree instanceof LiteralTree && same(tree, null, type));
    }

    public boolean is(@Nullable ExpressionTree tree, boolean value) {
        return tree == null ? !value : Boolean.valueOf(value).equals(value(tree, 0));
    }

    /** Whether evaluating it earlier than the original did would go unnoticed. */
    public boolean isHarmless(ExpressionTree tree) {
        return value(tree, 0) != null
                || (Syntax.bare(tree) instanceof LambdaExpressionTree && !capturesLocals(tree))
                || (Syntax.bare(tree) instanceof MethodInvocationTree call
                        && call.getArguments().isEmpty()
                        && owner(call).equals("javafx.collections.FXCollections"));
    }

    /** Whether the tree reads a parameter or a local variable that is declared outside it. */
    public boolean capturesLocals(Tree tree) {
        return Syntax.all(tree, IdentifierTree.class).stream()
                .anyMatch(name -> program.declaration(program.element(name)) instanceof VariableTree variable
                        && !(program.parent(variable) instanceof ClassTree)
                        && !program.isWithin(variable, tree));
    }

    public @Nullable String string(@Nullable ExpressionTree tree) {
        return tree != null && value(tree, 0) instanceof String text ? text : null;
    }

    /** The initialiser of the static final field that the tree names, if that is in the sources. */
    public @Nullable ExpressionTree definition(ExpressionTree tree) {
        return program.declaration(program.element(Syntax.uncast(tree))) instanceof VariableTree field
                        && isStaticFinal(program.element(field))
                        && field.getInitializer() != null
                ? Syntax.bare(field.getInitializer())
                : null;
    }

    public boolean isImmutable(TypeMirror type) {
        String name = program.erasure(type);
        return hasIdentityAsEquality(type)
                || IMMUTABLE.contains(name)
                || VALUE_CLASSES.contains(name)
                || name.startsWith("java.time.");
    }

    /** Whether one value can stand for an equal one. A subclass, such as a {@code ColorUIResource}, cannot. */
    public boolean isInterchangeable(TypeMirror type) {
        return hasIdentityAsEquality(type)
                || (isImmutable(type)
                        && program.types.asElement(type).getModifiers().contains(Modifier.FINAL));
    }

    public boolean hasIdentityAsEquality(TypeMirror type) {
        return type.getKind().isPrimitive() || program.isA(type, "java.lang.Enum");
    }

    private static Object zero(TypeMirror type) {
        if (type.getKind() == TypeKind.BOOLEAN) {
            return false;
        }
        return type.getKind().isPrimitive() ? (Object) 0.0 : NULL;
    }

    private @Nullable Object value(ExpressionTree expression, int depth) {
        ExpressionTree tree = Syntax.bare(expression);
        if (tree instanceof LiteralTree literal) {
            return literal.getValue() == null ? NULL : comparable(literal.getValue());
        }
        if (tree instanceof TypeCastTree cast) {
            Object inner = value(cast.getExpression(), depth);
            return inner == null || inner == NULL ? inner : List.of(program.erasure(program.type(cast)), inner);
        }
        if (tree instanceof UnaryTree unary && tree.getKind() == Tree.Kind.UNARY_MINUS) {
            return value(unary.getExpression(), depth) instanceof Double number ? -number : null;
        }
        if (tree instanceof BinaryTree binary) {
            return compound(tree.getKind(), List.of(binary.getLeftOperand(), binary.getRightOperand()), depth);
        }
        if (tree instanceof NewClassTree made && made.getClassBody() == null && VALUE_CLASSES.contains(owner(made))) {
            return compound(owner(made), made.getArguments(), depth);
        }
        Element element = program.element(tree);
        if (tree instanceof MethodInvocationTree call
                && element != null
                && element.getModifiers().contains(Modifier.STATIC)
                && VALUE_CLASSES.contains(owner(call))) {
            return compound(element, call.getArguments(), depth);
        }
        return element instanceof VariableElement field && isStaticFinal(field) ? fieldValue(tree, field, depth) : null;
    }

    private Object fieldValue(ExpressionTree tree, VariableElement field, int depth) {
        if (field.getConstantValue() != null) {
            return comparable(field.getConstantValue());
        }
        if (owner(tree).equals("java.lang.Boolean")) {
            return field.getSimpleName().contentEquals("TRUE");
        }
        ExpressionTree definition = definition(tree);
        // Two fields may be defined by each other.
        Object defined = definition == null || depth > 8 ? null : value(definition, depth + 1);
        return defined != null ? defined : field;
    }

    private @Nullable Object compound(Object operator, List<? extends ExpressionTree> operands, int depth) {
        List<Object> parts = new ArrayList<>(List.of(operator));
        for (ExpressionTree operand : operands) {
            Object part = value(operand, depth);
            if (part == null) {
                return null;
            }
            parts.add(part);
        }
        return parts;
    }

    private static Object comparable(Object constant) {
        return constant instanceof Number number && !(constant instanceof Long big && Math.abs(big) > 1L << 53)
                ? (Object) number.doubleValue()
                : constant;
    }

    private String owner(Tree tree) {
        Element element = program.element(tree);
        return element == null ? "" : String.valueOf(element.getEnclosingElement());
    }

    private static boolean isStaticFinal(Element field) {
        return field.getModifiers().containsAll(Set.of(Modifier.STATIC, Modifier.FINAL));
    }
}
