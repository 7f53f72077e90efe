package dev.propwright.processor.source;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.propwright.processor.model.Marker;
import dev.propwright.processor.model.PropertyNames;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Derives the path by which a computation has reached a value, as far as its expressions show that. */
final class ReadPaths {
    /** The path of the object itself. */
    static final String SELF = "";

    /** The packages of collections, streams and JavaFX's property objects. Their classes are no links. */
    private static final Pattern CONTAINER_CLASS =
            Pattern.compile("(java\\.(util|lang)|javafx\\.(beans|collections))\\..*");

    /** A container's methods that return its elements, or the same elements in another container. */
    private static final Pattern RETURNS_ELEMENTS = Pattern.compile("stream|parallelStream|iterator|next|get|getValue"
            + "|getOrDefault|values|entrySet|getFirst|getLast|filter|sorted|distinct|limit|skip|peek|subList|toList"
            + "|findFirst|findAny|min|max|orElse|orElseThrow");

    private static final Pattern WRAPS_ARGUMENT = Pattern.compile("requireNonNull|of|ofNullable|stream|asList|copyOf");

    private final Trees trees;
    private final Types types;
    private final TypeElement owner;
    private final Predicate<String> isObservable;
    private final Map<AnnotationMirror, Map<String, String>> propertiesByAccessor = new HashMap<>();

    /** The paths of the local variables and parameters that have been scanned so far. */
    private final Map<Element, String> variablePaths = new HashMap<>();

    ReadPaths(Trees trees, Types types, TypeElement owner, Predicate<String> isObservable) {
        this.trees = trees;
        this.types = types;
        this.owner = owner;
        this.isObservable = isObservable;
    }

    void bindVariable(@Nullable Element variable, @Nullable String path) {
        if (variable != null && path != null) {
            variablePaths.putIfAbsent(variable, path);
        }
    }

    /** Binds the parameter of {@code lambda} that receives the elements of a collection, a stream or a map. */
    void bindParameters(TreePath lambda) {
        List<? extends VariableTree> parameters = ((LambdaExpressionTree) lambda.getLeaf()).getParameters();
        Element method = findCalledMethod(lambda);
        boolean isOnMap = method != null && getClassName(method).endsWith("Map");
        boolean receivesElement = isOnMap
                ? parameters.size() == 2
                        && requireNonNull(method).getSimpleName().contentEquals("forEach")
                : parameters.size() == 1;
        if (receivesElement) {
            TreePath parameter = new TreePath(lambda, parameters.get(parameters.size() - 1));
            bindVariable(trees.getElement(parameter), findElementsPassedTo(lambda));
        }
    }

    /** Returns the path of the value of {@code expression}, or of its elements; null if it is unknown. */
    @Nullable
    String findPath(TreePath expression) {
        Tree tree = expression.getLeaf();
        if (tree instanceof ParenthesizedTree parenthesized) {
            return findPath(new TreePath(expression, parenthesized.getExpression()));
        }
        if (tree instanceof TypeCastTree cast) {
            return findPath(new TreePath(expression, cast.getExpression()));
        }
        if (tree instanceof ArrayAccessTree access) {
            return findPath(new TreePath(expression, access.getExpression()));
        }
        if (tree instanceof MethodInvocationTree call) {
            return findResultPath(new TreePath(expression, call.getMethodSelect()), call.getArguments());
        }
        if (tree instanceof IdentifierTree name
                && Set.of("this", "super").contains(name.getName().toString())) {
            return SELF;
        }
        Element variable = trees.getElement(expression);
        return variablePaths.containsKey(variable) ? variablePaths.get(variable) : findMemberPath(expression);
    }

