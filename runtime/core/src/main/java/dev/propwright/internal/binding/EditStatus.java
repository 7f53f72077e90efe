package dev.propwright.internal.binding;

import static dev.propwright.internal.util.Unset.UNSET;

import dev.propwright.BindingMode;
import dev.propwright.Registration;
import dev.propwright.internal.util.Exceptions;
import dev.propwright.internal.util.ValueEquality;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A binding's error, and whether it holds an edit and what is wrong with that. It is made on first need. */
@SuppressWarnings("NullAway") // It does not see that the type arguments are nullable.
final class EditStatus {
    private final Binding<?> binding;
    private volatile @Nullable Throwable failure;

    /** Whether the failure is the refusal of an edit that has not been typed over since. */
    private boolean concernsEdit;

    /** That edit, where it waits for the next save; unset if it is a text that the editor refuses. */
    private @Nullable Object refusedEdit = UNSET;

    /** Follows the record's other properties while a two-way edit is refused. */
    private final List<Registration> retries = new ArrayList<>(0);

    final StatusRef<@Nullable Throwable> error = new StatusRef<>("The error of a binding", () -> failure);
    final StatusRef<Boolean> edited = new StatusRef<>("Whether a binding is edited", this::isEdited);
    final StatusRef<@Nullable String> problem = new StatusRef<>("The problem of a binding", this::findProblem);

    EditStatus(Binding<?> binding) {
        this.binding = binding;
    }

    /** The refusal of the edit that the target holds. */
    @Nullable
    Throwable refusal() {
        return concernsEdit ? failure : null;
    }

    void fail(Throwable thrown, boolean isOfEdit) {
        failure = thrown;
        concernsEdit = isOfEdit;
        refusedEdit = isOfEdit && binding.mode == BindingMode.TWO_WAY_EXPLICIT ? presentEdit() : UNSET;
        if (isOfEdit && binding.mode == BindingMode.TWO_WAY && retries.isEmpty()) {
            Refs.siblings(binding.sourceEnd()).forEach(sibling -> retries.add(Subscription.to(sibling, new Retry())));
        }
        refresh();
    }

    void clear() {
        failure = null;
        concernsEdit = false;
        refusedEdit = UNSET;
        retries.forEach(Registration::close);
        retries.clear();
        refresh();
    }

    /** The target's unconfirmed text has changed, or an edit waits for a save. */
    void typed() {
        if (binding.mode == BindingMode.TWO_WAY) {
            showEditorsRefusal();
        } else if (concernsEdit && !binding.target.isEdited()) {
            clear();
        } else if (refusedEdit == UNSET || !ValueEquality.areInterchangeable(refusedEdit, presentEdit())) {
            concernsEdit = false;
        }
        refresh();
    }

    private @Nullable Object presentEdit() {
        try {
            return binding.target.peek();
        } catch (RuntimeException refusedByEditor) {
            return UNSET;
        }
    }

    /** An editor keeps a text that it refuses from the binding, where a converter's refusal would show by itself. */
    private void showEditorsRefusal() {
        try {
            binding.target.peek();
        } catch (RefusedEditException refused) {
            fail(refused, true);
            return;
        } catch (RuntimeException unreadable) {
            // The transfer of this edit reports it.
        }
        if (concernsEdit && !binding.target.hasEdit()) {
            clear();
        }
    }

    /** Notifies the listeners of whatever has changed, here and on the bindings of composite controls. */
    void refresh() {
        Throwable listenerFailure = refreshOwn(null);
        if (binding.mode == BindingMode.TWO_WAY) {
            for (Binding<?> outer : Editors.around(binding)) {
                if (outer.hasStatus()) {
                    listenerFailure = outer.status().refreshOwn(listenerFailure);
                }
            }
        }
        Exceptions.throwIfAny(listenerFailure);
    }

    private @Nullable Throwable refreshOwn(@Nullable Throwable earlier) {
        return problem.refresh(edited.refresh(error.refresh(earlier)));
    }

    private List<Binding<?>> editors() {
        return binding.isOpen() && Bindings.isTwoWay(binding.mode) ? Editors.withInner(binding) : List.of();
    }

    /** An inner editor that is asked gets a status, and so reports its later changes to this one. */
    private boolean isEdited() {
        return editors().stream()
                .anyMatch(editor -> editor.status().binding.target.isEdited());
    }

    private @Nullable String findProblem() {
        for (Binding<?> editor : editors()) {
            boolean followsTyping = binding.mode == BindingMode.TWO_WAY_EXPLICIT && editor.target.isEdited();
            Throwable refusal = editor.status().refusal();
            // An inner editor's refusal may be of a text that has been typed over since.
            if (followsTyping && (refusal == null || editor.target.isWaiting())) {
                refusal = foreseeRefusal(editor);
            }
            if (refusal != null) {
                return RefusedEditException.problemOf(refusal);
            }
        }
        return null;
    }

    /** What the editor, a converter or a static validator would say to the edit. It writes nothing. */
    private static @Nullable Exception foreseeRefusal(Binding<?> editor) {
        try {
            Object edit = editor.target.peek();
            SourceWrite<?> write = edit == UNSET ? null : editor.prepare(edit);
            if (write != null) {
                write.checkStatically();
            }
            return null;
        } catch (RuntimeException refusal) {
            return refusal;
        }
    }

    private final class Retry implements Observer {
        @Override
        public void changed(boolean onlyIdentity) {
            binding.retry();
        }

        @Override
        public Binding<?> binding() {
            return binding;
        }
    }
}
