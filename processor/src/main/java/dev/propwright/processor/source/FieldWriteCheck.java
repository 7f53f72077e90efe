package dev.propwright.processor.source;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.propwright.processor.diagnostic.Message;
import dev.propwright.processor.model.Marker;
import dev.propwright.processor.model.PropertyNames;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Rejects an assignment to a property's field, since no callback or listener runs for it. */
final class FieldWriteCheck extends BodyCheck {
    static final Set<Tree.Kind> INCREMENT_KINDS = EnumSet.of(
            Tree.Kind.PREFIX_INCREMENT,
            Tree.Kind.PREFIX_DECREMENT,
            Tree.Kind.POSTFIX_INCREMENT,
            Tree.Kind.POSTFIX_DECREMENT);

    FieldWriteCheck(Trees trees) {
        super(trees);
    }

    @Override
    public @Nullable Void visitAssignment(AssignmentTree write, @Nullable Void unused) {
        check(write.getVariable());
        return super.visitAssignment(write, null);
    }

    @Override
    public @Nullable Void visitCompoundAssignment(CompoundAssignmentTree write, @Nullable Void unused) {
        check(write.getVariable());
        return super.visitCompoundAssignment(write, null);
    }

    @Override
    public @Nullable Void visitUnary(UnaryTree operation, @Nullable Void unused) {
        if (INCREMENT_KINDS.contains(operation.getKind())) {
            check(operation.getExpression());
        }
        return super.visitUnary(operation, null);
    }

    private void check(ExpressionTree written) {
        if (written instanceof ParenthesizedTree parenthesized) {
            check(parenthesized.getExpression());
            return;
        }
        Element field = trees.getElement(new TreePath(getCurrentPath(), written));
        AnnotationMirror marker = field == null || field.getKind() != ElementKind.FIELD
                ? null
                : Declared.annotation(field, Marker.DEPENDENCY_PROPERTY);
        if (field != null && marker != null && !isInitialising(field.getEnclosingElement())) {
            report(
                    Diagnostic.Kind.ERROR,
                    getCurrentPath(),
                    Message.FIELD_WRITE.text(
                            field.getSimpleName(), PropertyNames.setter(Declared.propertyName(field, marker))));
        }
    }

    /** In a constructor or instance initialiser of the field's own class, and not in code that runs later. */
    private boolean isInitialising(@Nullable Element owner) {
        TreePath member = getCurrentPath();
        while (!(member.getParentPath().getLeaf() instanceof ClassTree)) {
            member = member.getParentPath();
            if (member.getLeaf() instanceof LambdaExpressionTree) {
                return false;
            }
        }
        Tree leaf = member.getLeaf();
        boolean initialiser =
                (leaf instanceof MethodTree method && method.getName().contentEquals("<init>"))
                        || (leaf instanceof BlockTree block && !block.isStatic())
                        || (leaf instanceof VariableTree field
                                && !field.getModifiers().getFlags().contains(Modifier.STATIC));
        return initialiser && Objects.equals(trees.getElement(member.getParentPath()), owner);
    }
}
