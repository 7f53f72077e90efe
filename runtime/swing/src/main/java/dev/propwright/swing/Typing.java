package dev.propwright.swing;

import dev.propwright.Registration;
import dev.propwright.internal.binding.Deferred;
import dev.propwright.internal.binding.EditListener;
import java.awt.EventQueue;
import java.util.function.Supplier;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.Document;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** Reports that text waits in a component's editor. It does so later, when the document is no longer locked. */
final class Typing implements DocumentListener, Registration {
    private final Supplier<? extends @Nullable JTextComponent> editor;
    private final Deferred report;
    private @Nullable Document document;
    private boolean closed;

    Typing(Supplier<? extends @Nullable JTextComponent> editor, EditListener edits) {
        this.editor = editor;
        this.report = new Deferred(EventQueue::invokeLater, edits::waiting);
        follow();
    }

    /** Moves to the present editor. */
    void follow() {
        JTextComponent present = closed ? null : editor.get();
        moveTo(present == null ? null : present.getDocument());
    }

    private void moveTo(@Nullable Document next) {
        if (document != null) {
            document.removeDocumentListener(this);
        }
        document = next;
        if (next != null) {
            next.addDocumentListener(this);
        }
    }

    @Override
    public void insertUpdate(DocumentEvent event) {
        report.post();
    }

    @Override
    public void removeUpdate(DocumentEvent event) {
        report.post();
    }

    @Override
    public void changedUpdate(DocumentEvent event) {}

    @Override
    public void close() {
        closed = true;
        report.close();
        moveTo(null);
    }
}
