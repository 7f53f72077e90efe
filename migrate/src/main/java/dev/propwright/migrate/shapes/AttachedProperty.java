package dev.propwright.migrate.shapes;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value that static accessors keep in a node's {@code getProperties()}.
 *
 * @param fallback what the getter gives for a node without a value; null for null
 */
public record AttachedProperty(
        Candidate candidate,
        MethodTree getter,
        MethodTree setter,
        @Nullable ExpressionTree fallback,
        boolean laysOutParent)
        implements HandWritten {
    @Override
    public String flavor() {
        return "";
    }

    @Override
    public List<Accessor> accessors() {
        return List.of(new Accessor(getter, true, false), new Accessor(setter, true, false));
    }
}
