package dev.propwright.processor.source;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.propwright.processor.diagnostic.Message;
import dev.propwright.processor.model.Marker;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Finds annotations in local and anonymous classes, which no processor is shown and which would do nothing. */
final class LocalClassCheck extends TreeScanner<@Nullable Void, @Nullable Void> {
    private final Trees trees;
    private final Syntax file;
    private int enclosingBodies;

    private LocalClassCheck(Trees trees, Syntax file) {
        this.trees = trees;
        this.file = file;
    }

    static void check(Trees trees, CompilationUnitTree unit) {
        Syntax file = new Syntax(unit);
        if (!file.imports.contains(Marker.GENERATED_BASE)) {
            new LocalClassCheck(trees, file).scan(unit.getTypeDecls(), null);
        }
    }

    @Override
    public @Nullable Void visitClass(ClassTree type, @Nullable Void unused) {
        if (enclosingBodies > 0 && file.isMarked(type)) {
            boolean anonymous = type.getSimpleName().isEmpty();
            trees.printMessage(
                    Diagnostic.Kind.ERROR,
                    Message.INVALID_OWNER.text(
                            anonymous ? "This class" : type.getSimpleName(),
                            anonymous ? "anonymous" : "a local class",
                            "Make it a top-level or static nested class."),
                    type,
                    file.unit);
        }
        for (Tree member : type.getMembers()) {
            int step = member instanceof ClassTree ? 0 : 1;
            enclosingBodies += step;
            scan(member, null);
            enclosingBodies -= step;
        }
        return null;
    }
}
