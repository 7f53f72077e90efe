package dev.propwright.it.forms;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwright.BindingMode.TWO_WAY;
import static dev.propwright.it.support.Checks.onEventThread;

import dev.propwright.BindingMode;
import dev.propwright.DataContext;
import dev.propwright.PropertyBinding;
import dev.propwright.PropertyRef;
import dev.propwright.ValueConverter;
import dev.propwright.it.support.Checks;
import dev.propwright.it.support.Log;
import dev.propwright.it.support.OnFxThread;
import dev.propwright.javafx.FxRefs;
import dev.propwright.swing.SwingRefs;
import java.awt.EventQueue;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.control.RadioButton;
import javafx.scene.control.Spinner;
import javafx.scene.control.ToggleGroup;
import javax.swing.ButtonGroup;
import javax.swing.DefaultListModel;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.JRadioButton;
import javax.swing.JSlider;
import javax.swing.JTable;
import javax.swing.RowFilter;
import javax.swing.table.TableModel;
import javax.swing.table.TableRowSorter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What components do by themselves, and what only looks like it. */
class OwnDoingTest {
    private final Span span = new Span();

    @Test
    void aSliderThatSnapsToNewTicksWritesNothing() throws Exception {
        onEventThread(() -> {
            span.setHigh(41);
            JSlider slider = new JSlider();
            SwingRefs.value(slider).bind(Span.HIGH_PROPERTY.of(span), TWO_WAY);
            slider.setSnapToTicks(true);
            slider.setMajorTickSpacing(10);
            assertThat(List.of(slider.getValue(), span.getHigh()))
                    .containsExactly(40, 41)
                    .inOrder();

            slider.setMinorTickSpacing(5);
            slider.setValue(45);
            assertThat(span.getHigh()).isEqualTo(45);
        });
    }

    @Test
    void aChoiceRightAfterARefillIsAnEditAtOnce() throws Exception {
        JComboBox<Integer> box = new JComboBox<>();
        onEventThread(() -> {
            SwingRefs.selectedItem(box).bind(Span.HIGH_PROPERTY.of(span), TWO_WAY);
            List.of(2, 3).forEach(box::addItem);
            assertThat(span.getHigh()).isEqualTo(5);
            for (int choice : List.of(2, 3, 2)) {
                box.setSelectedItem(choice);
                assertThat(span.getHigh()).isEqualTo(choice);
            }
        });
    }

    @Test
    void aFilterThatHidesTheSelectedRowWritesNothing() throws Exception {
        JTable table = new JTable(9, 1);
        TableRowSorter<TableModel> sorter = new TableRowSorter<>(table.getModel());
        table.setRowSorter(sorter);

        onEventThread(
                () -> SwingRefs.selectedIndex(table).bind(Span.HIGH_PROPERTY.of(span), TWO_WAY),
                () -> sorter.setRowFilter(RowFilter.regexFilter("nothing")),
                () -> sorter.setRowFilter(null));

        assertThat(List.of(span.getHigh(), table.getSelectedRow())).containsExactly(5, 5);
    }

    @Test
    void aListReportsAnEqualRecordAndAReplacedOne() throws Exception {
        record Part(int number) {}
        List<Part> parts = List.of(new Part(0), new Part(0), new Part(0));
        DefaultListModel<Part> model = new DefaultListModel<>();
        model.addAll(parts.subList(0, 2));
        JList<Part> list = new JList<>(model);
        FormScript.Cell form = new FormScript.Cell();
        PropertyRef<Part> shown = DataContext.of(form, Part.class);

        onEventThread(() -> {
            list.setSelectedIndex(0);
            DataContext.bind(form, SwingRefs.selectedItem(list));
            list.setSelectedIndex(1);
            assertThat(shown.get()).isSameInstanceAs(parts.get(1));
            model.set(1, parts.get(2));
            assertThat(shown.get()).isSameInstanceAs(parts.get(2));
        });
    }

    private ValueConverter<Integer, Boolean> keepsOnDeselection(int number) {
        return ValueConverter.of(now -> now == number, selected -> selected ? number : span.getHigh());
    }

