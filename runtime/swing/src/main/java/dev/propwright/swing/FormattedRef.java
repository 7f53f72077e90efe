package dev.propwright.swing;

import static java.util.Objects.requireNonNull;

import dev.propwright.internal.binding.EditListener;
import dev.propwright.internal.binding.EditWatcher;
import java.util.List;
import javax.swing.JFormattedTextField;

/** The value of a formatted field. */
final class FormattedRef<T> extends StockRef<JFormattedTextField, T> {
    private final Class<T> type;

    FormattedRef(JFormattedTextField field, Class<T> type) {
        super(field, "value", true);
        this.type = requireNonNull(type, "type");
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // It is documented to hold null.
    public T get() {
        return (T) Numbers.as(type, component.getValue(), this);
    }

    @Override
    void write(T value) {
        component.setValue(value);
    }

    @Override
    public EditWatcher watchEdits(EditListener listener) {
        FormattedEdits edits = new FormattedEdits(
                () -> component, component::getValue, value -> Numbers.as(type, value, this), List::of, listener);
        return edits.fedBy(onBeanEvent("value", edits::valueChanged), onBeanEvent("document", edits::replaced));
    }
}
