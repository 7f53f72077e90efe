package dev.propwright.migrate.shapes;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.VariableTree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A bound setter's body, sorted into what the generated setter does and what is left for the class.
 *
 * @param value what is stored
 * @param write the statement that becomes the call of the generated setter
 * @param absorbed the statements that go, because the generated setter or the callback does their work
 * @param callback the statements that ran between the write and the event, and only for a change
 * @param affects the name of an {@code Affects} constant
 * @param isPlain whether nothing is left
 */
public record BoundSetter(
        ExpressionTree value,
        MethodInvocationTree fire,
        StatementTree write,
        List<StatementTree> absorbed,
        List<StatementTree> callback,
        @Nullable VariableTree old,
        @Nullable String affects,
        boolean isPlain) {}
