package dev.propwright.processor.source;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.propwright.processor.diagnostic.Message;
import dev.propwright.processor.model.Marker;
import dev.propwright.processor.model.PathObservers;
import dev.propwright.processor.model.PropertyNames;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Rejects a constructor that assigns the first link of an observed path and does not call {@code initializeProperties()}
 * afterwards, in two cases. The object may come from outside, where it can change before the owner's first use. Or the
 * constructor has already used an accessor, which has started the path from the link's previous value. A class
 * without any accessor has no first use, so each of its constructors needs the call.
 */
final class InitializationCheck extends BodyCheck {
    private final DependencyQueries dependencies;

    InitializationCheck(Trees trees, DependencyQueries dependencies) {
        super(trees);
        this.dependencies = dependencies;
    }

    @Override
    public @Nullable Void visitMethod(MethodTree tree, @Nullable Void unused) {
        Element method = trees.getElement(getCurrentPath());
        if (method != null
                && method.getKind() == ElementKind.CONSTRUCTOR
                && method.getEnclosingElement() instanceof TypeElement owner) {
            PathObservers observers = dependencies.findPathObservers(owner);
            if (observers != null && !observers.observedLinks().isEmpty()) {
                ConstructorScanner scanner = new ConstructorScanner(owner, observers);
                if (observers.lacksFirstUse() && !isInitializedElsewhere(tree, observers.initializerName())) {
                    scanner.pendingLink = observers.callbackLinks().stream()
                            .sorted()
                            .findFirst()
                            .orElse(null);
                }
                scanner.scan(getCurrentPath(), null);
                if (scanner.pendingLink != null) {
                    report(
                            Diagnostic.Kind.ERROR,
                            getCurrentPath(),
                            Message.MISSING_INITIALIZATION.text(scanner.pendingLink, observers.initializerName()));
                }
            }
        }
        return super.visitMethod(tree, null);
    }

    /** Whether {@code constructor} delegates to another, or an initializer block of its class calls the method. */
    private boolean isInitializedElsewhere(MethodTree constructor, String methodName) {
        ClassTree type = (ClassTree) getCurrentPath().getParentPath().getLeaf();
        return constructor.getBody().getStatements().stream()
                        .anyMatch(statement -> statement.toString().startsWith("this("))
                || type.getMembers().stream()
                        .anyMatch(member ->
                                member instanceof BlockTree && member.toString().contains(methodName));
    }

    /** Scans a constructor in the order of execution, with the methods of its own class that it calls. */
    private final class ConstructorScanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
        private final TypeElement owner;
        private final PathObservers observers;
        private final Set<Element> scannedMethods = new HashSet<>();

        /** The local variables that hold an object which the constructor has created. */
        private final Set<Element> newObjects = new HashSet<>();

        private boolean hasUsedAccessor;
        private @Nullable String pendingLink;

        ConstructorScanner(TypeElement owner, PathObservers observers) {
            this.owner = owner;
            this.observers = observers;
        }

        @Override
        public @Nullable Void visitClass(ClassTree deferredCode, @Nullable Void unused) {
            return null;
        }

        @Override
        public @Nullable Void visitLambdaExpression(LambdaExpressionTree deferredCode, @Nullable Void unused) {
            return null;
        }

        @Override
        public @Nullable Void visitVariable(VariableTree variable, @Nullable Void unused) {
            if (variable.getInitializer() != null
                    && isNewObject(new TreePath(getCurrentPath(), variable.getInitializer()))) {
                newObjects.add(trees.getElement(getCurrentPath()));
            }
            return super.visitVariable(variable, null);
        }

        @Override
        public @Nullable Void visitAssignment(AssignmentTree assignment, @Nullable Void unused) {
            super.visitAssignment(assignment, null);
            Element field = trees.getElement(new TreePath(getCurrentPath(), assignment.getVariable()));
            if (field != null && owner.equals(field.getEnclosingElement())) {
                String name = field.getSimpleName().toString();
                boolean isExternal = !isNewObject(new TreePath(getCurrentPath(), assignment.getExpression()));
                if ((isExternal && observers.callbackLinks().contains(name))
                        || (hasUsedAccessor && observers.observedLinks().contains(name))) {
                    pendingLink = name;
                } else if (!isExternal) {
                    newObjects.add(field);
                }
            }
            return null;
        }

        @Override
        public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
            super.visitMethodInvocation(call, null);
            Element method = trees.getElement(getCurrentPath());
            boolean isOnSelf = !(call.getMethodSelect() instanceof MemberSelectTree select)
                    || select.getExpression().toString().matches("this|super");
            if (method == null || method.getKind() != ElementKind.METHOD || !isOnSelf) {
                return null;
            }
            AnnotationMirror base = Declared.annotation(method.getEnclosingElement(), Marker.GENERATED_BASE);
            String name = method.getSimpleName().toString();
            if (name.equals(observers.initializerName()) || (base != null && isComputedGetter(base, name))) {
                pendingLink = null;
            }
            hasUsedAccessor |= base != null && !method.getModifiers().contains(Modifier.STATIC);
            TreePath helper = owner.equals(method.getEnclosingElement()) && scannedMethods.add(method)
                    ? trees.getPath(method)
                    : null;
            if (helper != null) {
                ConstructorScanner scanner = new ConstructorScanner(owner, observers);
                scanner.scannedMethods.addAll(scannedMethods);
                scanner.pendingLink = pendingLink;
                scanner.hasUsedAccessor = hasUsedAccessor;
                scanner.scan(helper, null);
                scannedMethods.addAll(scanner.scannedMethods);
                pendingLink = scanner.pendingLink;
                hasUsedAccessor = scanner.hasUsedAccessor;
            }
            return null;
        }

        private static boolean isComputedGetter(AnnotationMirror base, String methodName) {
            return Declared.strings(base, "computed").stream()
                    .anyMatch(name -> methodName.equals(PropertyNames.getter(name, false))
                            || methodName.equals(PropertyNames.getter(name, true)));
        }

        /** Whether no other code can have a reference to the value of {@code expression}, or to its elements. */
        private boolean isNewObject(TreePath expression) {
            Tree tree = expression.getLeaf();
            TypeMirror type = trees.getTypeMirror(expression);
            if (tree instanceof LiteralTree
                    || type == null
                    || type.getKind().isPrimitive()
                    || type.toString().equals("java.lang.String")) {
                return true;
            }
            Element element = trees.getElement(expression);
            List<? extends ExpressionTree> arguments;
            if (tree instanceof NewClassTree creation) {
                arguments = creation.getArguments();
            } else if (tree instanceof NewArrayTree array) {
                arguments = array.getInitializers() == null ? List.of() : array.getInitializers();
            } else if (tree instanceof MethodInvocationTree call && element != null && isLibraryFactory(element)) {
                arguments = call.getArguments();
            } else {
                return element != null
                        && (element.getKind() == ElementKind.ENUM_CONSTANT || newObjects.contains(element));
            }
            return arguments.stream().allMatch(argument -> isNewObject(new TreePath(expression, argument)));
        }

        private static boolean isLibraryFactory(Element method) {
            return method.getModifiers().contains(Modifier.STATIC)
                    && ReadPaths.getClassName(method).matches("(java|javafx)\\..*");
        }
    }
}
