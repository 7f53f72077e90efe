package dev.propwright.javafx;

import javafx.scene.control.TextInputControl;

/** What a binding does for a text field. A class of its own, so that it is loaded only where there are controls. */
final class TextInputs {
    private TextInputs() {}

    static void keepingCaret(Object control, Runnable write) {
        TextInputControl input = (TextInputControl) control;
        int anchor = input.getAnchor();
        int caret = input.getCaretPosition();
        write.run();
        input.selectRange(anchor, caret);
    }

    static boolean isFocused(Object control) {
        return ((TextInputControl) control).isFocused();
    }
}