    /** {@code name} is the method's name in a call, or a method reference. */
    private @Nullable String findResultPath(TreePath name, List<? extends ExpressionTree> arguments) {
        Element method = trees.getElement(name);
        if (method == null) {
            return null;
        }
        if (!isContainerMethod(method)) {
            TreePath returnedField = SELF.equals(findReceiverPath(name)) ? findReturnedName(method) : null;
            return returnedField != null ? findPath(returnedField) : findMemberPath(name);
        }
        String methodName = method.getSimpleName().toString();
        TreePath argument = arguments.isEmpty() ? null : new TreePath(name.getParentPath(), arguments.get(0));
        if (method.getModifiers().contains(Modifier.STATIC)) {
            return argument != null && WRAPS_ARGUMENT.matcher(methodName).matches() ? findPath(argument) : null;
        }
        if (argument != null && (methodName.equals("map") || methodName.equals("flatMap"))) {
            return findFunctionResultPath(argument);
        }
        return RETURNS_ELEMENTS.matcher(methodName).matches() ? findReceiverPath(name) : null;
    }

    private @Nullable String findFunctionResultPath(TreePath function) {
        if (function.getLeaf() instanceof LambdaExpressionTree lambda) {
            bindParameters(function);
            return lambda.getBody() instanceof ExpressionTree body ? findPath(new TreePath(function, body)) : null;
        }
        return function.getLeaf() instanceof MemberReferenceTree ? findResultPath(function, List.of()) : null;
    }

    /** Returns the name in the body of {@code method}, if that is only {@code return name;}. */
    @Nullable
    TreePath findReturnedName(Element method) {
        TreePath declaration = owner.equals(method.getEnclosingElement()) ? trees.getPath(method) : null;
        return declaration != null
                        && declaration.getLeaf() instanceof MethodTree tree
                        && tree.getParameters().isEmpty()
                        && tree.getBody() != null
                        && tree.getBody().getStatements().size() == 1
                        && tree.getBody().getStatements().get(0) instanceof ReturnTree statement
                        && statement.getExpression() instanceof IdentifierTree
                ? new TreePath(declaration, statement.getExpression())
                : null;
    }

    /** Returns the path that ends in the field or accessor at {@code name}, whether or not it can be observed. */
    @Nullable
    String findMemberPath(TreePath name) {
        Element member = trees.getElement(name);
        String link = member == null || member.getModifiers().contains(Modifier.STATIC) ? null : findLinkName(member);
        String receiver = link == null ? null : findReceiverPath(name);
        if (member == null || link == null || receiver == null) {
            return null;
        }
        if (!receiver.equals(SELF) && member.getKind() == ElementKind.FIELD && !isDependencyProperty(member)) {
            return null;
        }
        // The getter getXOffset belongs to the bean property XOffset, but to the JavaFX property xOffset.
        String prefix = receiver.equals(SELF) ? "" : receiver + ".";
        String lowerCaseLink = link.substring(0, 1).toLowerCase(Locale.ROOT) + link.substring(1);
        return prefix
                + (!link.equals(lowerCaseLink) && isObservable.test(prefix + lowerCaseLink) ? lowerCaseLink : link);
    }

    /** Returns the path of the object whose member {@code name} denotes. */
    @Nullable
    String findReceiverPath(TreePath name) {
        Tree tree = name.getLeaf();
        if (tree instanceof MemberSelectTree select) {
            return findPath(new TreePath(name, select.getExpression()));
        }
        if (tree instanceof MemberReferenceTree reference) {
            TreePath qualifier = new TreePath(name, reference.getQualifierExpression());
            return trees.getElement(qualifier) instanceof TypeElement
                    ? findElementsPassedTo(name)
                    : findPath(qualifier);
        }
        // A simple name may also be a member of an enclosing instance.
        Element member = trees.getElement(name);
        Element declarer = member == null ? null : member.getEnclosingElement();
        return declarer instanceof TypeElement
                        && types.isSubtype(types.erasure(owner.asType()), types.erasure(declarer.asType()))
                ? SELF
                : null;
    }

