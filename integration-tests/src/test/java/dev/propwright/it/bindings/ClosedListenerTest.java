package dev.propwright.it.bindings;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwright.BindingMode.TWO_WAY;
import static dev.propwright.BindingMode.TWO_WAY_EXPLICIT;
import static dev.propwright.it.support.Checks.onEventThread;

import dev.propwright.PropertyBinding;
import dev.propwright.PropertyRef;
import dev.propwright.Registration;
import dev.propwright.it.support.Log;
import dev.propwright.it.support.OnFxThread;
import dev.propwright.javafx.FxRefs;
import dev.propwright.swing.SwingRefs;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.event.ActionEvent;
import javafx.scene.control.TextField;
import javax.swing.Action;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.DefaultEditorKit;
import org.junit.jupiter.api.Test;

/** What is closed during a change takes no further part in it, though a toolkit still calls a listener that is removed. */
class ClosedListenerTest {
    private final Person person = new Person();
    private final Log log = new Log();

    /** Whichever of two listeners runs first closes both. */
    private void expectOneCall(PropertyRef<?> ref, Runnable change) {
        List<Registration> both = new ArrayList<>();
        Runnable listener = () -> {
            log.add(ref);
            both.forEach(Registration::close);
        };
        both.add(ref.onChange(listener));
        both.add(ref.onChange(listener));
        change.run();
        log.expect(ref.toString());
    }

    private <T> void expectOneCallOnSetting(PropertyRef<T> ref, T value) {
        expectOneCall(ref, () -> ref.set(value));
    }

    @Test
    void onAReferenceOfSwing() throws Exception {
        onEventThread(() -> {
            Action action = new DefaultEditorKit.BeepAction();
            JSlider slider = new JSlider();
            expectOneCallOnSetting(SwingRefs.enabled(action), false);
            expectOneCallOnSetting(SwingRefs.text(new JLabel()), "text");
            expectOneCallOnSetting(SwingRefs.selected(new JCheckBox()), true);
            expectOneCallOnSetting(SwingRefs.value(slider), 1);
            expectOneCallOnSetting(SwingRefs.items(new JList<String>()), List.of("item"));
            expectOneCall(SwingRefs.value(slider).map(String::valueOf), () -> slider.setValue(2));
        });
    }

    @Test
    void onAReferenceOfJavaFx() throws Throwable {
        OnFxThread.run(() -> {
            TextField field = new TextField();
            expectOneCallOnSetting(FxRefs.of(new SimpleStringProperty()), "text");
            expectOneCall(FxRefs.committedText(field), () -> {
                field.setText("text");
                field.fireEvent(new ActionEvent());
            });
        });
    }

    @Test
    void onTheStatusOfABindingOrAForm() {
        JSlider slider = new JSlider(-9, 9);
        PropertyBinding binding = SwingRefs.value(slider).bind(person.age(), TWO_WAY_EXPLICIT);
        for (PropertyBinding status : List.of(binding, PropertyBinding.all(List.of(binding)))) {
            expectOneCall(status.edited(), () -> slider.setValue(1));
            expectOneCall(status.problem(), () -> slider.setValue(-1));
            expectOneCall(status.error(), status::updateSource);
            status.updateTarget();
        }
    }

    @Test
    void aBindingThatIsReplacedDoesNotPassItsRecordsValueToTheNextRecord() {
        Person next = new Person();
        next.setAge(20);
        JSlider slider = new JSlider();
        SwingRefs.value(slider).bind(person.age(), TWO_WAY);
        slider.addChangeListener(event -> {
            if (slider.getValue() == person.getAge()) {
                SwingRefs.value(slider).bind(next.age(), TWO_WAY);
            }
        });

        slider.setMaximum(50);

        assertThat(List.of(person.getAge(), next.getAge(), slider.getValue())).isEqualTo(List.of(7, 20, 20));
    }

    @Test
    void aBindingThatIsClosedWhileTheUserTypesLeavesNoActionListener() throws Exception {
        JTextField field = new JTextField();
        onEventThread(() -> {
            PropertyBinding binding = SwingRefs.committedText(field).follow(person.name());
            field.getDocument().addDocumentListener(new DocumentListener() {
                @Override
                public void insertUpdate(DocumentEvent event) {
                    binding.close();
                }

                @Override
                public void removeUpdate(DocumentEvent event) {}

                @Override
                public void changedUpdate(DocumentEvent event) {}
            });
            field.setText("typed");
        });

        assertThat(field.getActionListeners()).isEmpty();
    }
}
