package dev.propwright;

import dev.propwright.internal.binding.BindingGroup;
import dev.propwright.internal.binding.RefusedEditException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Copies values between a source and a target. The target keeps its binding alive, so you do not need to store the
 * binding. When you close it, the target keeps its last value. Use a binding on the target's thread.
 */
public interface PropertyBinding extends Registration {
    /**
     * Writes the target's edit to the source, unless the binding is closed. Text that has been typed into the target's
     * editor is committed first. A two-way binding writes nothing if the target was not edited. If the value is
     * refused, {@link #error} and {@link #problem} say why.
     *
     * @throws IllegalStateException if the mode never writes the source
     */
    void updateSource();

    /**
     * Sends the source's value to the target now, unless the binding is closed. If the value is refused, {@link #error}
     * says why.
     *
     * @throws IllegalStateException if the mode never writes the target
     */
    void updateTarget();

    /**
     * {@return a read-only reference to the exception that made the last transfer fail} It holds null after a transfer
     * has succeeded, and after the binding is closed.
     */
    PropertyRef<@Nullable Throwable> error();

    /**
     * Tells whether the target holds an edit that the source does not have: one that is unsaved, unconfirmed or
     * refused.
     *
     * @return a read-only reference; false unless the binding is two-way and open
     */
    default PropertyRef<Boolean> edited() {
        return error().convert(error -> false);
    }

    /**
     * Tells what is wrong with the edit, in words that you can show beside the field. The text is the message of the
     * validator or the converter, without the name of a class or property. Under {@link BindingMode#TWO_WAY_EXPLICIT},
     * converters and static validators update it while the user types; other validators run at {@link #updateSource}.
     *
     * @return a read-only reference that holds null while nothing is wrong
     */
    @SuppressWarnings("NullAway") // It does not see that the type argument is nullable.
    default PropertyRef<@Nullable String> problem() {
        return error().map(RefusedEditException::problemOf);
    }

    /**
     * Combines the bindings of a form into one. Its {@link #updateSource} saves all edits or none: if one is refused,
     * the records keep their values and the fields keep the typed text. {@link #updateTarget} and {@link #close} are
     * passed to each part whose mode allows them, even if an earlier part throws.
     *
     * @param parts the bindings, in order; the list is copied
     * @return a binding that is edited if any part is, and whose error and problem are those of the first part that has
     *     one
     */
    static PropertyBinding all(List<? extends PropertyBinding> parts) {
        return new BindingGroup(parts);
    }
}
