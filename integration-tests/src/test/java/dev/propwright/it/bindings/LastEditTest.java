package dev.propwright.it.bindings;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwright.BindingMode.TWO_WAY;
import static dev.propwright.it.support.Checks.onEventThread;
import static dev.propwright.it.support.Checks.warningsOf;

import dev.propwright.DataContext;
import dev.propwright.PropertyBinding;
import dev.propwright.PropertyRef;
import dev.propwright.ValueConverter;
import dev.propwright.swing.BeanRefs;
import dev.propwright.swing.SwingRefs;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;

/** When a binding leaves a record, the record gets the edit that was on its way, and nothing else. */
class LastEditTest {
    private final Person first = new Person();
    private final Person next = new Person();
    private final JTextField field = new JTextField();

    @Test
    void closingDeliversWhatWasTyped() throws Exception {
        onEventThread(() -> {
            PropertyBinding binding = SwingRefs.text(field).bind(first.name(), TWO_WAY);
            field.setText("typed");
            binding.close();
            field.setText("too late");
        });
        assertThat(first.getName()).isEqualTo("typed");
    }

    @Test
    void closingDropsWhatWasNotConfirmed() throws Exception {
        JSpinner spinner = new JSpinner();
        onEventThread(() -> {
            PropertyBinding form = PropertyBinding.all(List.of(
                    SwingRefs.committedText(field).bind(first.name(), TWO_WAY),
                    SwingRefs.value(spinner, Integer.class).bind(first.age(), TWO_WAY)));
            field.setText("typed");
            ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField().setText("44");
            form.close();
        });
        assertThat(List.of(first.getName(), first.getAge())).isEqualTo(List.of("", 7));
    }

    @Test
    void aNewBindingIsAChangeOfRecord() throws Exception {
        JSpinner spinner = new JSpinner();
        onEventThread(() -> {
            for (Person shown : List.of(first, next)) {
                SwingRefs.committedText(field).bind(shown.name(), TWO_WAY);
                SwingRefs.value(spinner, Integer.class).bind(shown.age(), TWO_WAY);
                if (shown == first) {
                    field.setText("typed");
                    ((JSpinner.DefaultEditor) spinner.getEditor())
                            .getTextField()
                            .setText("44");
                }
            }
        });
        assertThat(List.of(first.getName(), first.getAge())).isEqualTo(List.of("typed", 44));
        assertThat(List.of(next.getName(), next.getAge())).isEqualTo(List.of("", 7));
        assertThat(field.getText()).isEmpty();
    }

    @Test
    void aListenerThatBindsAnewDoesNotTakeTheEditAway() {
        Person view = new Person();
        view.age().bind(first.age(), TWO_WAY);
        Person.AGE_PROPERTY.listen(view, (target, old, now) -> {
            if (now == 9) {
                view.age().bind(next.age(), TWO_WAY);
            }
        });
        view.setAge(9);
        assertThat(List.of(first.getAge(), next.getAge(), view.getAge())).isEqualTo(List.of(9, 7, 7));
    }

    @Test
    void aListenerThatClearsWritesNothingBack() {
        Person view = new Person();
        first.setAge(30);
        view.age().bind(first.age(), TWO_WAY);
        Person.AGE_PROPERTY.listen(view, (target, old, now) -> Person.AGE_PROPERTY.clear(view));
        view.setAge(9);
        assertThat(first.getAge()).isEqualTo(30);
    }

    @Test
    void whatAComponentCouldNotShowIsNoEdit() throws Exception {
        JSlider slider = new JSlider(0, 100);
        JComboBox<String> combo = new JComboBox<>(new String[] {"other"});
        first.setName("two\nlines");
        first.setAge(120);
        onEventThread(() -> {
            for (Person shown : List.of(first, next)) {
                SwingRefs.text(field).bind(shown.name(), TWO_WAY);
                SwingRefs.selectedItem(combo).bind(shown.name(), TWO_WAY);
                SwingRefs.value(slider).bind(shown.age(), TWO_WAY);
            }
            SwingRefs.value(slider).bind(first.age(), TWO_WAY).close();
        });
        assertThat(List.of(first.getName(), first.getAge())).isEqualTo(List.of("two\nlines", 120));
    }

    /** A bean whose getter gives a copy. */
    public static class Basket {
        private List<?> items = List.of();

        public List<?> getItems() {
            return new ArrayList<>(items);
        }

        public void setItems(List<?> items) {
            this.items = items;
        }
    }

    @Test
    @SuppressWarnings("unchecked")
    void norIsTheCopyThatAGetterMakes() {
        JPanel form = new JPanel();
        List<String> items = List.of("tea");
        List<FormTest.Cell> cells = List.of(new FormTest.Cell(), new FormTest.Cell());
        Basket basket = new Basket();
        PropertyRef<?> shown = BeanRefs.of(basket, "items", List.class);
        cells.forEach(cell -> cell.setValue(items));
        DataContext.set(form, cells.get(0));
        PropertyBinding binding = ((PropertyRef<Object>) shown)
                .bind(DataContext.of(form, FormTest.Cell.class).then(FormTest.Cell.VALUE_PROPERTY), TWO_WAY);
        DataContext.set(form, cells.get(1));
        binding.close();
        cells.forEach(cell -> assertThat(cell.getValue()).isSameInstanceAs(items));
        assertThat(basket.getItems()).isEqualTo(items);
    }

    @Test
    void norIsWhatItHeldWhenTheFirstValueWasRefused() throws Exception {
        JPanel form = new JPanel();
        ValueConverter<String, String> initial = ValueConverter.of(name -> name.substring(0, 1), text -> text);
        field.setText("left over");
        next.setName("next");
        DataContext.set(form, first);
        warningsOf(() -> {
            onEventThread(
                    () -> SwingRefs.text(field)
                            .bind(
                                    DataContext.of(form, Person.class)
                                            .then(Person.NAME_PROPERTY)
                                            .convert(initial),
                                    TWO_WAY),
                    () -> DataContext.set(form, next));
            return null;
        });
        assertThat(List.of(first.getName(), field.getText())).isEqualTo(List.of("", "n"));
    }
}
