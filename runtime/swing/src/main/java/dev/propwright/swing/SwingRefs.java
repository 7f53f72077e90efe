package dev.propwright.swing;

import static java.util.Objects.requireNonNull;

import dev.propwright.PropertyRef;
import dev.propwright.internal.util.Version;
import dev.propwright.spi.RuntimeVersion;
import dev.propwright.swing.internal.Interaction;
import dev.propwright.swing.internal.lists.ItemsModel;
import java.awt.Component;
import java.util.List;
import java.util.Map;
import javax.swing.AbstractButton;
import javax.swing.Action;
import javax.swing.JComboBox;
import javax.swing.JFormattedTextField;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JProgressBar;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.text.JTextComponent;

/**
 * Creates references to the properties of Swing's own components, including properties that fire no {@code
 * PropertyChangeEvent}.
 *
 * <p>A reference is writable unless its method says otherwise. It holds its component strongly, and keeps working when
 * the component gets a new model or document. If a binding sends null to a property that cannot be null, the property
 * returns to the value that it had before it was bound.
 */
public final class SwingRefs {
    static {
        RuntimeVersion.require(Version.NUMBER, SwingRefs.class);
    }

    private SwingRefs() {}

    /**
     * Refers to the text of a text component. An edit is reported later on the event thread, once it is complete. That
     * is always before the field's action fires, the focus leaves or the bound record changes. Writing the text keeps
     * the caret's position.
     *
     * @param component a text field, area or pane
     * @return its text, never null and without what an input method is still composing; writing null empties the
     *     component
     */
    public static PropertyRef<String> text(JTextComponent component) {
        return new TextRef(component, false);
    }

    /**
     * Refers to the text of a text component, but reports an edit only on Enter, when the focus leaves, or before the
     * bound record changes.
     *
     * @param component a text field, area or pane
     * @return its present text, as for {@link #text(JTextComponent)}
     */
    public static PropertyRef<String> committedText(JTextComponent component) {
        return new TextRef(component, true);
    }

    /**
     * Refers to a label's text.
     *
     * @param label the label
     * @return its text, or null
     */
    public static PropertyRef<String> text(JLabel label) {
        return BeanRefs.of(label, "text", String.class);
    }

    /**
     * Refers to a button's text.
     *
     * @param button a button, check box or menu item
     * @return its text, or null
     */
    public static PropertyRef<String> text(AbstractButton button) {
        return BeanRefs.of(button, "text", String.class);
    }

    /**
     * Refers to a button's selection.
     *
     * @param button a check box, radio button, toggle or menu item
     * @return whether it is selected
     */
    public static PropertyRef<Boolean> selected(AbstractButton button) {
        return new SelectedRef(button);
    }

    /**
     * Refers to the choice among radio buttons.
     *
     * @param <E> the type of the values
     * @param buttons the button of each value; the map is copied
     * @return the selected button's value, or null for none; writing a value that has no button selects none
     * @throws IllegalArgumentException if there are no buttons
     */
    public static <E> PropertyRef<E> choice(Map<E, ? extends AbstractButton> buttons) {
        return new ChoiceRef<>(buttons);
    }

    /**
     * Refers to a slider's value.
     *
     * @param slider the slider
     * @return its value, reported during a drag too
     */
    public static PropertyRef<Integer> value(JSlider slider) {
        return new RangeRef(
                slider, slider::getModel, slider::setValue, slider::addChangeListener, slider::removeChangeListener);
    }

    /**
     * Refers to a progress bar's value.
     *
     * @param bar the bar
     * @return its value
     */
    public static PropertyRef<Integer> value(JProgressBar bar) {
        return new RangeRef(bar, bar::getModel, bar::setValue, bar::addChangeListener, bar::removeChangeListener);
    }

    /**
     * Refers to a spinner's value.
     *
     * @param spinner the spinner
     * @return its value, of the type that its model has
     */
    public static PropertyRef<Object> value(JSpinner spinner) {
        return new SpinnerRef<>(spinner, Object.class);
    }

    /**
     * Refers to a spinner's value as a given type. A number of another class is converted, if that loses nothing.
     *
     * @param <T> the type, boxed
     * @param spinner the spinner
     * @param type its class
     * @return its value; reading a value that does not fit the type throws an {@link IllegalArgumentException}
     */
    public static <T> PropertyRef<T> value(JSpinner spinner, Class<T> type) {
        return new SpinnerRef<>(spinner, type);
    }

