package dev.propwright.it.forms;

import static dev.propwright.it.forms.Editor.upTo;

import dev.propwright.BindingMode;
import dev.propwright.PropertyRef;
import dev.propwright.ValueConverter;
import dev.propwright.javafx.FxRefs;
import java.time.LocalDate;
import java.util.List;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.FXCollections;
import javafx.event.ActionEvent;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.SpinnerValueFactory.IntegerSpinnerValueFactory;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.HBox;
import javafx.util.StringConverter;
import javafx.util.converter.IntegerStringConverter;

/** JavaFX's controls, and one that is made of them by hand. */
final class FxEditors {
    private FxEditors() {}

    static final class Counter extends HBox {
        final IntegerProperty count = new SimpleIntegerProperty(this, "count");
        final TextField field = new TextField();

        Counter() {
            getChildren().add(field);
            FxRefs.committedText(field).bind(FxRefs.ofInteger(count).convert(Editor.number()), BindingMode.TWO_WAY);
        }
    }

    static List<Editor> all() {
        TextField text = new TextField();
        TextField committed = new TextField();
        TextField formatted = new TextField();
        Counter counter = new Counter();
        Slider slider = new Slider(0, 4, 0);
        ChoiceBox<Integer> choice = new ChoiceBox<>(FXCollections.observableArrayList(upTo(4)));
        return List.of(
                Editor.ofText("text", text, FxRefs.of(text.textProperty())).choosing(value -> text.setText("" + value)),
                Editor.ofText("committed", committed, FxRefs.committedText(committed))
                        .typing(committed::setText, () -> committed.fireEvent(new ActionEvent())),
                new Editor(
                                "formatter",
                                formatted,
                                FxRefs.value(formatted, new TextFormatter<>(new IntegerStringConverter()))::bind,
                                formatted::getText)
                        .typing(
                                typed -> formatted.replaceText(0, formatted.getLength(), typed),
                                formatted::commitValue),
                new Editor("counter", counter, FxRefs.ofInteger(counter.count)::bind, counter.field::getText)
                        .typing(counter.field::setText, () -> counter.field.fireEvent(new ActionEvent()))
                        .composite(),
                Editor.of("slider", slider, FxRefs.ofInteger(slider.valueProperty()))
                        .choosing(slider::setValue)
                        .refilling(slider::setMax),
                Editor.of("choice", choice, FxRefs.of(choice.valueProperty()))
                        .choosing(value -> choice.getSelectionModel().select(value))
                        .refilling(
                                limit -> choice.getItems().setAll(upTo(limit)),
                                limit -> choice.setItems(FXCollections.observableArrayList(upTo(limit)))),
                combo(false),
                combo(true),
                spinner(),
                datePicker());
    }

    private static Editor combo(boolean isEditable) {
        ComboBox<Integer> box = new ComboBox<>(FXCollections.observableArrayList(upTo(4)));
        box.setEditable(isEditable);
        box.setConverter(new IntegerStringConverter());
        PropertyRef<Integer> ref = FxRefs.of(box.valueProperty());
        Editor editor = isEditable
                ? new Editor("editable combo", box, ref::bind, box.getEditor()::getText)
                        .typing(box.getEditor()::setText, box::commitValue)
                : Editor.of("combo", box, ref)
                        .choosing(value -> box.getSelectionModel().select(value));
        return editor.refilling(
                limit -> box.getItems().setAll(upTo(limit)),
                limit -> box.setItems(FXCollections.observableArrayList(upTo(limit))),
                limit -> {
                    while (!box.getItems().isEmpty()) {
                        box.getItems().remove(0);
                    }
                    upTo(limit).forEach(box.getItems()::add);
                });
    }

    private static Editor spinner() {
        Spinner<Integer> spinner = new Spinner<>(0, 4, 0);
        spinner.setEditable(true);
        return new Editor("spinner", spinner, FxRefs.value(spinner)::bind, spinner.getEditor()::getText)
                .typing(spinner.getEditor()::setText, spinner::commitValue)
                .refilling(
                        limit -> ((IntegerSpinnerValueFactory) spinner.getValueFactory()).setMax(limit),
                        limit -> spinner.setValueFactory(new IntegerSpinnerValueFactory(0, limit)));
    }

    private static Editor datePicker() {
        DatePicker picker = new DatePicker();
        picker.setConverter(new StringConverter<>() {
            @Override
            public String toString(LocalDate day) {
                return day == null ? "" : "" + day.toEpochDay();
            }

            @Override
            public LocalDate fromString(String text) {
                return text.isEmpty() ? null : LocalDate.ofEpochDay(Long.parseLong(text));
            }
        });
        ValueConverter<Integer, LocalDate> days = ValueConverter.of(
                day -> day == null ? null : LocalDate.ofEpochDay(day),
                day -> day == null ? null : (int) day.toEpochDay());
        return new Editor(
                        "date",
                        picker,
                        (source, mode) -> FxRefs.of(picker.valueProperty()).bind(source.convert(days), mode),
                        picker.getEditor()::getText)
                .typing(picker.getEditor()::setText, picker::commitValue);
    }
}
