package dev.propwright.swing;

import static java.util.Objects.requireNonNull;

import dev.propwright.internal.binding.EditListener;
import dev.propwright.internal.binding.EditWatcher;
import java.util.List;
import javax.swing.JFormattedTextField;
import javax.swing.JSpinner;
import javax.swing.SpinnerListModel;
import javax.swing.SpinnerModel;
import javax.swing.event.ChangeListener;
import org.jspecify.annotations.Nullable;

/** The value of a spinner. */
final class SpinnerRef<T> extends StockRef<JSpinner, T> {
    private final Class<T> type;

    SpinnerRef(JSpinner spinner, Class<T> type) {
        super(spinner, "value", false);
        this.type = requireNonNull(type, "type");
    }

    @Override
    @SuppressWarnings("unchecked")
    public T get() {
        return (T) requireNonNull(Numbers.as(type, component.getValue(), this));
    }

    /** A number model compares its value with its bounds, which needs one class for them all. */
    @Override
    void write(T value) {
        Object present = component.getValue();
        Object fitted = value;
        if (type != Object.class && value instanceof Number && present instanceof Number) {
            fitted = Numbers.as(present.getClass(), value, this);
        }
        component.setValue(fitted);
        // An equal value fires no event, and so would leave what was typed for the last model.
        if (component.getEditor() instanceof JSpinner.DefaultEditor editor) {
            editor.getTextField().setValue(component.getValue());
        }
    }

    @Override
    public EditWatcher watchEdits(EditListener listener) {
        FormattedEdits edits = new FormattedEdits(
                this::textField, component::getValue, value -> Numbers.as(type, value, this), this::models, listener);
        ChangeListener changes = event -> edits.valueChanged();
        component.addChangeListener(changes);
        return edits.fedBy(
                () -> component.removeChangeListener(changes),
                onBeanEvent("model", edits::replaced),
                onBeanEvent("editor", edits::replaced));
    }

    /** A list model goes back to its first item when it gets another list. */
    private List<Object> models() {
        SpinnerModel model = component.getModel();
        return model instanceof SpinnerListModel list ? List.of(model, list.getList()) : List.of(model);
    }

    private @Nullable JFormattedTextField textField() {
        return component.getEditor() instanceof JSpinner.DefaultEditor editor ? editor.getTextField() : null;
    }
}
