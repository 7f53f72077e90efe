package dev.propwright.processor.source;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WildcardTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.propwright.processor.model.Marker;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** javac's trees, through its supported API alone. */
final class JavacTrees implements SourceTrees {
    private static final int MOST_WRAPPERS = 4;

    private final ProcessingEnvironment environment;
    private final Trees trees;

    private JavacTrees(ProcessingEnvironment environment) {
        this.environment = environment;
        this.trees = Trees.instance(environment);
    }

    /** Gradle and IntelliJ wrap javac's environment, and javac accepts only its own. */
    static SourceTrees find(ProcessingEnvironment given) {
        ProcessingEnvironment candidate = given;
        for (int depth = 0; candidate != null && depth <= MOST_WRAPPERS; depth++) {
            try {
                return new JavacTrees(candidate);
            } catch (IllegalArgumentException notJavac) {
                candidate = wrappedBy(candidate);
            }
        }
        return NONE;
    }

    private static @Nullable ProcessingEnvironment wrappedBy(ProcessingEnvironment wrapper) {
        Object holder = Proxy.isProxyClass(wrapper.getClass()) ? Proxy.getInvocationHandler(wrapper) : wrapper;
        for (Class<?> type = holder.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                try {
                    if (field.trySetAccessible() && field.get(holder) instanceof ProcessingEnvironment inner) {
                        return inner;
                    }
                } catch (IllegalAccessException closed) {
                    return null;
                }
            }
        }
        return null;
    }

    @Override
    public FieldUses fieldUses(TypeElement type) {
        TreePath path = pathOf(type);
        return path == null
                ? FieldUses.UNKNOWN
                : new SyntaxFieldUses(path.getCompilationUnit(), (ClassTree) path.getLeaf());
    }

    @Override
    public boolean isFromClassFile(TypeElement type) {
        try {
            return trees.getTree(type) == null;
        } catch (RuntimeException | LinkageError refused) {
            return false;
        }
    }

    /** A compiler that is derived from javac may refuse any part of its API. */
    private @Nullable TreePath pathOf(Element element) {
        try {
            return trees.getPath(element);
        } catch (RuntimeException | LinkageError refused) {
            return null;
        }
    }

    @Override
    public List<String> imports(TypeElement type) {
        TreePath path = pathOf(type);
        return path == null
                ? List.of()
                : path.getCompilationUnit().getImports().stream()
                        .map(line -> line.getQualifiedIdentifier().toString())
                        .toList();
    }

    @Override
    public boolean extendsByStarImport(TypeElement type) {
        return Optional.ofNullable(pathOf(type))
                .map(path -> Syntax.superclassName((ClassTree) path.getLeaf()))
                .filter(name ->
                        !name.contains(".") && imports(type).stream().noneMatch(line -> line.endsWith("." + name)))
                .isPresent();
    }

    @Override
    public void installChecks(DependencyQueries dependencies) {
        try {
            listenToCompiler(dependencies);
        } catch (RuntimeException | LinkageError refused) {
            // The compiler in NetBeans has no task to offer. Bases need none of these checks.
        }
    }

    private void listenToCompiler(DependencyQueries dependencies) {
        Set<JavaFileObject> scanned = new HashSet<>();
        JavacTask.instance(environment).addTaskListener(new TaskListener() {
            @Override
            public void finished(TaskEvent event) {
                if (event.getKind() == TaskEvent.Kind.ENTER && scanned.add(event.getSourceFile())) {
                    LocalClassCheck.check(trees, event.getCompilationUnit());
                } else if (event.getKind() == TaskEvent.Kind.ANALYZE && event.getTypeElement() != null) {
                    TypeElement type = event.getTypeElement();
                    Tree declaration = trees.getTree(type);
                    if (declaration != null && Declared.annotation(type, Marker.GENERATED_BASE) == null) {
                        TreePath path = new TreePath(new TreePath(event.getCompilationUnit()), declaration);
                        new FieldWriteCheck(trees).scan(path, null);
                        new StalenessCheck(trees, environment.getTypeUtils(), dependencies).scan(path, null);
                        new InitializationCheck(trees, dependencies).scan(path, null);
                        new SharedDefaultCheck(trees).scan(path, null);
                    }
                }
            }
        });
    }

    @Override
    public @Nullable TypeMirror writtenType(
            Element member, BiFunction<String, @Nullable TypeMirror, TypeMirror> resolver) {
        TreePath path = pathOf(member);
        Tree declaration = path == null ? null : path.getLeaf();
        Tree type = declaration instanceof VariableTree variable
                ? variable.getType()
                : declaration instanceof MethodTree method ? method.getReturnType() : null;
        return path == null || type == null ? null : spell(new TreePath(path, type), resolver);
    }

    private TypeMirror spell(TreePath path, BiFunction<String, @Nullable TypeMirror, TypeMirror> resolver) {
        Types types = environment.getTypeUtils();
        Tree tree = path.getLeaf();
        if (tree instanceof AnnotatedTypeTree annotated) {
            return spell(new TreePath(path, annotated.getUnderlyingType()), resolver);
        }
        if (tree instanceof ArrayTypeTree array) {
            return types.getArrayType(spell(new TreePath(path, array.getType()), resolver));
        }
        if (tree instanceof WildcardTree wildcard) {
            TypeMirror bound =
                    wildcard.getBound() == null ? null : spell(new TreePath(path, wildcard.getBound()), resolver);
            return tree.getKind() == Tree.Kind.SUPER_WILDCARD
                    ? types.getWildcardType(null, bound)
                    : types.getWildcardType(bound, null);
        }
        if (tree instanceof ParameterizedTypeTree generic) {
            List<TypeMirror> arguments = new ArrayList<>();
            generic.getTypeArguments()
                    .forEach(argument -> arguments.add(spell(new TreePath(path, argument), resolver)));
            return types.getDeclaredType(
                    (TypeElement) types.asElement(spell(new TreePath(path, generic.getType()), resolver)),
                    arguments.toArray(new TypeMirror[0]));
        }
        TypeMirror known = trees.getTypeMirror(path);
        if (known == null || known.getKind() == TypeKind.ERROR) {
            return resolver.apply(tree.toString(), null);
        }
        return tree instanceof IdentifierTree ? resolver.apply(tree.toString(), known) : known;
    }
}
