package dev.propwright.processor.source;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.Trees;
import dev.propwright.processor.diagnostic.Message;
import dev.propwright.processor.model.PropertyNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.tools.Diagnostic;

/** Finds, in files that are only parsed, the mistakes after which javac would run no processor. */
final class EarlyCheck {
    private final Trees trees;
    private final List<Syntax> files = new ArrayList<>();
    private final Set<String> simpleNames = new HashSet<>();

    /** The classes that look as if they were waiting for a base, by qualified name. */
    private final Map<String, Waiting> waiting = new LinkedHashMap<>();

    private record Waiting(Syntax file, ClassTree type, String base) {}

    EarlyCheck(Trees trees, List<CompilationUnitTree> units) {
        this.trees = trees;
        for (CompilationUnitTree unit : units) {
            Syntax file = new Syntax(unit);
            files.add(file);
            unit.getTypeDecls().forEach(type -> collect(file, type, ""));
        }
    }

    private void collect(Syntax file, Tree tree, String outer) {
        if (tree instanceof ClassTree type) {
            String name = outer + type.getSimpleName();
            String base = Syntax.superclassName(type);
            simpleNames.add(type.getSimpleName().toString());
            if (base.equals(PropertyNames.base(List.of(name.split("\\.", -1)))) || file.isMarked(type)) {
                waiting.put(file.packagePrefix + name, new Waiting(file, type, base));
            }
            type.getMembers().forEach(member -> collect(file, member, name + "."));
        }
    }

    void beforeResolving() {
        waiting.values().removeIf(each -> simpleNames.contains(each.base));
        for (Waiting each : waiting.values()) {
            AnnotationSyntax annotations = new AnnotationSyntax(trees, each.file, each.type, simpleNames);
            Syntax.annotationsIn(each.type).forEach(annotations::check);
        }
        files.forEach(file -> file.unit.getImports().stream()
                .filter(ImportTree::isStatic)
                .forEach(line -> checkStaticImport(file, line)));
    }

    /** Only a warning: it compiles as long as a base from an earlier build is on the class path. */
    private void checkStaticImport(Syntax file, ImportTree line) {
        if (line.getQualifiedIdentifier() instanceof MemberSelectTree imported) {
            Waiting owner = waiting.get(imported.getExpression().toString());
            String member = imported.getIdentifier().toString();
            if (owner != null && owner.file.isMarked(owner.type) && isGenerated(member, owner.type)) {
                trees.printMessage(
                        Diagnostic.Kind.WARNING,
                        Message.STATIC_IMPORT.text(member, owner.file.packagePrefix + owner.base + "." + member),
                        line,
                        file.unit);
            }
        }
    }

    private static boolean isGenerated(String member, ClassTree type) {
        return member.matches(".*_PROPERTY|(get|set|is)\\p{Lu}.*")
                && type.getMembers().stream()
                        .noneMatch(own -> (own instanceof VariableTree field
                                        && field.getName().contentEquals(member))
                                || (own instanceof MethodTree method
                                        && method.getName().contentEquals(member)));
    }

    /** Explains a missing base if no processor is at work, and lets go of the trees. */
    void finish(boolean isProcessing) {
        if (!isProcessing) {
            waiting.values().stream()
                    .filter(this::lacksBase)
                    .findFirst()
                    .ifPresent(each -> trees.printMessage(
                            Diagnostic.Kind.ERROR, Message.PROCESSING_OFF.text(each.base), each.type, each.file.unit));
        }
        waiting.clear();
        files.clear();
    }

    private boolean lacksBase(Waiting each) {
        return each.file.isMarked(each.type)
                && trees.getElement(trees.getPath(each.file.unit, each.type)) instanceof TypeElement type
                && type.getSuperclass().getKind() == TypeKind.ERROR;
    }
}
