package dev.propwright.javafx;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.SpinnerValueFactory;
import javafx.scene.control.SpinnerValueFactory.DoubleSpinnerValueFactory;
import javafx.scene.control.SpinnerValueFactory.IntegerSpinnerValueFactory;
import javafx.scene.control.SpinnerValueFactory.ListSpinnerValueFactory;
import javafx.scene.control.TextFormatter;
import javafx.scene.control.TextInputControl;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** JavaFX's own controls, as {@link ControlValue}s. */
final class ControlValues {
    private ControlValues() {}

    /** Null for any other bean. */
    static @Nullable ControlValue<?> of(Object bean) {
        if (bean instanceof ComboBox<?> box) {
            return new OfComboBox<>(box);
        } else if (bean instanceof ChoiceBox<?> box) {
            return new OfChoiceBox<>(box);
        } else if (bean instanceof DatePicker picker) {
            return new OfDatePicker(picker);
        }
        return bean instanceof Slider slider ? new OfSlider(slider) : null;
    }

    private record OfComboBox<T>(ComboBox<T> box) implements ControlValue<T> {
        @Override
        public ObservableValue<T> value() {
            return box.valueProperty();
        }

        @Override
        public void setValue(T value) {
            box.setValue(value);
        }

        @Override
        public List<ObservableValue<?>> settings() {
            return List.of(
                    box.itemsProperty(),
                    box.selectionModelProperty(),
                    box.editableProperty(),
                    box.converterProperty(),
                    box.skinProperty());
        }

        @Override
        public @Nullable ObservableList<?> items() {
            return box.getItems();
        }

        @Override
        public @Nullable TextInputControl editor() {
            return box.isEditable() && box.getConverter() != null ? box.getEditor() : null;
        }

        @Override
        public StringConverter<T> converter() {
            return box.getConverter();
        }
    }

    private record OfChoiceBox<T>(ChoiceBox<T> box) implements ControlValue<T> {
        @Override
        public ObservableValue<T> value() {
            return box.valueProperty();
        }

        @Override
        public void setValue(T value) {
            box.setValue(value);
        }

        @Override
        public List<ObservableValue<?>> settings() {
            return List.of(box.itemsProperty(), box.selectionModelProperty(), box.skinProperty());
        }

        @Override
        public @Nullable ObservableList<?> items() {
            return box.getItems();
        }
    }

    private record OfDatePicker(DatePicker picker) implements ControlValue<LocalDate> {
        @Override
        public ObservableValue<LocalDate> value() {
            return picker.valueProperty();
        }

        @Override
        public void setValue(LocalDate value) {
            picker.setValue(value);
        }

        @Override
        public List<ObservableValue<?>> settings() {
            return List.of(picker.editableProperty(), picker.converterProperty(), picker.chronologyProperty());
        }

        @Override
        public @Nullable TextInputControl editor() {
            return picker.isEditable() ? picker.getEditor() : null;
        }

        @Override
        public StringConverter<LocalDate> converter() {
            return picker.getConverter();
        }
    }

    private record OfSlider(Slider slider) implements ControlValue<Number> {
        @Override
        public ObservableValue<Number> value() {
            return slider.valueProperty();
        }

        @Override
        public void setValue(Number value) {
            slider.setValue(value.doubleValue());
        }

        @Override
        public List<ObservableValue<?>> settings() {
            return List.of(slider.minProperty(), slider.maxProperty());
        }
    }

    record OfSpinner<T>(Spinner<T> spinner) implements ControlValue<T> {
        @Override
        public ObservableValue<T> value() {
            return spinner.valueProperty();
        }

        @Override
        public void setValue(T value) {
            if (spinner.getValueFactory() != null) {
                spinner.getValueFactory().setValue(value);
            }
        }

        @Override
        public List<ObservableValue<?>> settings() {
            List<ObservableValue<?>> settings =
                    new ArrayList<>(List.of(spinner.valueFactoryProperty(), spinner.editableProperty()));
            SpinnerValueFactory<?> factory = spinner.getValueFactory();
            if (factory instanceof IntegerSpinnerValueFactory range) {
                Collections.addAll(settings, range.minProperty(), range.maxProperty());
            } else if (factory instanceof DoubleSpinnerValueFactory range) {
                Collections.addAll(settings, range.minProperty(), range.maxProperty());
            } else if (factory instanceof ListSpinnerValueFactory<?> list) {
                settings.add(list.itemsProperty());
            }
            return settings;
        }

        @Override
        public @Nullable ObservableList<?> items() {
            return spinner.getValueFactory() instanceof ListSpinnerValueFactory<?> list ? list.getItems() : null;
        }

        @Override
        public @Nullable TextInputControl editor() {
            SpinnerValueFactory<T> factory = spinner.getValueFactory();
            return spinner.isEditable() && factory != null && factory.getConverter() != null
                    ? spinner.getEditor()
                    : null;
        }

        @Override
        public StringConverter<T> converter() {
            return spinner.getValueFactory().getConverter();
        }

        @Override
        public boolean isInRange(T value) {
            SpinnerValueFactory<?> factory = spinner.getValueFactory();
            if (factory instanceof IntegerSpinnerValueFactory range) {
                return value instanceof Integer number && number >= range.getMin() && number <= range.getMax();
            }
            if (factory instanceof DoubleSpinnerValueFactory range) {
                return value instanceof Double number && number >= range.getMin() && number <= range.getMax();
            }
            return true;
        }
    }

    record OfFormatter<T>(TextInputControl input, TextFormatter<T> formatter) implements ControlValue<T> {
        @Override
        public ObservableValue<T> value() {
            return formatter.valueProperty();
        }

        @Override
        public void setValue(T value) {
            formatter.setValue(value);
        }

        @Override
        public List<ObservableValue<?>> settings() {
            return List.of(input.textFormatterProperty());
        }

        @Override
        public @Nullable TextInputControl editor() {
            return input.getTextFormatter() == formatter ? input : null;
        }

        @Override
        public StringConverter<T> converter() {
            return formatter.getValueConverter();
        }
    }
}
