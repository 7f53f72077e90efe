package dev.propwright.it.forms;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwright.BindingMode.TWO_WAY;
import static dev.propwright.BindingMode.TWO_WAY_EXPLICIT;
import static dev.propwright.it.support.Checks.onEventThread;

import dev.propwright.BindingMode;
import dev.propwright.DataContext;
import dev.propwright.PropertyBinding;
import dev.propwright.PropertyRef;
import dev.propwright.ValueConverter;
import dev.propwright.ValueOrigin;
import dev.propwright.it.support.Checks;
import dev.propwright.it.support.Log;
import dev.propwright.swing.BeanRefs;
import dev.propwright.swing.SwingRefs;
import java.awt.EventQueue;
import java.awt.SecondaryLoop;
import java.awt.Toolkit;
import java.beans.PropertyChangeListener;
import java.beans.PropertyChangeSupport;
import java.beans.PropertyVetoException;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import javax.swing.SpinnerNumberModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A save writes only what was edited, and all of that or nothing. */
class SaveTest {
    private final Span span = new Span();
    private final JTextField low = new JTextField();
    private final JTextField high = new JTextField();
    private final JTextField capped = new JTextField();
    private PropertyBinding form;

    private static PropertyBinding bind(JTextField field, PropertyRef<Integer> source, BindingMode mode) {
        return SwingRefs.text(field).bind(source.convert(Editor.number()), mode);
    }

    private void open(BindingMode mode, long order) {
        List<PropertyBinding> parts = new ArrayList<>(List.of(
                bind(low, Span.LOW_PROPERTY.of(span), mode),
                PropertyBinding.all(List.of(bind(high, Span.HIGH_PROPERTY.of(span), mode))),
                bind(capped, Span.CAPPED_PROPERTY.of(span), mode)));
        Collections.rotate(parts, (int) order);
        if (order >= 3) {
            Collections.reverse(parts);
        }
        form = PropertyBinding.all(parts);
    }

