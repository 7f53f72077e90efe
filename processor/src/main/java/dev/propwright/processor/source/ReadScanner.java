package dev.propwright.processor.source;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.propwright.processor.diagnostic.Message;
import dev.propwright.processor.model.DependencyPath;
import dev.propwright.processor.model.Marker;
import dev.propwright.processor.model.PropertyNames;
import dev.propwright.processor.source.DependencyQueries.Observability;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Scans one computed method or coercer, and the methods of its own class that it calls. It rejects a read that {@code
 * dependsOn} does not cover, and warns of one that it cannot cover and of a coercer that calls its own setter.
 */
final class ReadScanner extends BodyCheck {
    private final Types types;
    private final DependencyQueries dependencies;
    private final TypeElement owner;
    private final ExecutableElement annotatedMethod;
    private final @Nullable String coercedProperty;
    private final ReadPaths paths;
    private final Set<Element> reachedMethods = new HashSet<>();
    private final Deque<Element> pendingMethods = new ArrayDeque<>();
    private final Map<String, Observability> observabilityByPath = new HashMap<>();

    /** Null if reads cannot be checked. */
    private @Nullable CoveredNames covered;

    ReadScanner(
            Trees trees,
            Types types,
            DependencyQueries dependencies,
            ExecutableElement annotatedMethod,
            @Nullable String coercedProperty) {
        super(trees);
        this.types = types;
        this.dependencies = dependencies;
        this.owner = (TypeElement) requireNonNull(annotatedMethod.getEnclosingElement());
        this.annotatedMethod = annotatedMethod;
        this.coercedProperty = coercedProperty;
        this.paths = new ReadPaths(trees, types, owner, path -> getObservability(path) != Observability.NONE);
    }

    private Observability getObservability(String path) {
        return observabilityByPath.computeIfAbsent(path, name -> dependencies.getObservability(owner, name));
    }

    /** If the first link of {@code path} is an accessor that returns a field, gives the same path from that field. */
    Optional<String> findAlias(String path) {
        String link = DependencyPath.getFirstLink(path);
        List<String> accessors =
                link.isEmpty() ? List.of() : List.of(PropertyNames.getter(link, false), PropertyNames.fxMethod(link));
        return ElementFilter.methodsIn(owner.getEnclosedElements()).stream()
                .filter(method -> accessors.contains(method.getSimpleName().toString()))
                .flatMap(method -> Stream.ofNullable(paths.findReturnedName(method)))
                .map(field -> field.getLeaf() + path.substring(link.length()))
                .findFirst();
    }

    void scanMethod(@Nullable CoveredNames coveredNames) {
        covered = coveredNames;
        reachedMethods.add(annotatedMethod);
        for (Element method = annotatedMethod; method != null; method = pendingMethods.poll()) {
            TreePath path = trees.getPath(method);
            if (path != null && path.getLeaf() instanceof MethodTree tree && tree.getBody() != null) {
                scan(new TreePath(path, tree.getBody()), null);
            }
        }
    }

    @Override
    public @Nullable Void visitClass(ClassTree deferredCode, @Nullable Void unused) {
        return null;
    }

    @Override
    public @Nullable Void visitLambdaExpression(LambdaExpressionTree lambda, @Nullable Void unused) {
        if (!paths.isCalledImmediately(getCurrentPath())) {
            return null;
        }
        paths.bindParameters(getCurrentPath());
        return super.visitLambdaExpression(lambda, null);
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree name, @Nullable Void unused) {
        checkUse();
        return null;
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree name, @Nullable Void unused) {
        super.visitMemberSelect(name, null);
        checkUse();
        return null;
    }

    @Override
    public @Nullable Void visitMemberReference(MemberReferenceTree reference, @Nullable Void unused) {
        super.visitMemberReference(reference, null);
        if (paths.isCalledImmediately(getCurrentPath())) {
            if (trees.getElement(getCurrentPath()) instanceof ExecutableElement method
                    && method.getParameters().size() == 1) {
                paths.bindVariable(method.getParameters().get(0), paths.findElementsPassedTo(getCurrentPath()));
            }
            checkUse();
        }
        return null;
    }

