package dev.propwright.processor.source;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.propwright.processor.diagnostic.Reporter;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Scans an attributed class. {@code @SuppressWarnings("propwright")} suppresses its errors and its warnings. */
abstract class BodyCheck extends TreePathScanner<@Nullable Void, @Nullable Void> {
    final Trees trees;

    BodyCheck(Trees trees) {
        this.trees = trees;
    }

    final void report(Diagnostic.Kind kind, TreePath location, String text) {
        if (!isSuppressed(location)) {
            trees.printMessage(kind, text, location.getLeaf(), location.getCompilationUnit());
        }
    }

    final boolean isSuppressed(TreePath location) {
        for (TreePath path = location; path != null; path = path.getParentPath()) {
            Tree leaf = path.getLeaf();
            boolean declares = leaf instanceof ClassTree || leaf instanceof MethodTree || leaf instanceof VariableTree;
            Element element = declares ? trees.getElement(path) : null;
            if (element != null && Reporter.suppressesWarnings(element)) {
                return true;
            }
        }
        return false;
    }
}
