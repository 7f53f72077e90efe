package dev.propwright.migrate.source;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EmptyStatementTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Takes trees apart, where no attribution is needed. */
public final class Syntax {
    private Syntax() {}

    /** An expression that is compared with null. */
    public record NullTest(ExpressionTree subject, boolean isNull) {}

    /** An {@code if} or a conditional on a {@link NullTest}, with its branches in a fixed order. */
    public record NullBranch<T>(ExpressionTree subject, T whenNull, T otherwise) {}

    public static List<Tree> children(Tree tree) {
        List<Tree> children = new ArrayList<>();
        tree.accept(
                new TreeScanner<@Nullable Void, @Nullable Void>() {
                    @Override
                    public @Nullable Void scan(@Nullable Tree child, @Nullable Void unused) {
                        if (child != null) {
                            children.add(child);
                        }
                        return null;
                    }
                },
                null);
        return children;
    }

    /** The tree and all within it that are of one class. */
    public static <T extends Tree> List<T> all(Tree tree, Class<T> kind) {
        return collect(tree, kind, any -> true, new ArrayList<>());
    }

    /** The same, less what runs later: lambdas and the methods of anonymous classes. */
    public static <T extends Tree> List<T> immediate(Tree tree, Class<T> kind) {
        return collect(
                tree,
                kind,
                inner -> !(inner instanceof LambdaExpressionTree || inner instanceof MethodTree),
                new ArrayList<>());
    }

    private static <T extends Tree> List<T> collect(Tree tree, Class<T> kind, Predicate<Tree> enter, List<T> found) {
        if (kind.isInstance(tree)) {
            found.add(kind.cast(tree));
        }
        children(tree).stream().filter(enter).forEach(child -> collect(child, kind, enter, found));
        return found;
    }

    public static <T extends Tree> List<T> members(ClassTree type, Class<T> kind) {
        return type.getMembers().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    public static @Nullable MethodTree method(ClassTree type, String name, int parameters) {
        return members(type, MethodTree.class).stream()
                .filter(method -> method.getName().contentEquals(name)
                        && method.getParameters().size() == parameters)
                .findFirst()
                .orElse(null);
    }

    public static ExpressionTree bare(ExpressionTree tree) {
        return tree instanceof ParenthesizedTree inner ? bare(inner.getExpression()) : tree;
    }

    public static ExpressionTree uncast(ExpressionTree tree) {
        return bare(tree) instanceof TypeCastTree cast ? uncast(cast.getExpression()) : bare(tree);
    }

    public static List<? extends StatementTree> statements(@Nullable StatementTree tree) {
        return tree == null
                ? List.of()
                : tree instanceof BlockTree block
                        ? block.getStatements().stream()
                                .filter(inner -> !(inner instanceof EmptyStatementTree))
                                .toList()
                        : List.of(tree);
    }

    public static @Nullable StatementTree only(@Nullable StatementTree tree) {
        return statements(tree).size() == 1 ? statements(tree).get(0) : null;
    }

    /** What a statement or a block of one statement returns. */
    public static @Nullable ExpressionTree returned(@Nullable StatementTree tree) {
        return only(tree) instanceof ReturnTree result && result.getExpression() != null
                ? bare(result.getExpression())
                : null;
    }

    /** The expression that makes up a statement or a block of one statement. */
    public static @Nullable ExpressionTree expression(@Nullable StatementTree tree) {
        return only(tree) instanceof ExpressionStatementTree statement ? statement.getExpression() : null;
    }

    /** The last name of a variable, a call or a method reference; empty for anything else. */
    public static String name(@Nullable Tree tree) {
        if (tree instanceof MethodInvocationTree call) {
            return name(call.getMethodSelect());
        }
        if (tree instanceof MemberSelectTree select) {
            return select.getIdentifier().toString();
        }
        return tree instanceof IdentifierTree name ? name.getName().toString() : "";
    }

    public static @Nullable MethodInvocationTree call(@Nullable ExpressionTree tree, int arguments, String... names) {
        return tree != null
                        && bare(tree) instanceof MethodInvocationTree call
                        && call.getArguments().size() == arguments
                        && List.of(names).contains(name(call))
                ? call
                : null;
    }

    /** What stands before the dot of a call or a variable. */
    public static @Nullable ExpressionTree receiver(@Nullable Tree tree) {
        Tree name = tree instanceof MethodInvocationTree call ? call.getMethodSelect() : tree;
        return name instanceof MemberSelectTree select ? bare(select.getExpression()) : null;
    }

    /** Whether a call or a variable is unqualified, or qualified by {@code this}. */
    public static boolean isOnThis(Tree tree) {
        return receiver(tree) == null || name(receiver(tree)).equals("this");
    }

    public static boolean isNull(ExpressionTree tree) {
        return uncast(tree).getKind() == Tree.Kind.NULL_LITERAL;
    }

    public static @Nullable ExpressionTree negated(ExpressionTree tree) {
        return bare(tree) instanceof UnaryTree not && not.getKind() == Tree.Kind.LOGICAL_COMPLEMENT
                ? bare(not.getExpression())
                : null;
    }

    public static @Nullable NullTest nullTest(ExpressionTree tree) {
        if (bare(tree) instanceof BinaryTree test
                && (test.getKind() == Tree.Kind.EQUAL_TO || test.getKind() == Tree.Kind.NOT_EQUAL_TO)
                && isNull(test.getLeftOperand()) != isNull(test.getRightOperand())) {
            return new NullTest(
                    bare(isNull(test.getLeftOperand()) ? test.getRightOperand() : test.getLeftOperand()),
                    test.getKind() == Tree.Kind.EQUAL_TO);
        }
        return null;
    }

    public static <T> @Nullable NullBranch<T> nullBranch(ExpressionTree condition, T then, T otherwise) {
        NullTest test = nullTest(condition);
        return test == null
                ? null
                : new NullBranch<>(test.subject(), test.isNull() ? then : otherwise, test.isNull() ? otherwise : then);
    }

    public static boolean has(ModifiersTree modifiers, Modifier modifier) {
        return modifiers.getFlags().contains(modifier);
    }

    public static boolean isApi(Set<Modifier> modifiers) {
        return modifiers.contains(Modifier.PUBLIC) || modifiers.contains(Modifier.PROTECTED);
    }

    public static boolean isConstructor(Tree tree) {
        return tree instanceof MethodTree method && method.getName().contentEquals("<init>");
    }
}
