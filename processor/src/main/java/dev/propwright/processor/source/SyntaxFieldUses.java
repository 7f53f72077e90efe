package dev.propwright.processor.source;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Answers from the syntax of a class's file. */
final class SyntaxFieldUses implements FieldUses {
    private static final Pattern CONSTANT_NAME = Pattern.compile("[A-Z][A-Z0-9_]*");
    private static final int MOST_ALIASES = 5;

    private final FieldReads file;
    private final Map<String, VariableTree> fields = new HashMap<>();

    SyntaxFieldUses(CompilationUnitTree unit, ClassTree type) {
        this.file = FieldReads.in(unit);
        for (Tree member : type.getMembers()) {
            if (member instanceof VariableTree field) {
                fields.put(field.getName().toString(), field);
            }
        }
    }

    @Override
    public boolean mayBeRead(String field) {
        return file.read.contains(field);
    }

    @Override
    public @Nullable String initialValue(String name) {
        VariableTree field = fields.get(name);
        if (field == null || file.assigned.contains(name)) {
            return null;
        }
        if (field.getInitializer() != null) {
            return spell(field.getInitializer(), 0);
        }
        if (field.getType() instanceof PrimitiveTypeTree primitive) {
            return primitive.getPrimitiveTypeKind() == TypeKind.BOOLEAN ? "false" : "0";
        }
        return "null";
    }

    private @Nullable String spell(ExpressionTree value, int aliases) {
        if (value instanceof LiteralTree) {
            return value.toString();
        }
        if (value instanceof UnaryTree negated && value.getKind() == Tree.Kind.UNARY_MINUS) {
            return negated.getExpression() instanceof LiteralTree ? value.toString() : null;
        }
        if (value instanceof MemberSelectTree select) {
            boolean isConstant = CONSTANT_NAME.matcher(select.getIdentifier()).matches();
            return isConstant && SourceVersion.isName(value.toString()) ? value.toString() : null;
        }
        if (!(value instanceof IdentifierTree name)
                || !CONSTANT_NAME.matcher(name.getName()).matches()) {
            return null;
        }
        VariableTree own = fields.get(name.toString());
        if (own == null || own.getModifiers().getFlags().contains(Modifier.PUBLIC)) {
            return name.toString();
        }
        // A caller cannot look this constant up, so its value is shown.
        boolean hasValue =
                own.getInitializer() != null && own.getModifiers().getFlags().contains(Modifier.FINAL);
        return hasValue && aliases < MOST_ALIASES ? spell(own.getInitializer(), aliases + 1) : null;
    }
}
