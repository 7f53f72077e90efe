package dev.propwright.migrate.shapes;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import dev.propwright.migrate.source.Program;
import dev.propwright.migrate.source.Syntax;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * A JavaFX property.
 *
 * @param uses the remaining places that name the field or its private holder
 * @param lazyReads the remaining reads with a fallback for a field that is still null
 * @param lazyBoundTests the remaining calls of {@code isBound()} behind a test for null
 */
public record FxProperty(
        Candidate candidate,
        FxStorage storage,
        FxCreation creation,
        FxCallback callback,
        @Nullable CssEntry css,
        boolean isReadOnly,
        Accessor exposing,
        @Nullable Accessor getter,
        @Nullable Accessor setter,
        @Nullable ShadowField shadow,
        List<ExpressionTree> uses,
        List<ExpressionTree> lazyReads,
        List<BinaryTree> lazyBoundTests)
        implements HandWritten {
    @Override
    public String flavor() {
        return "JAVAFX";
    }

    @Override
    public List<Accessor> accessors() {
        return Stream.of(exposing, getter, setter).filter(Objects::nonNull).toList();
    }

    /** The default, or null if the source names none. */
    public @Nullable ExpressionTree initial() {
        return shadow != null ? shadow.initial() : creation.initial();
    }

    /** The calls of one method on the property object, anywhere in the sources. */
    List<MethodInvocationTree> calls(String method) {
        Program program = candidate.program();
        return Stream.<Element>concat(
                        Stream.of(program.element(storage.field())),
                        storage.holders().stream().map(program::element))
                .flatMap(named -> program.uses(named).stream())
                .map(use -> program.parent(use) instanceof MethodInvocationTree call && call.getMethodSelect() == use
                        ? call
                        : use)
                .map(program::parent)
                .filter(select -> select instanceof MemberSelectTree
                        && Syntax.name(select).equals(method))
                .map(program::parent)
                .filter(MethodInvocationTree.class::isInstance)
                .map(MethodInvocationTree.class::cast)
                .toList();
    }
}
