package dev.propwright.examples.controls;

import static dev.propwright.annotations.Affects.MEASURE;

import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.OnChanged;
import java.awt.BorderLayout;
import java.awt.Component;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** Shows one of two components, by a flag. */
@DependencyObject(extending = JPanel.class)
public class EditableContent extends EditableContentBase {
    @DependencyProperty
    private @Nullable Component display;

    @DependencyProperty
    private @Nullable Component editor;

    @DependencyProperty
    private boolean isEditing;

    /** The component that is shown. */
    @DependencyProperty(readOnly = true, affects = MEASURE)
    private @Nullable Component content;

    public EditableContent() {
        super(new BorderLayout());
    }

    @OnChanged({"display", "editor", "editing"})
    private void choose() {
        setContent(isEditing ? editor : display);
    }

    @OnChanged("content")
    private void swap() {
        removeAll();
        if (content != null) {
            add(content);
        }
    }
}