    @ParameterizedTest
    @EnumSource(names = {"TWO_WAY", "TWO_WAY_EXPLICIT"})
    void radioButtonsMayKeepTheValueOnDeselection(BindingMode mode) throws Throwable {
        ButtonGroup group = new ButtonGroup();
        List<JRadioButton> buttons = Stream.generate(JRadioButton::new).limit(3).toList();
        onEventThread(() -> {
            buttons.forEach(group::add);
            PropertyBinding form = PropertyBinding.all(IntStream.range(0, 3)
                    .mapToObj(i -> SwingRefs.selected(buttons.get(i))
                            .bind(Span.HIGH_PROPERTY.of(span).convert(keepsOnDeselection(4 + i)), mode))
                    .toList());
            buttons.get(0).doClick(0);
            form.updateSource();
            form.close();
        });
        assertThat(span.getHigh()).isEqualTo(4);
        assertThat(buttons.get(0).isSelected()).isTrue();

        OnFxThread.run(() -> {
            ToggleGroup toggles = new ToggleGroup();
            List<RadioButton> radios =
                    Stream.generate(RadioButton::new).limit(3).toList();
            toggles.getToggles().addAll(radios);
            PropertyBinding form = PropertyBinding.all(IntStream.range(0, 3)
                    .mapToObj(i -> FxRefs.of(radios.get(i).selectedProperty())
                            .bind(Span.HIGH_PROPERTY.of(span).convert(keepsOnDeselection(4 + i)), mode))
                    .toList());
            radios.get(2).fire();
            form.updateSource();
            assertThat(toggles.getSelectedToggle()).isSameInstanceAs(radios.get(2));
        });
        assertThat(span.getHigh()).isEqualTo(6);
    }

    @Test
    void aJavaFxSpinnerNeitherRoundsNorPassesOnWhatItClamps() throws Throwable {
        Log log = new Log();
        Span.WEIGHT_PROPERTY.listen(span, log.listener("weight"));
        OnFxThread.run(() -> {
            Spinner<Double> spinner = new Spinner<>(0.0, 50.0, 0.0);
            spinner.setEditable(true);
            PropertyBinding binding = FxRefs.value(spinner).bind(Span.WEIGHT_PROPERTY.of(span), TWO_WAY);
            spinner.commitValue();
            spinner.getEditor().setText("70");
            assertThat(binding.problem().get()).isEqualTo("\"70\" is out of range");
            spinner.commitValue();
            assertThat(binding.problem().get()).isNull();
        });

        log.expect("weight 1.23456>50.0");
    }

    @Test
    void theSourceKeepsAViewAliveUntilItsBindingIsClosed() {
        DoubleProperty knob = new SimpleDoubleProperty();
        WeakReference<PropertyBinding> binding =
                new WeakReference<>(FxRefs.of(knob.asObject()).bind(Span.WEIGHT_PROPERTY.of(span), TWO_WAY));

        Checks.collectGarbage();
        span.setWeight(8);
        assertThat(knob.get()).isEqualTo(8);

        binding.get().close();
        Checks.isCollected(binding::get);
    }

    @Test
    void eachKindOfJavaFxNumberBinds() {
        DoubleProperty number = new SimpleDoubleProperty(2.5);

        assertThat(List.of(
                        FxRefs.ofDouble(number).get(),
                        FxRefs.ofFloat(number).get(),
                        FxRefs.ofLong(number).get(),
                        FxRefs.ofInteger(number).get()))
                .isEqualTo(List.of(2.5, 2.5f, 2L, 2));
        assertThat(FxRefs.ofDouble(number.add(1)).isWritable()).isFalse();
    }

    @Test
    void aRefusedEditDoesNotMakeItsRecordKeepTheField() {
        Checks.isCollected(() -> CompletableFuture.supplyAsync(
                        () -> {
                            JSlider slider = new JSlider();
                            PropertyBinding binding = SwingRefs.value(slider).bind(Span.LOW_PROPERTY.of(span), TWO_WAY);
                            slider.setValue(90);
                            assertThat(binding.problem().get()).isNotNull();
                            return slider;
                        },
                        EventQueue::invokeLater)
                .join());
    }
}
