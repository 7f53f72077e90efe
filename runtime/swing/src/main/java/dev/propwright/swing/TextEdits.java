package dev.propwright.swing;

import dev.propwright.Registration;
import dev.propwright.internal.binding.Deferred;
import dev.propwright.internal.binding.EditListener;
import dev.propwright.internal.binding.EditWatcher;
import java.awt.EventQueue;
import java.awt.event.ActionListener;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.KeyListener;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.JFormattedTextField;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.BadLocationException;
import javax.swing.text.Document;
import javax.swing.text.JTextComponent;
import javax.swing.text.PlainDocument;
import org.jspecify.annotations.Nullable;

/**
 * Reports the edits of a text. A replace is a removal and an insertion, and the document is locked during each. So an
 * edit is reported later on the event thread, or as soon as something could ask the model for it.
 */
final class TextEdits implements EditWatcher, DocumentListener {
    private final JTextComponent component;
    private final EditListener listener;
    private final boolean waitsForCommit;
    private final Deferred report = new Deferred(EventQueue::invokeLater, this::afterChange);
    private final ActionListener beforeAction = event -> flush();
    private final Registration documents;
    private Document shownDocument;
    private boolean unreported;
    private boolean editedSinceShown;
    private boolean isInDocumentEvent;
    private boolean closed;

    /** What a formatted field held when the binding last wrote it. */
    private @Nullable Object shownValue;

    private final FocusListener beforeFocusLeaves = new FocusAdapter() {
        @Override
        public void focusLost(FocusEvent event) {
            flush();
        }
    };

    /** Key listeners run before key bindings, such as a default button's or a menu's. */
    private final KeyListener beforeKey = new KeyAdapter() {
        @Override
        public void keyPressed(KeyEvent event) {
            if (!waitsForCommit || (event.getKeyCode() == KeyEvent.VK_ENTER && component instanceof JTextField)) {
                flush();
            }
        }
    };

    TextEdits(TextRef text, EditListener listener, boolean waitsForCommit) {
        this.component = text.component;
        this.listener = listener;
        this.waitsForCommit = waitsForCommit;
        this.shownDocument = component.getDocument();
        this.documents = text.onModel("document", component::getDocument, this::watch, this::documentReplaced);
        FocusListener[] others = component.getFocusListeners();
        Stream.of(others).forEach(component::removeFocusListener);
        component.addFocusListener(beforeFocusLeaves);
        Stream.of(others).forEach(component::addFocusListener);
        component.addKeyListener(beforeKey);
    }

    private Registration watch(Document document) {
        document.addDocumentListener(this);
        return () -> document.removeDocumentListener(this);
    }

    /** A document that brings a text is an edit. An empty one, as a new content type makes, must not empty the model. */
    private void documentReplaced() {
        Document old = shownDocument;
        shownDocument = component.getDocument();
        if (shownDocument.getLength() > 0) {
            changed();
        } else if (unreported && old instanceof PlainDocument) {
            component.setText(textOf(old));
        } else {
            stopWaiting();
            listener.changedByItself(true);
        }
    }

    private static String textOf(Document document) {
        try {
            return document.getText(0, document.getLength());
        } catch (BadLocationException e) {
            throw new IllegalStateException("A document lacks its own length", e);
        }
    }

    private void changed() {
        isInDocumentEvent = true;
        try {
            listener.waiting();
        } finally {
            isInDocumentEvent = false;
        }
        unreported = true;
        // The listener that was added last runs first. A field that has one keeps Enter from the default button.
        if (component instanceof JTextField field && !closed) {
            field.removeActionListener(beforeAction);
            if (field.getActionListeners().length > 0 || (waitsForCommit && !hasDefaultButton())) {
                field.addActionListener(beforeAction);
            }
        }
        report.post();
    }

    private void afterChange() {
        if (!waitsForCommit) {
            report();
        } else if (unreported) {
            listener.waiting();
        }
    }

    @Override
    public boolean isSettled() {
        return !isInDocumentEvent;
    }

    private boolean hasDefaultButton() {
        return component.getRootPane() != null && component.getRootPane().getDefaultButton() != null;
    }

    private void flush() {
        if (waitsForCommit) {
            report();
        } else {
            report.runIfDue();
        }
    }

    private void report() {
        if (!unreported || TextRef.isComposing(component)) {
            return;
        }
        stopWaiting();
        if (!editedSinceShown && isOnlyFormatted()) {
            listener.changedByItself(false);
        } else {
            editedSinceShown = true;
            listener.entered();
        }
    }

    private boolean isOnlyFormatted() {
        return component instanceof JFormattedTextField field
                && field.getFormatter() != null
                && Objects.equals(field.getValue(), shownValue)
                && FormattedEdits.showsItsValue(field);
    }

    private void stopWaiting() {
        unreported = false;
        if (component instanceof JTextField field) {
            field.removeActionListener(beforeAction);
        }
    }

    @Override
    public void commit() {
        if (unreported && !editedSinceShown && isOnlyFormatted()) {
            listener.changedByItself(false);
        }
    }

    @Override
    public boolean isFinished() {
        return !waitsForCommit && (editedSinceShown || !isOnlyFormatted());
    }

    @Override
    public void shown() {
        editedSinceShown = false;
        shownValue = component instanceof JFormattedTextField field ? field.getValue() : null;
        stopWaiting();
    }

    @Override
    public void insertUpdate(DocumentEvent event) {
        changed();
    }

    @Override
    public void removeUpdate(DocumentEvent event) {
        changed();
    }

    /** Attributes are part of the text of an HTML or RTF pane. */
    @Override
    public void changedUpdate(DocumentEvent event) {
        changed();
    }

    @Override
    public void close() {
        closed = true;
        stopWaiting();
        report.close();
        documents.close();
        component.removeFocusListener(beforeFocusLeaves);
        component.removeKeyListener(beforeKey);
    }
}