    /** Returns the path of the elements with which a collection, a stream or a map calls {@code function}. */
    @Nullable
    String findElementsPassedTo(TreePath function) {
        TreePath call = findEnclosingContainerCall(function);
        String path = call == null
                ? null
                : findReceiverPath(new TreePath(call, ((MethodInvocationTree) call.getLeaf()).getMethodSelect()));
        return SELF.equals(path) ? null : path;
    }

    /** Whether {@code function} is called before the computation returns, rather than stored for later. */
    boolean isCalledImmediately(TreePath function) {
        return findEnclosingContainerCall(function) != null;
    }

    /** Finds the call of a JDK container's instance method that {@code function} is passed to, perhaps in a collector. */
    private @Nullable TreePath findEnclosingContainerCall(TreePath function) {
        Element method = findCalledMethod(function);
        if (method == null
                || !isContainerMethod(method)
                || !getClassName(method).startsWith("java.")) {
            return null;
        }
        if (!method.getModifiers().contains(Modifier.STATIC)) {
            return getClassName(method).equals("java.util.Comparator") ? null : function.getParentPath();
        }
        boolean isElementFunction =
                method.getSimpleName().toString().matches("(summing|averaging|comparing).*|groupingBy|toMap");
        return isElementFunction ? findEnclosingContainerCall(function.getParentPath()) : null;
    }

    private @Nullable Element findCalledMethod(TreePath argument) {
        TreePath parent = argument.getParentPath();
        return parent.getLeaf() instanceof MethodInvocationTree ? trees.getElement(parent) : null;
    }

    private static boolean isContainerMethod(Element method) {
        return CONTAINER_CLASS.matcher(getClassName(method)).matches();
    }

    static String getClassName(Element member) {
        return String.valueOf(member.getEnclosingElement());
    }

    /** Whether {@code member} is an annotated field or a generated accessor. */
    static boolean isDependencyProperty(Element member) {
        return Declared.annotation(member, Marker.DEPENDENCY_PROPERTY) != null
                || Declared.annotation(member.getEnclosingElement(), Marker.GENERATED_BASE) != null;
    }

    /** Returns the name that a path would use for {@code member}, or null if that is no field or accessor. */
    private @Nullable String findLinkName(Element member) {
        String memberName = member.getSimpleName().toString();
        AnnotationMirror field = Declared.annotation(member, Marker.DEPENDENCY_PROPERTY);
        if (field != null) {
            return Declared.propertyName(member, field);
        }
        if (member.getKind() == ElementKind.FIELD) {
            return member.getModifiers().contains(Modifier.FINAL) && !memberName.equals("this") ? memberName : null;
        }
        if (!(member instanceof ExecutableElement method)
                || !method.getParameters().isEmpty()
                || isContainerMethod(method)) {
            return null;
        }
        AnnotationMirror base = Declared.annotation(member.getEnclosingElement(), Marker.GENERATED_BASE);
        if (base != null) {
            return propertiesByAccessor
                    .computeIfAbsent(base, ReadPaths::indexAccessors)
                    .get(memberName);
        }
        return Stream.of(
                        PropertyNames.withoutPrefix(memberName, "get"),
                        PropertyNames.withoutPrefix(memberName, "is"),
                        memberName.replaceFirst("(?<=.)Property$", ""))
                .filter(name -> !name.equals(memberName))
                .findFirst()
                .orElse(null);
    }

    /** Returns the properties of {@code base} by the names of the methods that read them. */
    private static Map<String, String> indexAccessors(AnnotationMirror base) {
        Map<String, String> properties = new HashMap<>();
        for (String kind : List.of("properties", "computed")) {
            for (String name : Declared.strings(base, kind)) {
                properties.put(PropertyNames.getter(name, true), name);
                properties.put(PropertyNames.getter(name, false), name);
                properties.put(PropertyNames.fxMethod(name), name);
            }
        }
        return properties;
    }
}
