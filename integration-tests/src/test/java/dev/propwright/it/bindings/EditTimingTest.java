package dev.propwright.it.bindings;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwright.BindingMode.TWO_WAY;
import static dev.propwright.BindingMode.TWO_WAY_EXPLICIT;
import static dev.propwright.it.support.Checks.onEventThread;

import dev.propwright.DataContext;
import dev.propwright.PropertyBinding;
import dev.propwright.PropertyRef;
import dev.propwright.it.support.Log;
import dev.propwright.swing.SwingRefs;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.InputMethodEvent;
import java.text.AttributedString;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JTextPane;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What counts as an edit, and when the model has it. */
class EditTimingTest {
    private final Person person = new Person();
    private final JTextField field = new JTextField();
    private final Log log = new Log();

    /** A text area that can be handed an input method's event without a display. */
    private static final class Composing extends JTextArea {
        void compose(String text, int committed) {
            processInputMethodEvent(new InputMethodEvent(
                    this,
                    InputMethodEvent.INPUT_METHOD_TEXT_CHANGED,
                    new AttributedString(text).getIterator(),
                    committed,
                    null,
                    null));
        }
    }

    private void bindField(boolean committed) {
        (committed ? SwingRefs.committedText(field) : SwingRefs.text(field)).bind(person.name(), TWO_WAY);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theActionSeesTheEdit(boolean committed) throws Exception {
        onEventThread(() -> {
            bindField(committed);
            field.addActionListener(event -> log.add(person.getName()));
            field.setText("typed");
            field.postActionEvent();
        });
        log.expect("typed");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anOlderFocusListenerSeesTheEdit(boolean committed) throws Exception {
        onEventThread(() -> {
            field.addFocusListener(new FocusAdapter() {
                @Override
                public void focusLost(FocusEvent event) {
                    log.add(person.getName());
                }
            });
            bindField(committed);
            field.setText("typed");
            Stream.of(field.getFocusListeners())
                    .forEach(listener -> listener.focusLost(new FocusEvent(field, FocusEvent.FOCUS_LOST)));
        });
        log.expect("typed");
    }

    @Test
    void composedTextIsNoEditUntilItIsCommitted() throws Exception {
        Composing area = new Composing();
        onEventThread(() -> SwingRefs.text(area).bind(person.name(), TWO_WAY), () -> area.compose("ni", 0));
        assertThat(List.of(area.getText(), person.getName())).isEqualTo(List.of("ni", ""));
        onEventThread(() -> area.compose("hao", 3));
        assertThat(person.getName()).isEqualTo("hao");
    }

    @Test
    void formattingIsAnEdit() throws Exception {
        JTextPane pane = new JTextPane();
        SimpleAttributeSet italic = new SimpleAttributeSet();
        StyleConstants.setItalic(italic, true);
        person.setName("<p>word</p>");
        onEventThread(
                () -> {
                    pane.setContentType("text/html");
                    SwingRefs.text(pane).bind(person.name(), TWO_WAY);
                },
                () -> pane.getStyledDocument()
                        .setCharacterAttributes(0, pane.getDocument().getLength(), italic, false));
        assertThat(person.getName()).contains("<i>word</i>");
    }

    @Test
    void aFormOverAListSavesRevertsAndReportsItsFirstError() throws Exception {
        JList<Person> people = new JList<>(new Person[] {new Person(), person});
        JPanel form = new JPanel();
        JTextField age = new JTextField();
        onEventThread(() -> {
            DataContext.bind(form, SwingRefs.selectedItem(people));
            PropertyRef<Person> shown = DataContext.of(form, Person.class);
            people.setSelectedIndex(1);
            PropertyBinding all = PropertyBinding.all(List.of(
                    SwingRefs.text(field).bind(shown.then(Person.NAME_PROPERTY), TWO_WAY_EXPLICIT),
                    SwingRefs.text(age)
                            .bind(
                                    shown.then(Person.AGE_PROPERTY).convert(BindingRulesTest.AS_TEXT),
                                    TWO_WAY_EXPLICIT)));
            field.setText("saved");
            age.setText("x");
            all.updateSource();
            assertThat(all.error().get()).isInstanceOf(NumberFormatException.class);
            field.setText("dropped");
            all.updateTarget();
            assertThat(all.error().get()).isNull();
        });
        assertThat(List.of(person.getName(), field.getText(), age.getText())).isEqualTo(List.of("", "", "7"));
    }
}
