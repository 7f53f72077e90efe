package dev.propwright.processor.source;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import dev.propwright.processor.diagnostic.Message;
import dev.propwright.processor.diagnostic.Problem;
import dev.propwright.processor.diagnostic.Site;
import dev.propwright.processor.model.Callback;
import dev.propwright.processor.model.Kind;
import dev.propwright.processor.model.Marker;
import dev.propwright.processor.model.Member;
import dev.propwright.processor.model.NameUse;
import dev.propwright.processor.model.Owner;
import dev.propwright.processor.model.Property;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * Finds, from syntax alone, assignments to the fields of a class's properties, and reads of those fields and their getters
 * that {@code dependsOn} does not cover. Nothing is resolved, so a name that a method also declares as a variable is skipped.
 */
final class OwnFieldCheck {
    private final Owner owner;
    private final Map<String, Property> propertiesByField = new HashMap<>();
    private final Map<String, Property> propertiesByGetter = new HashMap<>();
    private final Map<String, List<MethodTree>> methodsByName = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();

    private OwnFieldCheck(Owner owner, ClassTree type) {
        this.owner = owner;
        for (Property property : owner.instanceProperties()) {
            propertiesByGetter.put(property.getter(), property);
            if (property.kind() == Kind.FIELD) {
                propertiesByField.put(property.member().name(), property);
            }
        }
        for (Tree member : type.getMembers()) {
            if (member instanceof MethodTree method) {
                methodsByName
                        .computeIfAbsent(method.getName().toString(), name -> new ArrayList<>())
                        .add(method);
            }
        }
    }

    static List<Problem> check(String source, Owner owner) throws IOException {
        ClassTree type = parseClass(source, owner.className().simpleNames());
        if (type == null) {
            return List.of();
        }
        OwnFieldCheck check = new OwnFieldCheck(owner, type);
        type.getMembers().stream()
                .filter(member -> member instanceof MethodTree)
                .forEach(method -> check.checkWrites((MethodTree) method));
        for (Property property : owner.properties()) {
            if (property.kind() == Kind.COMPUTED) {
                check.checkReads(property.member(), property.name(), property.dependsOn());
            }
        }
        for (Callback callback : owner.members().callbacks()) {
            if (callback.marker() == Marker.COERCE) {
                check.checkReads(callback.method(), callback.properties().get(0).name(), callback.dependsOn());
            }
        }
        return check.problems;
    }

