package dev.propwright.migrate.shapes;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.propwright.migrate.source.Program;
import dev.propwright.migrate.source.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * What {@code new Simple...Property(...)} and its anonymous body say.
 *
 * @param kind {@code Double}, {@code Object}, {@code List} and so on
 * @param check an override of {@code set} that only checks its value
 * @param state the fields of the anonymous class
 * @param renaming why it may only move with {@code --standard-names}; null if it has the standard bean and name
 */
public record FxCreation(
        String kind,
        TypeMirror valueType,
        @Nullable ExpressionTree initial,
        @Nullable ExpressionTree metaData,
        @Nullable MethodTree invalidated,
        @Nullable MethodTree check,
        List<VariableTree> state,
        @Nullable Refusal renaming) {
    private static final Pattern STOCK = Pattern.compile(
            "javafx\\.(?:beans\\.property|css)\\.(?:Simple|Styleable|SimpleStyleable|ReadOnly(?=.*Wrapper))?(Boolean|Integer|Long|Float|Double|String|Object|List|Set|Map)(?:Property|PropertyBase|Wrapper)");

    /** The methods that answer what a constructor's argument would. */
    private static final Set<String> ANSWERS = Set.of("getBean", "getName", "getCssMetaData");

    static FxCreation of(Owner owner, String name, FxStorage storage) {
        Program program = owner.program;
        NewClassTree creation = storage.creation();
        ClassTree body = creation.getClassBody();
        TypeMirror type =
                body == null ? program.type(creation) : program.element(body).getSuperclass();
        Matcher stock = STOCK.matcher(program.erasure(type));
        if (!stock.matches() || program.erasure(type).matches(".*\\.(?!Simple|Styleable)\\w+Property")) {
            throw Reason.PROPERTY_CLASS.because(
                    "it is a " + program.types.asElement(type).getSimpleName());
        }
        List<ExpressionTree> arguments = new ArrayList<>(creation.getArguments());
        Map<String, ExpressionTree> answers = new HashMap<>();
        if (program.erasure(type).contains("SimpleStyleable")) {
            answers.put("getCssMetaData", arguments.remove(0));
        }
        if (arguments.size() >= 2) {
            answers.put("getBean", arguments.remove(0));
            answers.put("getName", arguments.remove(0));
        }
        List<VariableTree> state = body == null ? List.of() : readBody(owner, body, answers);

        return new FxCreation(
                stock.group(1),
                valueType(program, (DeclaredType) (isRaw(type) && body == null ? program.type(storage.field()) : type)),
                arguments.isEmpty() ? null : arguments.get(0),
                answers.get("getCssMetaData"),
                body == null ? null : Syntax.method(body, "invalidated", 0),
                body == null ? null : Syntax.method(body, "set", 1),
                state,
                renaming(owner, name, answers.get("getBean"), answers.get("getName")));
    }

    private static List<VariableTree> readBody(Owner owner, ClassTree body, Map<String, ExpressionTree> answers) {
        List<VariableTree> state = new ArrayList<>();
        for (Tree member : body.getMembers()) {
            if (member instanceof VariableTree field
                    && (field.getInitializer() == null || owner.constants.isHarmless(field.getInitializer()))) {
                state.add(field);
            } else if (!(member instanceof MethodTree method)) {
                throw Reason.OVERRIDES.because("it has an initialiser at " + owner.place(member));
            } else if (!Syntax.isConstructor(method)
                    && method != Syntax.method(body, "invalidated", 0)
                    && !onlyChecks(owner, method)) {
                ExpressionTree answer = Syntax.returned(method.getBody());
                if (answer == null || !ANSWERS.contains(method.getName().toString())) {
                    throw Reason.OVERRIDES.because("it declares " + method.getName() + "()");
                }
                answers.put(method.getName().toString(), answer);
            }
        }
        return state;
    }

    // set(T value) { if (<test of value>) { throw ...; } requireNonNull(value); super.set(value); }
    private static boolean onlyChecks(Owner owner, MethodTree method) {
        List<? extends StatementTree> body = Syntax.statements(method.getBody());
        MethodInvocationTree write =
                body.size() < 2 ? null : Syntax.call(Syntax.expression(body.get(body.size() - 1)), 1, "set");
        return write != null
                && method.getName().contentEquals("set")
                && method.getParameters().size() == 1
                && Syntax.name(Syntax.receiver(write)).equals("super")
                && owner.names(
                        write.getArguments().get(0), method.getParameters().get(0))
                && !owner.constants.capturesLocals(method)
                && body.subList(0, body.size() - 1).stream()
                        .allMatch(statement -> isCheck(statement) && needsNoObject(owner, statement));
    }

    private static boolean isCheck(StatementTree statement) {
        return statement instanceof IfTree test
                ? test.getElseStatement() == null
                        && Syntax.only(test.getThenStatement()) instanceof ThrowTree
                        && Syntax.all(test, AssignmentTree.class).isEmpty()
                : Syntax.name(Syntax.expression(statement)).equals("requireNonNull");
    }

    /** Whether the code could stand in a static method. */
    private static boolean needsNoObject(Owner owner, Tree code) {
        return Syntax.all(code, ExpressionTree.class).stream()
                .filter(name ->
                        name instanceof IdentifierTree || Syntax.name(name).equals("this"))
                .map(owner.program::element)
                .noneMatch(named -> named != null
                        && (named.getKind() == ElementKind.FIELD || named.getKind() == ElementKind.METHOD)
                        && !named.getModifiers().contains(Modifier.STATIC));
    }

    private static @Nullable Refusal renaming(
            Owner owner, String property, @Nullable ExpressionTree bean, @Nullable ExpressionTree name) {
        if (bean == null || Syntax.isNull(bean)) {
            return Reason.UNNAMED.because("this and \"" + property + "\"");
        }
        if (!owner.isThis(bean)) {
            throw Reason.IDENTITY.because("getBean() is " + (Syntax.name(bean).equals("this") ? "another object" : bean)
                    + ", and would become the " + owner.type.getSimpleName());
        }
        return property.equals(owner.constants.string(name))
                ? null
                : Reason.OTHER_NAME.because("getName() is " + name + ", and would become \"" + property + "\"");
    }

    private static TypeMirror valueType(Program program, DeclaredType type) {
        TypeElement element = (TypeElement) type.asElement();
        Element get = ElementFilter.methodsIn(program.members(element, "get")).stream()
                .filter(method -> method.getParameters().isEmpty())
                .findFirst()
                .orElse(null);
        if (isRaw(type) || get == null) {
            throw Reason.CREATION.because("its type is raw");
        }
        return ((ExecutableType) program.types.asMemberOf(type, get)).getReturnType();
    }

    private static boolean isRaw(TypeMirror type) {
        return type instanceof DeclaredType declared
                && declared.getTypeArguments().size()
                        != ((TypeElement) declared.asElement())
                                .getTypeParameters()
                                .size();
    }

    public boolean isCollection() {
        return Set.of("List", "Set", "Map").contains(kind);
    }
}
