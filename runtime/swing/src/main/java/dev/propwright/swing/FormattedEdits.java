package dev.propwright.swing;

import static dev.propwright.internal.util.Unset.UNSET;

import dev.propwright.Registration;
import dev.propwright.internal.binding.EditListener;
import dev.propwright.internal.binding.EditWatcher;
import dev.propwright.internal.binding.RefusedEditException;
import dev.propwright.internal.util.ValueEquality;
import java.text.ParseException;
import java.text.ParsePosition;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.swing.JFormattedTextField;
import javax.swing.text.InternationalFormatter;
import org.jspecify.annotations.Nullable;

/** The edits of a formatted field, which may be a spinner's. Its text waits until it is committed to the value. */
final class FormattedEdits implements EditWatcher {
    private final Supplier<@Nullable JFormattedTextField> editor;
    private final Supplier<@Nullable Object> value;
    private final UnaryOperator<@Nullable Object> fitting;
    private final Supplier<List<Object>> models;
    private final EditListener edits;
    private final Typing typing;
    private final List<Registration> listeners = new ArrayList<>();
    private @Nullable Object last;
    private List<Object> lastModels;

    /**
     * Starts on the present editor.
     *
     * @param value reads the component's value as it is
     * @param fitting gives such a value the reference's type
     * @param models gives the objects from which the component takes another value when one of them is replaced
     */
    FormattedEdits(
            Supplier<@Nullable JFormattedTextField> editor,
            Supplier<@Nullable Object> value,
            UnaryOperator<@Nullable Object> fitting,
            Supplier<List<Object>> models,
            EditListener edits) {
        this.editor = editor;
        this.value = value;
        this.fitting = fitting;
        this.models = models;
        this.edits = edits;
        this.typing = new Typing(editor, edits);
        this.last = value.get();
        this.lastModels = models.get();
    }

    /** Whether the text is what the formatter makes of the value. Reading that back could lose precision. */
    static boolean showsItsValue(JFormattedTextField field) {
        try {
            return field.getFormatter() == null
                    || field.getText().equals(field.getFormatter().valueToString(field.getValue()));
        } catch (ParseException unprintable) {
            return field.getText().isEmpty();
        }
    }

    /** Takes the listeners that call this, to close them along with it. */
    EditWatcher fedBy(Registration... added) {
        listeners.addAll(List.of(added));
        return this;
    }

    void valueChanged() {
        if (hasOtherModels()) {
            replaced();
            return;
        }
        boolean isOwnDoing = isReadBack();
        last = value.get();
        if (isOwnDoing) {
            edits.changedByItself(false);
        } else {
            edits.entered();
        }
    }

    /** The component has another editor or model. */
    void replaced() {
        last = value.get();
        lastModels = models.get();
        typing.follow();
        edits.changedByItself(true);
    }

    @Override
    public boolean isChangingByItself() {
        return hasOtherModels() || (!Objects.equals(last, value.get()) && isReadBack());
    }

    private boolean hasOtherModels() {
        return !ValueEquality.areAllInterchangeable(lastModels, models.get());
    }

    /** On losing the focus the field reads its own text back, typed or not, and may so round the value. */
    private boolean isReadBack() {
        JFormattedTextField field = editor.get();
        JFormattedTextField.AbstractFormatter formatter = field == null ? null : field.getFormatter();
        try {
            return formatter != null
                    && last != null
                    && Objects.equals(formatter.stringToValue(formatter.valueToString(last)), value.get());
        } catch (ParseException | IllegalArgumentException notItsKind) {
            return false;
        }
    }

    @Override
    public @Nullable Object typedValue() {
        JFormattedTextField field = editor.get();
        return field == null || showsItsValue(field) ? UNSET : fitting.apply(parse(field));
    }

    private static @Nullable Object parse(JFormattedTextField field) {
        try {
            return field.getFormatter().stringToValue(field.getText());
        } catch (ParseException invalid) {
            throw RefusedEditException.ofText(
                    field.getText(), isWellFormed(field) ? "is out of range" : "is not valid", invalid);
        }
    }

    private static boolean isWellFormed(JFormattedTextField field) {
        return field.getFormatter() instanceof InternationalFormatter formatter
                && formatter.getFormat() != null
                && formatter.getFormat().parseObject(field.getText(), new ParsePosition(0)) != null;
    }

    @Override
    public void commit() {
        JFormattedTextField field = editor.get();
        if (field == null || typedValue() == UNSET) {
            return;
        }
        String text = field.getText();
        Object typed = parse(field);
        field.setValue(typed);
        // A spinner's model may refuse what its formatter has read, and the editor then goes back in silence.
        if (!Objects.equals(field.getValue(), typed)) {
            field.setText(text);
            throw RefusedEditException.ofText(text, "is not valid", null);
        }
    }

    @Override
    public void close() {
        typing.close();
        listeners.forEach(Registration::close);
    }
}