    /**
     * Refers to a formatted field's value as a given type. A number of another class is converted, if that loses
     * nothing.
     *
     * @param <T> the type, boxed
     * @param field the field
     * @param type its class
     * @return its last committed value, or null; reading a value that does not fit the type throws an {@link
     *     IllegalArgumentException}
     */
    public static <T> PropertyRef<T> value(JFormattedTextField field, Class<T> type) {
        return new FormattedRef<>(field, type);
    }

    /**
     * Refers to a combo box's selection.
     *
     * @param <E> the type of the items; what is typed into an editable box is a {@code String}
     * @param box the combo box
     * @return the selected item, or null for none; if the box is not editable, writing an item that it does not have
     *     selects none
     */
    public static <E> PropertyRef<E> selectedItem(JComboBox<E> box) {
        return new ComboRef<>(box);
    }

    /**
     * Refers to a list's selection.
     *
     * @param <E> the type of the items
     * @param list the list
     * @return the first selected item, or null for none; writing an item that is not there selects none
     */
    public static <E> PropertyRef<E> selectedItem(JList<E> list) {
        return new ListRef<>(list);
    }

    /**
     * Refers to the object in a table's first selected row. It stays the same when the table is sorted, and when other
     * rows come and go.
     *
     * @param <R> the type of the rows
     * @param table the table
     * @param rows its model
     * @return the row, or null for none; writing a row that is not shown selects none
     * @throws IllegalArgumentException if the table has another model
     */
    public static <R> PropertyRef<R> selectedItem(JTable table, PropertyTableModel<R> rows) {
        return new RowItemRef<>(table, rows);
    }

    /**
     * Refers to a combo box's items. The first call gives the box a model of its own, with the present items. The
     * selection stays if a new list has the same object. Setting the items never writes to a record that the selection
     * is bound to.
     *
     * @param <E> the type of the items
     * @param box the combo box
     * @return its items; writing null leaves none
     */
    public static <E> PropertyRef<List<E>> items(JComboBox<E> box) {
        return ItemsModel.of(requireNonNull(box, "box")).items;
    }

    /**
     * Refers to a list's items, as {@link #items(JComboBox)} does for a combo box.
     *
     * @param <E> the type of the items
     * @param list the list
     * @return its items; writing null leaves none
     */
    public static <E> PropertyRef<List<E>> items(JList<E> list) {
        return ItemsModel.of(requireNonNull(list, "list")).items;
    }

    /**
     * Refers to the selected tab.
     *
     * @param tabs the pane
     * @return its index, or -1 for none; writing null or an index that is not there selects none
     */
    public static PropertyRef<Integer> selectedIndex(JTabbedPane tabs) {
        return new TabRef(tabs);
    }

    /**
     * Refers to a table's first selected row.
     *
     * @param table the table
     * @return its index in the model, or -1 for none; writing null or a row that is not shown selects none
     */
    public static PropertyRef<Integer> selectedIndex(JTable table) {
        return new RowRef(table);
    }

    /**
     * Refers to whether a component is enabled.
     *
     * @param component the component; only a Swing component reports changes, and an AWT component does not
     * @return whether it is enabled
     */
    public static PropertyRef<Boolean> enabled(Component component) {
        return FlagRef.enabled(component);
    }

    /**
     * Refers to whether an action is enabled, and with it each button and menu item that has the action.
     *
     * @param action the action
     * @return whether it is enabled
     */
    public static PropertyRef<Boolean> enabled(Action action) {
        return new ActionRef(action);
    }

    /**
     * Refers to whether a component is visible. A change is reported later, on the event thread.
     *
     * @param component the component
     * @return whether it is visible
     */
    public static PropertyRef<Boolean> visible(Component component) {
        return FlagRef.visible(component);
    }

    /**
     * Refers to whether the mouse is over a component or one of its children. That ends when the component is hidden
     * or removed. The component gets a mouse listener, so its clicks no longer pass to the container behind it.
     *
     * @param component the component
     * @return a read-only reference, which is false until the mouse next enters
     */
    public static PropertyRef<Boolean> hovered(Component component) {
        return Interaction.of(requireNonNull(component, "component")).withMouse().hovered;
    }

    /**
     * Refers to whether the primary mouse button went down on an enabled component or one of its children, and is still
     * down. The component gets a mouse listener, as for {@link #hovered}.
     *
     * @param component the component
     * @return a read-only reference
     */
    public static PropertyRef<Boolean> pressed(Component component) {
        return Interaction.of(requireNonNull(component, "component")).withMouse().pressed;
    }

    /**
     * Refers to whether a component has the keyboard focus.
     *
     * @param component the component
     * @return a read-only reference
     */
    public static PropertyRef<Boolean> focused(Component component) {
        return Interaction.of(requireNonNull(component, "component")).focused;
    }
}
