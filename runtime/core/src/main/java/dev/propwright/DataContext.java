package dev.propwright;

import static java.util.Objects.requireNonNull;

import dev.propwright.internal.binding.Editors;
import dev.propwright.internal.engine.DataContextKey;
import org.jspecify.annotations.Nullable;

/**
 * Holds the model that a group of components shows. Children inherit the model from their parent, in Swing, JavaFX and
 * {@link PropertyNode} trees. When you set another model, the bindings that start at {@link #of} move to it. Call these
 * methods on the target's thread.
 */
public final class DataContext {
    private DataContext() {}

    /**
     * Sets the model of a component and its descendants. Models are compared by identity, not with {@code equals}.
     *
     * @param target the root of the subtree, or any other object
     * @param model the model; with null, the subtree has none, even if an ancestor has one
     */
    @SuppressWarnings("NullAway") // It does not see that the type argument is nullable.
    public static void set(Object target, @Nullable Object model) {
        DataContextKey.INSTANCE.set(target, model);
    }

    /**
     * Binds the model of a component and its descendants to a reference, such as the selection of a list. The reference
     * must not come from the target's own data context.
     *
     * @param target the root of the subtree, or any other object
     * @param model the reference that holds the model
     * @return the one-way binding, which replaces any earlier one
     */
    public static PropertyBinding bind(Object target, PropertyRef<?> model) {
        return DataContextKey.INSTANCE.of(target).follow(model);
    }

    /**
     * Returns a reference to the model that an object has or inherits.
     *
     * @param <M> the model's type
     * @param target the object
     * @param type the model's class
     * @return a read-only reference that holds null while the model is absent or of another type
     */
    public static <M> PropertyRef<M> of(Object target, Class<M> type) {
        requireNonNull(type, "type");
        return DataContextKey.INSTANCE.of(target).map(model -> type.isInstance(model) ? type.cast(model) : null);
    }

    /**
     * Commits the text that has been typed into the bound editors of a subtree, as if the focus had left each of them.
     * That includes the open cell editor of a table that shows a {@code PropertyTableModel}. Call it before you act on
     * a shortcut such as Ctrl+S, which leaves the focus where it is. An edit under {@link BindingMode#TWO_WAY_EXPLICIT}
     * still waits for {@link PropertyBinding#updateSource}.
     *
     * @param root the root of the subtree
     * @return false if any edit is refused; the refused text stays in its editor
     */
    public static boolean commitEdits(Object root) {
        return Editors.commitAll(requireNonNull(root, "root"));
    }
}