    /** Returns null if there is no parser, or if the class or an enclosing one suppresses the checks. */
    private static @Nullable ClassTree parseClass(String source, List<String> simpleNames) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            return null;
        }
        JavaFileObject file =
                new SimpleJavaFileObject(URI.create("string:///Source.java"), JavaFileObject.Kind.SOURCE) {
                    @Override
                    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                        return source;
                    }
                };
        JavacTask task =
                (JavacTask) compiler.getTask(null, null, diagnostic -> {}, List.of("-proc:none"), null, List.of(file));
        List<? extends Tree> members = task.parse().iterator().next().getTypeDecls();
        ClassTree type = null;
        for (String name : simpleNames) {
            type = members.stream()
                    .filter(member -> member instanceof ClassTree nested
                            && nested.getSimpleName().contentEquals(name))
                    .map(ClassTree.class::cast)
                    .findFirst()
                    .orElse(null);
            if (type == null || isSuppressed(type.getModifiers().getAnnotations())) {
                return null;
            }
            members = type.getMembers();
        }
        return type;
    }

    /** A value that is no literal may be a constant for {@code "propwright"}. */
    private static boolean isSuppressed(List<? extends AnnotationTree> annotations) {
        return annotations.stream()
                .filter(annotation -> annotation.getAnnotationType().toString().endsWith("SuppressWarnings"))
                .map(annotation -> annotation.getArguments().toString().toLowerCase(Locale.ROOT))
                .anyMatch(
                        value -> value.contains("\"propwright") || value.contains("\"all\"") || !value.contains("\""));
    }

    private void checkWrites(MethodTree method) {
        String name = method.getName().toString();
        if (name.equals("<init>")) {
            return;
        }
        Site site = owner.site()
                .member(name, requireNonNull(methodsByName.get(name)).indexOf(method));
        for (Property property : new BodyScanner(method).writtenProperties) {
            problems.add(Message.FIELD_WRITE.at(site, property.member().name(), property.setter()));
        }
    }

    private void checkReads(Member method, String propertyName, List<NameUse> dependsOn) {
        CoveredNames covered = new CoveredNames(false);
        covered.add(propertyName);
        covered.addAll(
                listNames(dependsOn),
                name -> owner.members().subjects().get(name) instanceof Property source
                        ? listNames(source.dependsOn())
                        : List.of());
        List<MethodTree> overloads = methodsByName.getOrDefault(method.name(), List.of());
        if (overloads.size() != 1) {
            return;
        }
        Set<MethodTree> reachedMethods = new HashSet<>(overloads);
        Deque<MethodTree> pendingMethods = new ArrayDeque<>(overloads);
        while (!pendingMethods.isEmpty()) {
            BodyScanner scanner = new BodyScanner(pendingMethods.remove());
            for (Property property : scanner.readProperties) {
                if (covered.add(property.name())) {
                    problems.add(Message.MISSING_DEPENDS_ON.at(
                            method.site(), method.name(), property.name(), property.name()));
                }
            }
            scanner.calledMethods.stream().filter(reachedMethods::add).forEach(pendingMethods::add);
        }
    }

    private static List<String> listNames(List<NameUse> uses) {
        return uses.stream().map(NameUse::name).toList();
    }

    /** Collects what one method does with the properties of {@code this}. */
    private final class BodyScanner extends TreeScanner<@Nullable Void, @Nullable Void> {
        final Set<Property> writtenProperties = new LinkedHashSet<>();
        final Set<Property> readProperties = new LinkedHashSet<>();
        final List<MethodTree> calledMethods = new ArrayList<>();
        private final Set<String> variableNames = new HashSet<>();

        /** A lambda may run after the method has returned, so its reads do not count. */
        private int lambdaDepth;

        BodyScanner(MethodTree method) {
            if (!isSuppressed(method.getModifiers().getAnnotations())) {
                scan(method.getParameters(), null);
                scan(method.getBody(), null);
            }
        }

        @Override
        public @Nullable Void visitClass(ClassTree otherScope, @Nullable Void unused) {
            return null;
        }

        @Override
        public @Nullable Void visitLambdaExpression(LambdaExpressionTree lambda, @Nullable Void unused) {
            lambdaDepth++;
            super.visitLambdaExpression(lambda, null);
            lambdaDepth--;
            return null;
        }

        @Override
        public @Nullable Void visitVariable(VariableTree variable, @Nullable Void unused) {
            variableNames.add(variable.getName().toString());
            return isSuppressed(variable.getModifiers().getAnnotations())
                    ? null
                    : scan(variable.getInitializer(), null);
        }

        @Override
        public @Nullable Void visitCase(CaseTree branch, @Nullable Void unused) {
            // A label may be an enum constant with a field's name, or a pattern that declares a variable.
            Set<Property> previousReads = Set.copyOf(readProperties);
            super.visitCase(branch, null);
            branch.getExpressions().stream()
                    .map(this::findField)
                    .filter(property -> property != null && !previousReads.contains(property))
                    .forEach(readProperties::remove);
            return null;
        }

        @Override
        public @Nullable Void visitAssignment(AssignmentTree assignment, @Nullable Void unused) {
            addWrite(assignment.getVariable());
            return super.visitAssignment(assignment, null);
        }

        @Override
        public @Nullable Void visitCompoundAssignment(CompoundAssignmentTree assignment, @Nullable Void unused) {
            addWrite(assignment.getVariable());
            return super.visitCompoundAssignment(assignment, null);
        }

        @Override
        public @Nullable Void visitUnary(UnaryTree operation, @Nullable Void unused) {
            if (FieldWriteCheck.INCREMENT_KINDS.contains(operation.getKind())) {
                addWrite(operation.getExpression());
            }
            return super.visitUnary(operation, null);
        }

        @Override
        public @Nullable Void visitIdentifier(IdentifierTree name, @Nullable Void unused) {
            addRead(findField(name));
            return null;
        }

        @Override
        public @Nullable Void visitMemberSelect(MemberSelectTree name, @Nullable Void unused) {
            addRead(findField(name));
            return super.visitMemberSelect(name, null);
        }

        @Override
        public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
            String name = getOwnName(call.getMethodSelect());
            List<MethodTree> overloads = methodsByName.getOrDefault(name, List.of());
            if (propertiesByGetter.containsKey(name) && call.getArguments().isEmpty()) {
                addRead(propertiesByGetter.get(name));
            } else if (overloads.size() == 1
                    && overloads.get(0).getParameters().size()
                            == call.getArguments().size()
                    && lambdaDepth == 0) {
                calledMethods.add(overloads.get(0));
            }
            if (call.getMethodSelect() instanceof MemberSelectTree select) {
                scan(select.getExpression(), null);
            }
            return scan(call.getArguments(), null);
        }

        private void addWrite(ExpressionTree variable) {
            Stream.ofNullable(findField(variable)).forEach(writtenProperties::add);
        }

        private void addRead(@Nullable Property property) {
            if (property != null && lambdaDepth == 0) {
                readProperties.add(property);
            }
        }

        private @Nullable Property findField(ExpressionTree expression) {
            String name = getOwnName(expression);
            return expression instanceof IdentifierTree && variableNames.contains(name)
                    ? null
                    : propertiesByField.get(name);
        }

        /** Returns the name in {@code name} or {@code this.name}, and otherwise an empty string. */
        private static String getOwnName(ExpressionTree expression) {
            if (expression instanceof MemberSelectTree select) {
                boolean isOnSelf = select.getExpression() instanceof IdentifierTree receiver
                        && receiver.getName().contentEquals("this");
                return isOnSelf ? select.getIdentifier().toString() : "";
            }
            return expression instanceof IdentifierTree name ? name.getName().toString() : "";
        }
    }
}