    @Override
    public @Nullable Void visitVariable(VariableTree variable, @Nullable Void unused) {
        TreePath parent = getCurrentPath().getParentPath();
        Element element = trees.getElement(getCurrentPath());
        if (parent.getLeaf() instanceof EnhancedForLoopTree loop && loop.getVariable() == variable) {
            paths.bindVariable(element, paths.findPath(new TreePath(parent, loop.getExpression())));
        } else if (variable.getInitializer() != null) {
            paths.bindVariable(element, paths.findPath(new TreePath(getCurrentPath(), variable.getInitializer())));
        }
        return super.visitVariable(variable, null);
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
        if (trees.getElement(getCurrentPath()) instanceof ExecutableElement method
                && !method.isVarArgs()
                && method.getParameters().size() == call.getArguments().size()) {
            for (int i = 0; i < call.getArguments().size(); i++) {
                TreePath argument =
                        new TreePath(getCurrentPath(), call.getArguments().get(i));
                paths.bindVariable(method.getParameters().get(i), paths.findPath(argument));
            }
            checkAttachedRead(call, method);
        }
        return super.visitMethodInvocation(call, null);
    }

    // Theme.isDark(this)
    private void checkAttachedRead(MethodInvocationTree call, ExecutableElement method) {
        AnnotationMirror base = Declared.annotation(method.getEnclosingElement(), Marker.GENERATED_BASE);
        if (base == null
                || covered == null
                || !call.getArguments().toString().equals("this")
                || !(call.getMethodSelect() instanceof MemberSelectTree select)) {
            return;
        }
        Element declarer =
                trees.getElement(new TreePath(new TreePath(getCurrentPath(), select), select.getExpression()));
        for (String name : Declared.strings(base, "attached")) {
            String qualifiedName = declarer + "." + name;
            boolean isGetter = Stream.of(true, false)
                    .anyMatch(isBoolean -> method.getSimpleName().contentEquals(PropertyNames.getter(name, isBoolean)));
            if (isGetter && !covered.containsAttached(qualifiedName)) {
                reportMissingName(qualifiedName);
            }
        }
    }

    private void checkUse() {
        Element member = trees.getElement(getCurrentPath());
        if (member == null) {
            return;
        }
        String path = paths.findMemberPath(getCurrentPath());
        boolean isOwnMethod = member.getKind() == ElementKind.METHOD
                && (member.getModifiers().contains(Modifier.STATIC)
                        || ReadPaths.SELF.equals(paths.findReceiverPath(getCurrentPath())));
        if (isOwnMethod) {
            checkSetterCall(member);
        }
        // The body of a hand-written method shows what it reads, unless the method is an observable property's
        // accessor.
        boolean isHelper = isOwnMethod
                && owner.equals(member.getEnclosingElement())
                && (path == null || getObservability(path) != Observability.PROPERTY);
        if (path != null && covered != null && covered.contains(path) && !isHelper) {
            return;
        }
        if (isHelper) {
            if (reachedMethods.add(member)) {
                pendingMethods.add(member);
            }
        } else if (path != null && covered != null) {
            checkRead(path, member);
        }
    }

    private void checkRead(String path, Element member) {
        Observability observability = getObservability(path);
        boolean isRead = switch (observability) {
            case PROPERTY -> !isPropertyObject(member) || isDereferenced();
            case BEAN_GETTER -> hasSetter(member, path);
            case COLLECTION -> !isPassedOnAsView();
            case NONE -> false;
        };
        if (isRead) {
            reportMissingName(path);
        } else if (observability == Observability.NONE
                && hasSetter(member, path)
                && requireNonNull(covered).add(path)) {
            reportAtMethod(
                    Diagnostic.Kind.WARNING, Message.UNOBSERVABLE_READ.text(annotatedMethod.getSimpleName(), path));
        }
    }