    private void type(String... texts) {
        low.setText(texts[0]);
        high.setText(texts[1]);
        capped.setText(texts[2]);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void theOrderOfThePartsNeverMatters(int order) throws Exception {
        onEventThread(() -> {
            open(TWO_WAY_EXPLICIT, order);
            type("10", "20", "15");
            form.updateSource();
            assertThat(form.error().get()).isNull();
            assertThat(span.numbers()).isEqualTo(List.of(10, 20, 15));

            type("18", "12", "11");
            form.updateSource();
            assertThat(form.problem().get()).startsWith("must not be");
            assertThat(span.numbers()).isEqualTo(List.of(10, 20, 15));
            assertThat(low.getText() + high.getText() + capped.getText()).isEqualTo("181211");
        });
    }

    @Test
    void aRefusedSaveLeavesEvenTheOrigins() throws Exception {
        onEventThread(() -> {
            open(TWO_WAY_EXPLICIT, 0);
            type("3", "2", "1");
            form.updateSource();
        });

        assertThat(span.numbers()).isEqualTo(List.of(1, 5, 0));
        assertThat(Span.LOW_PROPERTY.origin(span)).isEqualTo(ValueOrigin.DEFAULT);
        assertThat(form.edited().get()).isTrue();
    }

    @Test
    void whatWasOnlyShownIsNotWritten() throws Exception {
        JTextField weight = new JTextField();
        JComboBox<String> note = new JComboBox<>(new String[] {"offered"});
        JSpinner spinner = new JSpinner(new SpinnerNumberModel(0.0, 0.0, 9.0, 1.0));
        span.setNote("not offered");
        onEventThread(() -> {
            ValueConverter<Double, String> number =
                    ValueConverter.number(Double.class, NumberFormat.getInstance(Locale.US));
            form = PropertyBinding.all(List.of(
                    SwingRefs.text(weight).bind(Span.WEIGHT_PROPERTY.of(span).convert(number), TWO_WAY_EXPLICIT),
                    SwingRefs.value(spinner, Double.class).bind(Span.WEIGHT_PROPERTY.of(span), TWO_WAY),
                    SwingRefs.selectedItem(note).bind(Span.NOTE_PROPERTY.of(span), TWO_WAY_EXPLICIT)));
            // As on losing the focus.
            SwingEditors.commit(SwingEditors.fieldOf(spinner));
            form.updateSource();
        });

        assertThat(List.of(span.getWeight(), span.getNote())).containsExactly(1.23456, "not offered");
    }

    @Test
    void aProblemFollowsTheTypingAsFarAsStaticValidatorsTell() throws Exception {
        JLabel message = new JLabel();
        Log log = new Log();
        onEventThread(() -> {
            open(TWO_WAY_EXPLICIT, 0);
            SwingRefs.text(message).follow(form.problem());
        });

        for (String text : List.of("-2", "x", "", "9", "1")) {
            onEventThread(() -> low.setText(text));
            log.add(message.getText() + " " + form.edited().get());
        }

        log.expect(
                "must not be negative true",
                "\"x\" is not a number true",
                "must not be empty true",
                "null true",
                "null false");
    }

    @Test
    void aRefusedTwoWayEditIsTriedAgainWhenItsRecordChanges() throws Exception {
        onEventThread(() -> open(TWO_WAY, 0), () -> low.setText("10"));
        assertThat(form.problem().get()).isEqualTo("must not be above the end");

        onEventThread(() -> high.setText("20"));

        assertThat(span.numbers()).isEqualTo(List.of(10, 20, 0));
        assertThat(form.problem().get()).isNull();
    }

    /** A hand-written record. */
    public static class Booking {
        private final PropertyChangeSupport changes = new PropertyChangeSupport(this);
        private int guests = 1;
        private int beds = 2;

        public void addPropertyChangeListener(PropertyChangeListener listener) {
            changes.addPropertyChangeListener(listener);
        }

        public int getGuests() {
            return guests;
        }

        public void setGuests(int wanted) throws PropertyVetoException {
            if (wanted > beds) {
                throw new PropertyVetoException("needs more beds", null);
            }
            guests = wanted;
            changes.firePropertyChange("guests", null, null);
        }

        public int getBeds() {
            return beds;
        }

        public void setBeds(int wanted) {
            beds = wanted;
            changes.firePropertyChange("beds", null, null);
        }
    }

    @Test
    void theSameHoldsForAJavaBean() throws Exception {
        Booking booking = new Booking();
        onEventThread(() -> {
            form = PropertyBinding.all(List.of(
                    bind(low, BeanRefs.of(booking, "guests", Integer.class), TWO_WAY),
                    bind(high, BeanRefs.of(booking, "beds", Integer.class), TWO_WAY_EXPLICIT)));
            type("9", "3", "");
            form.updateSource();
        });
        assertThat(booking.getGuests() + " " + booking.getBeds() + " "
                        + form.problem().get())
                .isEqualTo("1 2 needs more beds");

        onEventThread(() -> booking.setBeds(9));

        assertThat(booking.getGuests()).isEqualTo(9);
    }

    @ParameterizedTest
    @EnumSource(names = {"TWO_WAY", "TWO_WAY_EXPLICIT"})
    void aTextThatASpinnerRefusesIsAProblem(BindingMode mode) throws Exception {
        JSpinner spinner = new JSpinner(new SpinnerNumberModel(0, 0, 50, 1));
        onEventThread(
                () -> form = SwingRefs.value(spinner, Integer.class).bind(Span.HIGH_PROPERTY.of(span), mode),
                () -> SwingEditors.fieldOf(spinner).setText("70"));
        assertThat(form.problem().get()).isEqualTo("\"70\" is out of range");

        onEventThread(form::updateSource);
        assertThat(form.error().get()).hasMessageThat().contains("70");

        onEventThread(() -> SwingEditors.fieldOf(spinner).setText("5"));
        assertThat(form.error().get()).isNull();
        assertThat(span.getHigh()).isEqualTo(5);
    }

    @Test
    void aListenersExceptionIsNoRefusal() throws Exception {
        Span.LOW_PROPERTY.listen(span, (target, old, now) -> {
            throw new ArithmeticException("disk");
        });
        onEventThread(() -> {
            open(TWO_WAY_EXPLICIT, 0);
            type("2", "3", "1");
            Checks.fails(ArithmeticException.class, form::updateSource, "disk");
        });

        assertThat(span.numbers()).isEqualTo(List.of(2, 3, 1));
        assertThat(form.edited().get()).isFalse();
    }

    @Test
    void theFormFollowsItsRecordUnderADialogThatTheSaveHasOpened() throws Exception {
        Log log = new Log();
        Span.LOW_PROPERTY.listen(span, (target, old, now) -> {
            SecondaryLoop dialog =
                    Toolkit.getDefaultToolkit().getSystemEventQueue().createSecondaryLoop();
            EventQueue.invokeLater(() -> {
                span.setCapped(4);
                log.add(capped.getText());
                dialog.exit();
            });
            dialog.enter();
        });

        onEventThread(() -> open(TWO_WAY_EXPLICIT, 0), () -> low.setText("2"), () -> form.updateSource());

        log.expect("4");
    }

    @Test
    void savingCostsTheSameForEachFieldHoweverManyThereAre() throws Exception {
        long[] bytes = new long[2];
        onEventThread(() -> bytes[0] = bytesPerField(100), () -> bytes[1] = bytesPerField(1000));

        assertThat(bytes[1]).isAtMost(2 * bytes[0]);
    }

    private static long bytesPerField(int count) {
        List<Span> spans = Stream.generate(Span::new).limit(count).toList();
        List<JTextField> fields = Stream.generate(JTextField::new).limit(count).toList();
        PropertyBinding all = PropertyBinding.all(IntStream.range(0, count)
                .mapToObj(i -> bind(fields.get(i), Span.HIGH_PROPERTY.of(spans.get(i)), TWO_WAY_EXPLICIT))
                .toList());
        JButton save = new JButton();
        SwingRefs.enabled(save).follow(all.edited());
        SwingRefs.text(save).follow(all.problem());
        fields.forEach(field -> field.setText("7"));
        fields.forEach(DataContext::commitEdits);
        assertThat(save.isEnabled()).isTrue();

        long bytes = Checks.bytesOf(all::updateSource);

        assertThat(spans.stream().map(Span::getHigh).distinct().toList()).containsExactly(7);
        assertThat(save.isEnabled()).isFalse();
        return bytes / count;
    }
}
