package dev.propwright.it.bindings;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwright.it.support.Checks.fails;
import static dev.propwright.it.support.Checks.onEventThread;
import static dev.propwright.it.support.Checks.warningsOf;

import dev.propwright.BindingMode;
import dev.propwright.DataContext;
import dev.propwright.PropertyRef;
import dev.propwright.it.support.Log;
import dev.propwright.swing.BeanRefs;
import dev.propwright.swing.SwingRefs;
import java.awt.EventQueue;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;

class SwingRefsTest {
    private final Person person = new Person();
    private final JTextField field = new JTextField();

    @Test
    void aModelSeesOnlyCompleteEditsAndTheCaretStays() throws Exception {
        Log log = new Log();
        person.setName("!AC");
        Person.NAME_PROPERTY.listen(person, log.listener("name"));
        onEventThread(() -> SwingRefs.text(field).bind(person.name(), BindingMode.TWO_WAY), () -> {
            field.setCaretPosition(2);
            field.replaceSelection("b");
        });
        assertThat(field.getText()).isEqualTo("!ABC");
        assertThat(field.getCaretPosition()).isEqualTo(3);
        onEventThread(() -> field.setText("other"));
        log.expect("name !AC>!ABC", "name !ABC>other");
    }

    @Test
    void refusedTextStaysAndSoDoesTheCaret() throws Exception {
        person.setAge(12);
        List<String> warnings = warningsOf(() -> {
            onEventThread(
                    () -> SwingRefs.text(field)
                            .bind(person.age().convert(BindingRulesTest.AS_TEXT), BindingMode.TWO_WAY),
                    () -> {
                        field.setCaretPosition(1);
                        field.replaceSelection("x");
                    });
            return null;
        });
        assertThat(warnings).isEmpty();
        assertThat(List.of(field.getText(), field.getCaretPosition(), person.getAge()))
                .containsExactly("1x2", 2, 12)
                .inOrder();
    }

    @Test
    void aNewContextNeverGetsTheOldModelsValues() throws Exception {
        JPanel form = new JPanel();
        JSlider slider = new JSlider(0, 200);
        Person other = new Person();
        person.setName("old");
        person.setAge(120);
        other.setOldest(50);
        onEventThread(
                () -> {
                    form.add(field);
                    form.add(slider);
                    PropertyRef<Person> context = DataContext.of(slider, Person.class);
                    DataContext.set(form, person);
                    BeanRefs.of(slider, "maximum", int.class).bind(context.then(Person.OLDEST_PROPERTY));
                    SwingRefs.value(slider).bind(context.then(Person.AGE_PROPERTY), BindingMode.TWO_WAY);
                    SwingRefs.text(field)
                            .bind(DataContext.of(field, Person.class).then(Person.NAME_PROPERTY), BindingMode.TWO_WAY);
                },
                () -> {
                    field.setText("typed");
                    DataContext.set(form, other);
                });
        assertThat(List.of(other.getName(), other.getAge(), person.getAge(), slider.getValue()))
                .containsExactly("", 7, 120, 7)
                .inOrder();
        assertThat(DataContext.of(field, String.class).get()).isNull();
    }

    @Test
    void eachStockPropertyIsASourceAndATarget() throws Exception {
        String[] items = {"a", "b"};
        both(() -> SwingRefs.selected(new JCheckBox()), true, false);
        both(() -> SwingRefs.value(new JSlider()), 1, 2);
        both(() -> SwingRefs.value(new JProgressBar()), 1, 2);
        both(() -> SwingRefs.value(new JSpinner()), 1, 2);
        both(() -> SwingRefs.selectedItem(new JComboBox<>(items)), "b", null);
        both(() -> SwingRefs.selectedItem(new JList<>(items)), "b", null);
        both(() -> SwingRefs.enabled(new JButton()), false, true);
        both(() -> SwingRefs.visible(new JButton()), false, true);
        both(() -> SwingRefs.text(new JLabel()), "a", "b");
        both(() -> SwingRefs.text(new JTextArea()), "a", "b");
    }

    private static <T> void both(Supplier<PropertyRef<T>> maker, T first, T second) throws Exception {
        PropertyRef<T> source = maker.get();
        PropertyRef<T> target = maker.get();
        onEventThread(() -> target.bind(source, BindingMode.TWO_WAY), () -> source.set(first));
        assertThat(target.get()).isEqualTo(first);
        onEventThread(() -> target.set(second));
        assertThat(source.get()).isEqualTo(second);
    }

    @Test
    void aNewBindingReplacesTheOldThroughAnyReference() {
        JLabel label = new JLabel();
        SwingRefs.text(label).bind(person.name());
        BeanRefs.of(label, "text", String.class).bind(new Person().name());
        person.setName("old source");
        assertThat(label.getText()).isEmpty();
    }

    @Test
    void aWrongNameOrTypeListsTheProperties() {
        fails(
                IllegalArgumentException.class,
                () -> BeanRefs.of(person, "nmae", String.class),
                "nmae",
                "name (String)",
                "age (int)");
        fails(IllegalArgumentException.class, () -> BeanRefs.of(person, "age", String.class), "age (int)");
    }

    @Test
    void aWorkersChangesReachTheEventThreadMerged() throws Exception {
        Person view = new Person();
        Log log = new Log();
        onEventThread(() -> {
            view.age().bind(person.age());
            Person.AGE_PROPERTY.listen(view, (target, old, now) -> log.add(now + " " + EventQueue.isDispatchThread()));
            CompletableFuture.runAsync(() -> IntStream.rangeClosed(1, 100).forEach(person::setAge))
                    .join();
        });
        log.expect("100 true");
    }
}