    /** Whether {@code member} gives a JavaFX property rather than its value. */
    private static boolean isPropertyObject(Element member) {
        return member.getKind() == ElementKind.METHOD
                ? member.getSimpleName().toString().endsWith("Property")
                : !ReadPaths.isDependencyProperty(member);
    }

    /** The expression that has the value of the current name. */
    private TreePath getCurrentExpression() {
        TreePath parent = getCurrentPath().getParentPath();
        return parent.getLeaf() instanceof MethodInvocationTree call
                        && call.getMethodSelect() == getCurrentPath().getLeaf()
                ? parent
                : getCurrentPath();
    }

    private boolean isDereferenced() {
        return getCurrentExpression().getParentPath().getLeaf() instanceof MemberSelectTree select
                && select.getIdentifier().toString().matches("get|getValue|getValueSafe|\\w+Value");
    }

    /** Whether the current collection is returned, or wrapped in one of JavaFX's live views, rather than read. */
    private boolean isPassedOnAsView() {
        TreePath parent = getCurrentExpression().getParentPath();
        Tree consumer = parent.getLeaf();
        if (consumer instanceof MemberSelectTree select) {
            return select.getIdentifier().toString().matches("filtered|sorted|addListener|removeListener");
        }
        if (consumer instanceof ReturnTree) {
            TreePath method = parent;
            while (!(method.getLeaf() instanceof MethodTree)) {
                method = method.getParentPath();
            }
            return annotatedMethod.equals(trees.getElement(method));
        }
        Element called = consumer instanceof MethodInvocationTree || consumer instanceof NewClassTree
                ? trees.getElement(parent)
                : null;
        return called != null
                && (called.getSimpleName().toString().startsWith("unmodifiableObservable")
                        || ReadPaths.getClassName(called)
                                .matches("javafx\\.(beans\\.binding|collections\\.transformation)\\..*"));
    }

    /** The JDK's value classes, such as {@code Rectangle}, are not counted as beans. */
    private boolean hasSetter(Element getter, String path) {
        if (getter.getKind() != ElementKind.METHOD
                || ReadPaths.getClassName(getter).matches("java\\.(?!awt\\.Component).*")) {
            return false;
        }
        String setter = PropertyNames.setter(path.substring(path.lastIndexOf('.') + 1));
        return Declared.withSuperclasses((TypeElement) requireNonNull(getter.getEnclosingElement()), types)
                .flatMap(type -> type.getEnclosedElements().stream())
                .anyMatch(member -> member.getSimpleName().contentEquals(setter));
    }

    private void checkSetterCall(Element method) {
        if (coercedProperty != null
                && ReadPaths.isDependencyProperty(method)
                && method.getSimpleName().contentEquals(PropertyNames.setter(coercedProperty))
                && !annotatedMethod.getModifiers().contains(Modifier.STATIC)) {
            report(
                    Diagnostic.Kind.WARNING,
                    getCurrentPath(),
                    Message.SETTER_IN_COERCER.text(annotatedMethod.getSimpleName(), method.getSimpleName()));
        }
    }

    private void reportMissingName(String path) {
        if (!requireNonNull(covered).add(path)) {
            return;
        }
        boolean isBareOverride =
                coercedProperty == null && Declared.annotation(annotatedMethod, Marker.COMPUTED_PROPERTY) == null;
        reportAtMethod(
                Diagnostic.Kind.ERROR,
                Message.MISSING_DEPENDS_ON.text(annotatedMethod.getSimpleName(), path, path)
                        + (isBareOverride ? " An override adds to dependsOn by repeating @ComputedProperty." : ""));
    }

    private void reportAtMethod(Diagnostic.Kind kind, String text) {
        TreePath method = trees.getPath(annotatedMethod);
        if (method != null && !isSuppressed(getCurrentPath())) {
            report(kind, method, text);
        }
    }
}
