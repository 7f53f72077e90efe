package dev.propwright.processor.source;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the names that a file may read or assign as fields. Method bodies are not attributed while processors run, so it goes by
 * name, and errs towards a read.
 */
final class FieldReads extends TreeScanner<@Nullable Void, @Nullable Void> {
    final Set<String> read = new HashSet<>();
    final Set<String> assigned = new HashSet<>();

    /** The parameters and local variables in scope, innermost last. */
    private List<String> locals = new ArrayList<>();

    private FieldReads() {}

    static FieldReads in(CompilationUnitTree unit) {
        FieldReads scanner = new FieldReads();
        scanner.scan(unit.getTypeDecls(), null);
        return scanner;
    }

    @Override
    public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        boolean opensScope = tree instanceof MethodTree
                || tree instanceof LambdaExpressionTree
                || (tree instanceof StatementTree && !(tree instanceof VariableTree))
                || tree instanceof CatchTree
                || tree instanceof CaseTree;
        int outer = locals.size();
        super.scan(tree, null);
        if (opensScope) {
            locals.subList(outer, locals.size()).clear();
        }
        return null;
    }

    @Override
    public @Nullable Void visitClass(ClassTree type, @Nullable Void unused) {
        // A field that the class inherits would hide an outer local variable.
        List<String> outer = locals;
        locals = new ArrayList<>();
        for (Tree member : type.getMembers()) {
            scan(member instanceof VariableTree field ? field.getInitializer() : member, null);
        }
        locals = outer;
        return null;
    }

    @Override
    public @Nullable Void visitVariable(VariableTree variable, @Nullable Void unused) {
        locals.add(variable.getName().toString());
        return scan(variable.getInitializer(), null);
    }

    /** A pattern's variable has a scope that only flow analysis knows. */
    @Override
    public @Nullable Void visitBindingPattern(BindingPatternTree pattern, @Nullable Void unused) {
        return null;
    }

    /** A {@code try}'s resources are out of scope in its other blocks. */
    @Override
    public @Nullable Void visitTry(TryTree attempt, @Nullable Void unused) {
        scan(attempt.getCatches(), null);
        scan(attempt.getFinallyBlock(), null);
        scan(attempt.getResources(), null);
        return scan(attempt.getBlock(), null);
    }

    @Override
    public @Nullable Void visitEnhancedForLoop(EnhancedForLoopTree loop, @Nullable Void unused) {
        scan(loop.getExpression(), null);
        scan(loop.getVariable(), null);
        return scan(loop.getStatement(), null);
    }

    @Override
    public @Nullable Void visitAnnotation(AnnotationTree annotation, @Nullable Void unused) {
        return null;
    }

    @Override
    public @Nullable Void visitAssignment(AssignmentTree assignment, @Nullable Void unused) {
        ExpressionTree variable = assignment.getVariable();
        if (variable instanceof MemberSelectTree qualified) {
            assigned.add(qualified.getIdentifier().toString());
        } else if (variable instanceof IdentifierTree && !locals.contains(variable.toString())) {
            assigned.add(variable.toString());
        }
        scanQualifier(variable);
        return scan(assignment.getExpression(), null);
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
        scanQualifier(call.getMethodSelect());
        return scan(call.getArguments(), null);
    }

    private void scanQualifier(ExpressionTree name) {
        if (!(name instanceof IdentifierTree)) {
            scan(name instanceof MemberSelectTree qualified ? qualified.getExpression() : name, null);
        }
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree identifier, @Nullable Void unused) {
        if (!locals.contains(identifier.getName().toString())) {
            read.add(identifier.getName().toString());
        }
        return null;
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree select, @Nullable Void unused) {
        read.add(select.getIdentifier().toString());
        return scan(select.getExpression(), null);
    }
}
