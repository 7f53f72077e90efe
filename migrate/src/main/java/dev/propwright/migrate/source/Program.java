package dev.propwright.migrate.source;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** The attributed sources, indexed once so that any tree can say where it is, what it names and who uses it. */
public final class Program {
    public final Elements elements;
    public final Types types;

    /** Every class of the sources, outer ones first. */
    public final List<ClassTree> classes = new ArrayList<>();

    public final EarlyCode early = new EarlyCode(this);

    private final Trees trees;
    private final Map<CompilationUnitTree, SourceFile> files;
    private final IdentityHashMap<Tree, TreePath> paths = new IdentityHashMap<>();
    private final Map<Element, Tree> declarations = new HashMap<>();
    private final Map<Element, List<ExpressionTree>> uses = new HashMap<>();
    private final Map<String, List<IdentifierTree>> identifiers = new HashMap<>();
    private final Map<Element, List<TypeElement>> subclasses = new HashMap<>();
    private final Map<TypeElement, Map<String, List<Element>>> members = new HashMap<>();

    public Program(Javac.Result compiled) {
        this.elements = compiled.task().getElements();
        this.types = compiled.task().getTypes();
        this.trees = Trees.instance(compiled.task());
        this.files = compiled.units();
        files.keySet().forEach(unit -> index(new TreePath(unit)));
    }

    private void index(TreePath path) {
        Tree tree = path.getLeaf();
        if (paths.putIfAbsent(tree, path) != null) {
            return;
        }
        if (tree instanceof IdentifierTree name) {
            identifiers
                    .computeIfAbsent(name.getName().toString(), key -> new ArrayList<>())
                    .add(name);
        }
        if (tree instanceof IdentifierTree || tree instanceof MemberSelectTree || tree instanceof MemberReferenceTree) {
            uses.computeIfAbsent(trees.getElement(path), key -> new ArrayList<>())
                    .add((ExpressionTree) tree);
        } else if (tree instanceof ClassTree || tree instanceof MethodTree || tree instanceof VariableTree) {
            declarations.put(trees.getElement(path), tree);
        }
        if (tree instanceof ClassTree type) {
            classes.add(type);
            superclasses(element(type))
                    .forEach(above -> subclasses
                            .computeIfAbsent(above, key -> new ArrayList<>())
                            .add(element(type)));
        }
        Syntax.children(tree).forEach(child -> index(new TreePath(path, child)));
    }

    private TreePath path(Tree tree) {
        return requireNonNull(paths.get(tree));
    }

    public @Nullable Element element(Tree tree) {
        return trees.getElement(path(tree));
    }

    public TypeElement element(ClassTree tree) {
        return (TypeElement) trees.getElement(path(tree));
    }

    public ExecutableElement element(MethodTree tree) {
        return (ExecutableElement) trees.getElement(path(tree));
    }

    public VariableElement element(VariableTree tree) {
        return (VariableElement) trees.getElement(path(tree));
    }

    public TypeMirror type(Tree tree) {
        return trees.getTypeMirror(path(tree));
    }

    public Tree parent(Tree tree) {
        return path(tree).getParentPath().getLeaf();
    }

    /** The trees around this one, from the inside out. */
    public List<Tree> around(Tree tree) {
        List<Tree> around = new ArrayList<>();
        path(tree).getParentPath().forEach(around::add);
        return around;
    }

    public boolean isWithin(Tree tree, Tree outer) {
        return tree == outer || around(tree).contains(outer);
    }

    /** The field, method or initialiser of the nearest class that holds this tree. */
    public Tree member(Tree tree) {
        return parent(tree) instanceof ClassTree || parent(tree) instanceof CompilationUnitTree
                ? tree
                : member(parent(tree));
    }

    public @Nullable Tree declaration(@Nullable Element element) {
        return element == null ? null : declarations.get(element);
    }

    public List<ExpressionTree> uses(Element element) {
        return uses.getOrDefault(element, List.of());
    }

    /** Whether the sources call this method of a class in the JDK. */
    public boolean calls(String type, String method) {
        return members(elements.getTypeElement(type), method).stream()
                .anyMatch(member -> !uses(member).isEmpty());
    }

    public List<IdentifierTree> identifiers(String name) {
        return identifiers.getOrDefault(name, List.of());
    }

    public CompilationUnitTree unit(Tree tree) {
        return path(tree).getCompilationUnit();
    }

    public SourceFile file(Tree tree) {
        return requireNonNull(files.get(unit(tree)));
    }

    public int start(Tree tree) {
        return (int) trees.getSourcePositions().getStartPosition(unit(tree), tree);
    }

    public int end(Tree tree) {
        return (int) trees.getSourcePositions().getEndPosition(unit(tree), tree);
    }

    /** Whether the compiler made the tree up, as it does a default constructor. */
    public boolean isImplicit(Tree tree) {
        return end(tree) < 0;
    }

    public long line(Tree tree) {
        return unit(tree).getLineMap().getLineNumber(start(tree));
    }

    public String text(Tree tree) {
        return file(tree).text.substring(start(tree), end(tree));
    }

    /** The nearest first. */
    public List<TypeElement> superclasses(TypeElement type) {
        List<TypeElement> above = new ArrayList<>();
        for (TypeElement at = type; at.getSuperclass().getKind() == TypeKind.DECLARED; above.add(at)) {
            at = (TypeElement) types.asElement(at.getSuperclass());
        }
        return above;
    }

    public List<TypeElement> subclasses(TypeElement type) {
        return subclasses.getOrDefault(type, List.of());
    }

    /** The members of this name that a class declares or inherits. */
    public List<Element> members(TypeElement type, String name) {
        return members.computeIfAbsent(
                        type,
                        key -> elements.getAllMembers(type).stream()
                                .collect(Collectors.<Element, String>groupingBy(
                                        member -> member.getSimpleName().toString())))
                .getOrDefault(name, List.of());
    }

    public boolean isA(TypeMirror type, String supertype) {
        TypeElement wanted = elements.getTypeElement(supertype);
        return wanted != null
                && type.getKind() == TypeKind.DECLARED
                && isA((TypeElement) types.asElement(type), wanted);
    }

    public boolean isA(TypeElement type, Element supertype) {
        return types.isSubtype(types.erasure(type.asType()), types.erasure(supertype.asType()));
    }

    /** The qualified name of a class without its arguments, or the name of any other type. */
    public String erasure(TypeMirror type) {
        return type instanceof DeclaredType declared
                ? declared.asElement().toString()
                : type.getKind().isPrimitive()
                        ? type.getKind().name().toLowerCase(Locale.ROOT)
                        : types.erasure(type).toString();
    }
}
