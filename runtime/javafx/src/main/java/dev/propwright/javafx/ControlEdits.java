package dev.propwright.javafx;

import static dev.propwright.internal.util.Unset.UNSET;

import dev.propwright.Registration;
import dev.propwright.internal.binding.EditListener;
import dev.propwright.internal.binding.EditWatcher;
import dev.propwright.internal.binding.RefusedEditException;
import dev.propwright.internal.util.ValueEquality;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Toggle;
import org.jspecify.annotations.Nullable;

/**
 * The edits of a control's value. A change of it is the control's own doing if it comes while the control gets a new
 * range, new items or a new model. This class is loaded only where there are controls.
 */
final class ControlEdits<T extends @Nullable Object> implements EditWatcher {
    private final ControlValue<T> control;
    private final EditListener edits;
    private final List<Registration> listeners = new ArrayList<>();

    /** The settings, as they were when the control had last adjusted to them. */
    private List<@Nullable Object> known = List.of();

    private boolean itemsAreChanging;
    private T last;

    /** What has been typed into the editor since it last showed the value. */
    private @Nullable String typed;

    private boolean closed;

    ControlEdits(ControlValue<T> control, EditListener edits) {
        this.control = control;
        this.edits = edits;
        this.last = control.value().getValue();
        listen();
    }

    /** Null unless the observable is the value of a control that may change it by itself. */
    static @Nullable EditWatcher watch(Object bean, ObservableValue<?> observable, EditListener edits) {
        if (bean instanceof Toggle toggle && observable == toggle.selectedProperty()) {
            return new ToggleEdits(toggle, edits);
        }
        ControlValue<?> control = ControlValues.of(bean);
        return control != null && control.value() == observable ? new ControlEdits<>(control, edits) : null;
    }

    /**
     * JavaFX notifies invalidation listeners first, and each kind in the order added. So the listeners are added anew after
     * each change, and thereby come before and after those of the control, its selection model and its skin.
     */
    private void listen() {
        stopListening();
        known = settings();
        add(control.value(), invalid -> valueChanged());
        for (ObservableValue<?> setting : control.settings()) {
            Object before = setting.getValue();
            // A value that equals the last reaches no change listener.
            add(setting, invalid -> {
                if (Objects.equals(before, setting.getValue())) {
                    adjusted();
                }
            });
            ChangeListener<Object> after = (observable, old, now) -> adjusted();
            setting.addListener(after);
            listeners.add(() -> setting.removeListener(after));
        }
        ObservableList<?> items = control.items();
        if (items != null) {
            add(items, invalid -> itemsAreChanging = true);
            ListChangeListener<Object> after = change -> adjusted();
            items.addListener(after);
            listeners.add(() -> items.removeListener(after));
        }
        TextInputControl editor = control.editor();
        if (editor != null) {
            add(editor.textProperty(), invalid -> textChanged(editor));
            editor.getText();
        }
        control.value().getValue();
    }

    private void add(Observable observable, InvalidationListener listener) {
        observable.addListener(listener);
        listeners.add(() -> observable.removeListener(listener));
    }

    private List<@Nullable Object> settings() {
        List<@Nullable Object> values = new ArrayList<>();
        control.settings().forEach(setting -> values.add(setting.getValue()));
        return values;
    }

    private boolean isAdjusting() {
        return itemsAreChanging || !ValueEquality.areAllInterchangeable(known, settings());
    }

    private void adjusted() {
        if (closed) {
            return;
        }
        String waiting = typed;
        itemsAreChanging = false;
        listen();
        edits.changedByItself(true);
        TextInputControl editor = control.editor();
        if (waiting != null && editor != null && !waiting.equals(editor.getText())) {
            editor.setText(waiting);
            editor.end();
        }
    }

    private void valueChanged() {
        boolean isReadBack = isReadBack();
        last = control.value().getValue();
        if (isAdjusting()) {
            edits.changedByItself(false);
            return;
        }
        typed = null;
        if (isReadBack) {
            edits.changedByItself(false);
        } else if (control.isInRange(last)) {
            // A spinner passes through a value beyond its range, and then clamps it.
            edits.entered();
        }
    }

    @Override
    public boolean isChangingByItself() {
        T now = control.value().getValue();
        return !ValueEquality.areInterchangeable(now, last)
                && (isAdjusting() || isReadBack() || !control.isInRange(now));
    }

    /** On losing the focus a control reads its own text back, typed or not, and may so round the value. */
    private boolean isReadBack() {
        T now = control.value().getValue();
        try {
            return typed == null
                    && control.editor() != null
                    && last != null
                    && now != null
                    && now.equals(control.converter().fromString(textOf(last)));
        } catch (RuntimeException notItsKind) {
            return false;
        }
    }

    private void textChanged(TextInputControl editor) {
        String text = Objects.requireNonNullElse(editor.getText(), "");
        if (!isAdjusting()) {
            typed = text.equals(textOf(control.value().getValue())) ? null : text;
            edits.waiting();
        }
    }

    private String textOf(T value) {
        return Objects.requireNonNullElse(control.converter().toString(value), "");
    }

    @Override
    public @Nullable Object typedValue() {
        return typed == null || control.editor() == null ? UNSET : parse(typed);
    }

    private T parse(String text) {
        T value;
        try {
            value = control.converter().fromString(text);
        } catch (RuntimeException invalid) {
            // The JDK's own messages are not meant for the person who types.
            boolean isWorded = invalid.getCause() == null
                    && invalid.getMessage() != null
                    && !(invalid instanceof NumberFormatException)
                    && !(invalid instanceof DateTimeException);
            throw isWorded
                    ? new RefusedEditException(
                            String.valueOf(invalid.getMessage()), RefusedEditException.problemOf(invalid), invalid)
                    : RefusedEditException.ofText(text, "is not valid", invalid);
        }
        if (!control.isInRange(value)) {
            throw RefusedEditException.ofText(text, value == null ? "is not valid" : "is out of range", null);
        }
        return value;
    }

    @Override
    public void commit() {
        if (typed != null && control.editor() != null) {
            control.setValue(parse(typed));
            shown();
        }
    }

    /** An equal value fires no event, and a control without a skin does not update its editor. */
    @Override
    public void shown() {
        TextInputControl editor = control.editor();
        String text = editor == null ? null : textOf(control.value().getValue());
        if (editor != null && !Objects.equals(text, editor.getText())) {
            editor.setText(text);
        }
        typed = null;
    }

    private void stopListening() {
        listeners.forEach(Registration::close);
        listeners.clear();
    }

    @Override
    public void close() {
        closed = true;
        stopListening();
    }
}
