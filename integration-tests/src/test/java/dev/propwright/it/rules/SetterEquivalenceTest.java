package dev.propwright.it.rules;

import static com.google.common.truth.Truth.assertThat;

import dev.propwright.PropertyKey;
import dev.propwright.PropertyListener;
import dev.propwright.Registration;
import dev.propwright.ValueOrigin;
import dev.propwright.annotations.Affects;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.Flavor;
import dev.propwright.annotations.OnChanged;
import dev.propwright.it.support.Log;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import javax.swing.JComponent;
import net.jqwik.api.ForAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A generated setter performs simple writes itself. Nothing but the time may distinguish it from the key's write. */
class SetterEquivalenceTest {
    /** Three properties with typed setters: a primitive and a reference with a callback, and one with none. */
    interface Subject {
        void setByIndex(int index, Object value);
    }

    @DependencyObject(extending = JComponent.class)
    static class SwingSubject extends SetterEquivalenceTest_SwingSubjectBase implements Subject {
        @DependencyProperty(affects = Affects.RENDER)
        private double level;

        @DependencyProperty
        private String text = "a";

        @DependencyProperty
        int count;

        Consumer<String> observer;

        @OnChanged({"level", "text"})
        private void recordChange(Object oldValue, Object newValue) {
            observer.accept("callback " + oldValue + ">" + newValue);
        }

        @Override
        public void repaint() {
            if (observer != null) {
                observer.accept("repaint");
            }
        }

        @Override
        public void setByIndex(int index, Object value) {
            switch (index) {
                case 0 -> setLevel((Double) value);
                case 1 -> setText((String) value);
                default -> setCount((Integer) value);
            }
        }
    }

    @DependencyObject(flavor = Flavor.JAVAFX)
    static class FxSubject extends SetterEquivalenceTest_FxSubjectBase implements Subject {
        @DependencyProperty
        private double level;

        @DependencyProperty
        private String text = "a";

        @DependencyProperty
        int count;

        Consumer<String> observer;

        @OnChanged({"level", "text"})
        private void recordChange(Object oldValue, Object newValue) {
            observer.accept("callback " + oldValue + ">" + newValue);
        }

        @Override
        public void setByIndex(int index, Object value) {
            switch (index) {
                case 0 -> setLevel((Double) value);
                case 1 -> setText((String) value);
                default -> setCount((Integer) value);
            }
        }
    }

    /** Random writes, listeners and exceptions, some of them from inside callbacks and listeners. */
    private static final class Script {
        private static final List<List<Object>> VALUES = List.of(
                List.of(0.0, -0.0, 1.5, 2.5, Double.NaN),
                List.of("a", String.valueOf('a'), "b", "c"),
                List.of(0, 1, 2));

        private final Random random;
        private final boolean usesSetters;
        private final Subject subject;
        private final List<PropertyKey<?, ?>> keys;
        private final List<Registration> registrations = new ArrayList<>();
        private final Log log = new Log();
        private int remainingNestedActions;

        Script(long seed, boolean usesSetters) {
            this.random = new Random(seed);
            this.usesSetters = usesSetters;
            if (random.nextBoolean()) {
                SwingSubject component = new SwingSubject();
                component.observer = this::recordEvent;
                subject = component;
            } else {
                FxSubject model = new FxSubject();
                model.observer = this::recordEvent;
                subject = model;
            }
            keys = PropertyKey.allOf(subject.getClass());
        }

        private void recordEvent(String event) {
            log.add(event);
            if (remainingNestedActions > 0 && random.nextInt(3) == 0) {
                remainingNestedActions--;
                performAction();
            }
        }

        @SuppressWarnings("unchecked")
        private void performAction() {
            int index = random.nextInt(keys.size());
            PropertyKey<Object, Object> key = (PropertyKey<Object, Object>) keys.get(index);
            Object value =
                    VALUES.get(index).get(random.nextInt(VALUES.get(index).size()));
            PropertyListener<Object, Object> listener =
                    (target, oldValue, newValue) -> recordEvent(key + " " + oldValue + ">" + newValue);
            switch (random.nextInt(40)) {
                case 0 -> registrations.add(key.listen(subject, listener));
                case 1 -> registrations.add(key.listenAll(listener));
                case 2, 3 -> closeRegistrations();
                case 4 -> addToolkitListener(index);
                case 5 -> key.set(subject, value, ValueOrigin.STYLE);
                case 6, 7 -> key.clear(subject, ValueOrigin.STYLE);
                case 8 -> key.clear(subject);
                case 9 -> key.setCurrent(subject, value);
                case 10 -> key.setDefault(subject, value);
                case 11, 12 -> throw new UnsupportedOperationException("expected");
                default -> {
                    if (usesSetters) {
                        subject.setByIndex(index, value);
                    } else {
                        key.set(subject, value);
                    }
                }
            }
        }

        private void addToolkitListener(int index) {
            if (subject instanceof FxSubject model) {
                List.<javafx.beans.Observable>of(model.levelProperty(), model.textProperty(), model.countProperty())
                        .get(index)
                        .addListener(property -> log.add("invalidated " + index));
            } else {
                ((SwingSubject) subject)
                        .addPropertyChangeListener(
                                keys.get(index).name(),
                                event -> recordEvent("event " + event.getOldValue() + ">" + event.getNewValue()));
            }
        }

        private void closeRegistrations() {
            registrations.forEach(Registration::close);
            registrations.clear();
        }

        @SuppressWarnings("unchecked")
        List<String> run() {
            for (int step = 0; step < 60; step++) {
                remainingNestedActions = random.nextInt(4);
                try {
                    performAction();
                } catch (UnsupportedOperationException exception) {
                    log.add("thrown with " + exception.getSuppressed().length);
                }
                for (PropertyKey<?, ?> untypedKey : keys) {
                    PropertyKey<Object, Object> key = (PropertyKey<Object, Object>) untypedKey;
                    log.add(List.of(key.get(subject), key.origin(subject), key.defaultValue(subject)));
                }
            }
            closeRegistrations();
            return log.take();
        }
    }

    @net.jqwik.api.Property(seed = "40", tries = 500)
    void setter_withRandomWrites_givesTheSameTraceAsTheKey(@ForAll long seed) {
        assertThat(new Script(seed, true).run()).isEqualTo(new Script(seed, false).run());
    }

    @DependencyObject(extending = JComponent.class)
    static class Grid extends SetterEquivalenceTest_GridBase {
        @DependencyProperty(affects = Affects.MEASURE)
        int columnCount;

        @Override
        public void revalidate() {
            if (columnCount == 1) {
                setColumnCount(2);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void setter_writtenDuringInvalidation_firesBeanEventsInOrder(boolean hasKeyListener) {
        Grid grid = new Grid();
        Log log = new Log();
        grid.addPropertyChangeListener(
                "columnCount", event -> log.add(event.getOldValue() + ">" + event.getNewValue()));
        if (hasKeyListener) {
            Grid.COLUMN_COUNT_PROPERTY.listen(grid, (target, oldValue, newValue) -> {});
        }

        grid.setColumnCount(1);

        log.expect("0>1", "1>2");
    }
}
