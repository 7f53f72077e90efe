package dev.propwright.javafx;

import dev.propwright.PropertyRef;
import dev.propwright.Registration;
import dev.propwright.internal.binding.EditListener;
import dev.propwright.internal.binding.EditWatcher;
import java.util.Objects;
import javafx.beans.InvalidationListener;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.scene.control.TextInputControl;
import org.jspecify.annotations.Nullable;

/** The text of a text control, whose edits count on Enter and when the focus leaves. */
final class CommittedTextRef extends ObservableRef<String> {
    private final TextInputControl input;

    private CommittedTextRef(TextInputControl input) {
        super(input.textProperty());
        this.input = input;
    }

    static PropertyRef<String> of(TextInputControl input) {
        return new CommittedTextRef(input);
    }

    /** It reports at other times than a plain reference to the same text. */
    @Override
    public Object identity() {
        return this;
    }

    @Override
    public boolean isBeingTyped() {
        return false;
    }

    @Override
    public Registration addListener(Runnable listener) {
        @Nullable String[] last = {get()};
        return onCommit(() -> {
            if (!Objects.equals(last[0], get())) {
                last[0] = get();
                listener.run();
            }
        });
    }

    /** An event filter runs before the field's own action, and an invalidation listener before change listeners. */
    private Registration onCommit(Runnable action) {
        EventHandler<ActionEvent> onEnter = event -> action.run();
        InvalidationListener onFocus = focus -> {
            if (!input.isFocused()) {
                action.run();
            }
        };
        input.addEventFilter(ActionEvent.ACTION, onEnter);
        input.focusedProperty().addListener(onFocus);
        input.isFocused();
        return () -> {
            input.removeEventFilter(ActionEvent.ACTION, onEnter);
            input.focusedProperty().removeListener(onFocus);
        };
    }

    @Override
    public EditWatcher watchEdits(EditListener listener) {
        Registration typing = super.addListener(listener::waiting);
        Registration commits = onCommit(listener::entered);
        return new EditWatcher() {
            @Override
            public boolean isFinished() {
                return false;
            }

            @Override
            public void close() {
                typing.close();
                commits.close();
            }
        };
    }
}
