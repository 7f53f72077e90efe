package dev.propwright.swing;

import dev.propwright.internal.binding.EditListener;
import dev.propwright.internal.binding.EditWatcher;
import java.awt.im.InputMethodRequests;
import java.text.CharacterIterator;
import java.text.ParseException;
import javax.swing.JFormattedTextField;
import javax.swing.text.Caret;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** The text of a text component, less what an input method is still composing. */
final class TextRef extends StockRef<JTextComponent, String> {
    private final boolean waitsForCommit;

    TextRef(JTextComponent component, boolean waitsForCommit) {
        super(component, "text", true);
        this.waitsForCommit = waitsForCommit;
    }

    static boolean isComposing(JTextComponent component) {
        InputMethodRequests requests = component.getInputMethodRequests();
        return requests != null
                && requests.getCommittedTextLength() < component.getDocument().getLength();
    }

    @Override
    public String get() {
        if (!isComposing(component)) {
            return component.getText();
        }
        InputMethodRequests requests = component.getInputMethodRequests();
        CharacterIterator committed = requests.getCommittedText(0, requests.getCommittedTextLength(), null);
        StringBuilder text = new StringBuilder();
        for (char c = committed.first(); committed.getIndex() < committed.getEndIndex(); c = committed.next()) {
            text.append(c);
        }
        return text.toString();
    }

    @Override
    boolean reportsOnlyWholeEdits() {
        return true;
    }

    @Override
    public boolean isBeingTyped() {
        return !waitsForCommit && component.isFocusOwner();
    }

    @Override
    void write(@Nullable String text) {
        String wanted = text == null ? "" : text;
        if (!wanted.equals(component.getText())) {
            replace(wanted);
        }
        if (component instanceof JFormattedTextField field) {
            alignValue(field, wanted);
        }
    }

    private void replace(String wanted) {
        Caret caret = component.getCaret();
        int mark = caret == null ? 0 : caret.getMark();
        int dot = caret == null ? 0 : caret.getDot();
        boolean wasEmpty = component.getDocument().getLength() == 0;
        component.setText(wanted);
        if (caret != null && !wasEmpty) {
            int length = component.getDocument().getLength();
            caret.setDot(Math.min(mark, length));
            caret.moveDot(Math.min(dot, length));
        }
    }

    /** A formatted field shows its value again whenever the focus comes or goes, and that is still the last model's. */
    private void alignValue(JFormattedTextField field, String wanted) {
        try {
            field.commitEdit();
        } catch (ParseException notAValue) {
            field.setValue(null);
            if (!wanted.equals(field.getText()) && !wanted.isEmpty()) {
                replace(wanted);
            }
        }
    }

    @Override
    public EditWatcher watchEdits(EditListener listener) {
        return new TextEdits(this, listener, waitsForCommit);
    }
}
