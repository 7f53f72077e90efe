package dev.propwright.migrate.shapes;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import dev.propwright.migrate.source.Program;
import dev.propwright.migrate.source.Syntax;
import dev.propwright.processor.model.CssConverter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A {@code CssMetaData} constant that says no more than {@code @Css} does.
 *
 * @param converter the converter's class, or null if the field's type chooses the same
 */
public record CssEntry(
        VariableTree constant, String name, @Nullable String converter, CssList list) {
    private static final String CONVERTERS = "javafx.css.converter.";
    private static final Pattern FACTORY_METHOD =
            Pattern.compile("create(Boolean|Color|Duration|Effect|Enum|Insets|Paint|Size|String)CssMetaData");
    private static final Pattern LEGACY_FACTORY = Pattern.compile("get(\\w+Converter)");

    static CssEntry of(
            Owner owner, FxStorage storage, FxCreation creation, ExpressionTree named, @Nullable MethodTree getter) {
        Program program = owner.program;
        ExpressionTree definition = owner.constants.definition(named);
        if (definition == null
                || !(program.declaration(program.element(Syntax.uncast(named))) instanceof VariableTree constant
                        && program.isWithin(constant, owner.tree))) {
            throw Reason.CSS.because(named + " is not a constant of the class");
        }
        if (Syntax.isApi(constant.getModifiers().getFlags())
                && Syntax.isApi(
                        ((ClassTree) program.parent(constant)).getModifiers().getFlags())) {
            throw Reason.CSS.because(constant.getName() + " is API");
        }
        Definition read = definition instanceof MethodInvocationTree call
                ? fromFactory(owner, storage, call)
                : fromConstructor(owner, storage, definition, getter);
        String name = owner.constants.string(read.name);
        if (name == null || !owner.constants.is(read.inherits, false)) {
            throw Reason.CSS.because(constant.getName() + " inherits or has no constant name");
        }
        if (read.hasConstantInitial) {
            checkInitial(owner, creation, read.initial, constant);
        }
        CssList list = CssList.of(owner);
        long listed = list.entries().stream()
                .filter(entry -> owner.names(entry, constant))
                .count();
        boolean isListed =
                list.block() != null ? listed == 1 : owner.names(Syntax.receiver(definition), list.constant());
        if (!isListed || program.uses(program.element(constant)).size() != listed + 1) {
            throw Reason.CSS.because(constant.getName() + " is not used by exactly its property and the class's list");
        }
        return new CssEntry(constant, name, unlessNatural(owner, read.converter, creation.valueType()), list);
    }

    /** The arguments that made the metadata. */
    private record Definition(
            ExpressionTree name,
            String converter,
            boolean hasConstantInitial,
            @Nullable ExpressionTree initial,
            @Nullable ExpressionTree inherits) {}

    // new CssMetaData<>("-fx-gap", converter, initial, inherits) { ... }
    private static Definition fromConstructor(
            Owner owner, FxStorage storage, ExpressionTree definition, @Nullable MethodTree getter) {
        Program program = owner.program;
        if (!(definition instanceof NewClassTree made
                && made.getClassBody() != null
                && made.getArguments().size() <= 4
                && program.erasure(program.element(made.getClassBody()).getSuperclass())
                        .equals("javafx.css.CssMetaData"))) {
            throw Reason.CSS.because("it is not a plain new CssMetaData without sub-properties");
        }
        checkMethods(owner, storage, made.getClassBody(), getter);
        List<? extends ExpressionTree> arguments = made.getArguments();
        return new Definition(
                arguments.get(0),
                converter(owner, Syntax.uncast(arguments.get(1))),
                Syntax.method(made.getClassBody(), "getInitialValue", 1) == null,
                argument(arguments, 2),
                argument(arguments, 3));
    }

    // FACTORY.createSizeCssMetaData("-fx-gap", Gap::gapProperty, initial, inherits)
    private static Definition fromFactory(Owner owner, FxStorage storage, MethodInvocationTree call) {
        Program program = owner.program;
        Matcher kind = FACTORY_METHOD.matcher(Syntax.name(call));
        if (!kind.matches()
                || !String.valueOf(requireNonNull(program.element(call)).getEnclosingElement())
                        .equals(CssList.FACTORY)) {
            throw Reason.CSS.because("it is made by " + Syntax.name(call) + "()");
        }
        List<? extends ExpressionTree> arguments = call.getArguments()
                .subList(
                        kind.group(1).equals("Enum") ? 1 : 0,
                        call.getArguments().size());
        Tree lookUp = arguments.get(1) instanceof LambdaExpressionTree lambda ? lambda.getBody() : arguments.get(1);
        Tree found = lookUp instanceof ExpressionTree named
                ? program.declaration(program.element(Syntax.uncast(named)))
                : null;
        if (found == null || (found != storage.field() && !storage.holders().contains(found))) {
            throw Reason.CSS.because(
                    "the function at " + owner.place(lookUp) + " does more than hand out the property");
        }
        if (arguments.size() < 3) {
            throw Reason.CSS.because("the factory chooses its initial value");
        }
        return new Definition(
                arguments.get(0),
                CONVERTERS + kind.group(1) + "Converter",
                true,
                arguments.get(2),
                argument(arguments, 3));
    }

    private static @Nullable ExpressionTree argument(List<? extends ExpressionTree> arguments, int index) {
        return index < arguments.size() ? arguments.get(index) : null;
    }

    private static void checkInitial(
            Owner owner, FxCreation creation, @Nullable ExpressionTree initial, VariableTree constant) {
        if ((initial == null && creation.valueType().getKind().isPrimitive())
                || !owner.constants.same(initial, creation.initial(), creation.valueType())) {
            throw Reason.CSS.because("the initial value of " + constant.getName() + " is not the property's default");
        }
        if (!isKnownWithoutNode(owner, creation.initial())) {
            throw Reason.CSS.because(
                    "its default is not a literal or a public constant, so getInitialValue(null) would no longer give it");
        }
    }

    /** The processor passes on a default that it can read from the source and name in the base. */
    private static boolean isKnownWithoutNode(Owner owner, @Nullable ExpressionTree initial) {
        if (initial instanceof UnaryTree negated) {
            return negated.getExpression() instanceof LiteralTree;
        }
        if (initial instanceof IdentifierTree
                && owner.program.declaration(owner.program.element(initial)) instanceof VariableTree alias) {
            return owner.program.parent(alias) == owner.tree
                    && !(alias.getInitializer() instanceof IdentifierTree)
                    && isKnownWithoutNode(owner, alias.getInitializer());
        }
        return initial == null
                || initial instanceof LiteralTree
                || (initial instanceof MemberSelectTree
                        && requireNonNull(owner.program.element(initial))
                                .getModifiers()
                                .contains(Modifier.PUBLIC));
    }

    private static void checkMethods(Owner owner, FxStorage storage, ClassTree body, @Nullable MethodTree getter) {
        for (Tree member : body.getMembers()) {
            if (!Syntax.isConstructor(member)
                    && !(member instanceof MethodTree method
                            && method.getParameters().size() == 1
                            && isUsual(owner, storage, method, getter))) {
                throw Reason.CSS.because("the member at " + owner.place(member) + " does something of its own");
            }
        }
    }

    private static boolean isUsual(Owner owner, FxStorage storage, MethodTree method, @Nullable MethodTree getter) {
        List<? extends StatementTree> body = Syntax.statements(method.getBody());
        // A local variable often stands between, to carry @SuppressWarnings or to be cast.
        VariableTree local =
                body.size() == 2 && body.get(0) instanceof VariableTree variable && variable.getInitializer() != null
                        ? variable
                        : null;
        ExpressionTree result =
                body.size() == (local == null ? 1 : 2) ? Syntax.returned(body.get(body.size() - 1)) : null;
        if (result == null) {
            return false;
        }
        UnaryOperator<ExpressionTree> resolve = tree ->
                Syntax.uncast(local != null && owner.names(Syntax.uncast(tree), local) ? local.getInitializer() : tree);
        BiPredicate<@Nullable ExpressionTree, List<Tree>> isOnTarget = (tree, members) -> {
            ExpressionTree receiver = tree == null ? null : Syntax.receiver(resolve.apply(tree));
            return tree != null
                    && receiver != null
                    && owner.names(
                            resolve.apply(receiver), method.getParameters().get(0))
                    && members.contains(owner.program.declaration(owner.program.element(resolve.apply(tree))));
        };
        List<Tree> property = new ArrayList<>(storage.holders());
        property.add(storage.field());
        return switch (method.getName().toString()) {
            case "getStyleableProperty" -> isOnTarget.test(result, property);
            case "getInitialValue" -> getter != null && isOnTarget.test(result, new ArrayList<>(List.of(getter)));
            case "isSettable" -> isUnbound(result, tree -> isOnTarget.test(tree, property));
            default -> false;
        };
    }

    // target.field == null || !target.field.isBound()
    private static boolean isUnbound(ExpressionTree result, Predicate<@Nullable ExpressionTree> isProperty) {
        if (result instanceof BinaryTree either && either.getKind() == Tree.Kind.CONDITIONAL_OR) {
            Syntax.NullTest test = Syntax.nullTest(either.getLeftOperand());
            return test != null
                    && test.isNull()
                    && isProperty.test(test.subject())
                    && isUnbound(either.getRightOperand(), isProperty);
        }
        return isProperty.test(Syntax.receiver(Syntax.call(Syntax.negated(result), 0, "isBound")));
    }

    private static String converter(Owner owner, ExpressionTree tree) {
        Program program = owner.program;
        Element maker = program.element(tree);
        String declarer = maker == null ? "" : String.valueOf(maker.getEnclosingElement());
        Matcher legacy = LEGACY_FACTORY.matcher(Syntax.name(tree));
        String converter = declarer.equals("javafx.css.StyleConverter") && legacy.matches()
                ? CONVERTERS + legacy.group(1).replace("Url", "URL")
                : declarer;
        if (converter.equals(declarer)
                && !converter.equals(CONVERTERS + "EnumConverter")
                && Syntax.call(tree, 0, "getInstance") == null) {
            throw Reason.CSS.because("its converter " + tree + " does not come from a getInstance()");
        }
        return converter;
    }

    private static @Nullable String unlessNatural(Owner owner, String converter, TypeMirror value) {
        Program program = owner.program;
        if (converter.equals(CONVERTERS + "EnumConverter") && program.isA(value, "java.lang.Enum")) {
            return null;
        }
        String natural = CssConverter.builtInFor(program.erasure(value));
        // A font's own converter would bring the font sub-properties along.
        if ((CONVERTERS + "FontConverter").equals(natural)) {
            throw Reason.CSS.because("it is a font without a FontCssMetaData");
        }
        return converter.equals(natural) ? null : converter;
    }
}
