package dev.propwright.internal.binding;

import dev.propwright.RefusedValueException;
import dev.propwright.internal.util.NonConvergenceException;
import org.jspecify.annotations.Nullable;

/** A refusal that has words for the person who types, beside its message for the programmer. */
public final class RefusedEditException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String problem;

    public RefusedEditException(String message, String problem, @Nullable Throwable cause) {
        super(message, cause);
        this.problem = problem;
    }

    /** For a text that an editor cannot turn into a value. */
    public static RefusedEditException ofText(String text, String reason, @Nullable Throwable cause) {
        String problem = '"' + text + "\" " + reason;
        return new RefusedEditException(problem, problem, cause);
    }

    /** Words any refusal for the person who types. The result names no class and no property. */
    public static String problemOf(Throwable refusal) {
        String problem;
        if (refusal instanceof RefusedEditException edit) {
            problem = edit.problem;
        } else if (refusal instanceof RefusedValueException refused) {
            problem = refused.getCause() instanceof ClassCastException ? null : refused.reason();
        } else if (refusal instanceof NullPointerException) {
            problem = "must not be empty";
        } else if (refusal instanceof ClassCastException || refusal instanceof NonConvergenceException) {
            problem = null;
        } else if (refusal.getCause() != null && refusal.getCause().toString().equals(refusal.getMessage())) {
            // A wrapper without a message of its own starts with the name of its cause's class.
            return problemOf(refusal.getCause());
        } else {
            problem = refusal.getMessage();
        }
        return problem == null || problem.isBlank() ? "is not valid" : problem;
    }
}
