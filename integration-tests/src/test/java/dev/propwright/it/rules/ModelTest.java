package dev.propwright.it.rules;

import static com.google.common.truth.Truth.assertThat;

import dev.propwright.Registration;
import dev.propwright.ValueOrigin;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.Flavor;
import dev.propwright.annotations.OnChanged;
import dev.propwright.it.support.Log;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import net.jqwik.api.ForAll;

/** Random writes against a simple model, through every way in. */
class ModelTest {
    private static final List<ValueOrigin> WRITABLE =
            List.of(ValueOrigin.STYLE, ValueOrigin.LOCAL, ValueOrigin.ANIMATION);

    enum Watcher {
        NOBODY,
        LISTENER,

        LISTENER_ON_ALL
    }

    @DependencyObject(flavor = Flavor.JAVAFX)
    static class Bare extends ModelTest_BareBase {
        final Log log = new Log();
        BiConsumer<Bare, Double> write;

        @DependencyProperty
        private double value;

        @OnChanged("value")
        private void changed(double old, double now) {
            log.add(old + ">" + now);
            if (now == 1) {
                write.accept(this, 2.0);
            } else if (now == 3) {
                throw new IllegalStateException("three");
            }
        }
    }

    @net.jqwik.api.Property(seed = "2", tries = 100)
    void everyWayInHasTheSameHistory(@ForAll long seed) {
        List<String> expected = history(seed, (bare, value) -> Bare.VALUE_PROPERTY.set(bare, value, ValueOrigin.STYLE));
        assertThat(history(seed, Bare::setValue)).isEqualTo(expected);
        assertThat(history(seed, Bare.VALUE_PROPERTY::set)).isEqualTo(expected);
        assertThat(history(seed, Bare.VALUE_PROPERTY::setDefault)).isEqualTo(expected);
        assertThat(history(seed, Bare.VALUE_PROPERTY::setCurrent)).isEqualTo(expected);
        assertThat(history(seed, (bare, value) -> bare.valueProperty().set(value)))
                .isEqualTo(expected);
        assertThat(history(seed, (bare, value) -> Bare.VALUE_PROPERTY.of(bare).set(value)))
                .isEqualTo(expected);
    }

    private static List<String> history(long seed, BiConsumer<Bare, Double> write) {
        Random random = new Random(seed);
        Bare bare = new Bare();
        bare.write = write;
        Bare.VALUE_PROPERTY.listen(bare, bare.log.listener("heard"));
        for (int step = 0; step < 40; step++) {
            try {
                write.accept(bare, List.of(0.0, -0.0, 1.0, 2.0, 3.0, Double.NaN).get(random.nextInt(6)));
            } catch (IllegalStateException thrown) {
                bare.log.add(thrown.getMessage());
            }
            bare.log.add("holds " + bare.getValue());
        }
        return bare.log.take();
    }

    @net.jqwik.api.Property(seed = "1", tries = 300)
    void everyPathAgreesWithTheModel(@ForAll long seed, @ForAll Watcher watcher) {
        Random random = new Random(seed);
        Meter meter = new Meter();
        Log heard = new Log();
        Registration listening = switch (watcher) {
            case NOBODY -> () -> {};
            case LISTENER -> Meter.VALUE_PROPERTY.listen(meter, heard.listener("value"));
            case LISTENER_ON_ALL -> Meter.VALUE_PROPERTY.listenAll(heard.listener("value"));
        };
        TreeMap<ValueOrigin, Double> layers = new TreeMap<>(Map.of(ValueOrigin.DEFAULT, 0.0));
        double maximum = 100;
        double effective = 0;
        Double current = null;
        try (listening) {
            for (int step = 0; step < 60; step++) {
                double number = random.nextInt(8) * 20 - 20;
                ValueOrigin origin = WRITABLE.get(random.nextInt(3));
                double oldMaximum = maximum;
                Double oldCurrent = current;
                current = null;
                switch (random.nextInt(11)) {
                    case 7 -> {
                        Meter.VALUE_PROPERTY.setDefault(meter, number);
                        layers.put(ValueOrigin.DEFAULT, number);
                    }
                    case 8 -> {
                        Meter.VALUE_PROPERTY.setCurrent(meter, number);
                        current = number;
                    }
                    case 9 -> {
                        Bare source = new Bare();
                        source.write = Bare::setValue;
                        source.setValue(number);
                        Meter.VALUE_PROPERTY
                                .of(meter)
                                .follow(Bare.VALUE_PROPERTY.of(source))
                                .close();
                        layers.put(ValueOrigin.LOCAL, number);
                    }
                    case 0 -> {
                        Meter.VALUE_PROPERTY.set(meter, number, origin);
                        layers.put(origin, number);
                    }
                    case 1, 2 -> {
                        Meter.VALUE_PROPERTY.clear(meter, origin);
                        layers.remove(origin);
                    }
                    case 3 -> {
                        meter.setMaximum(number);
                        maximum = number;
                        current = oldCurrent;
                    }
                    default -> {
                        meter.setValue(number);
                        layers.put(ValueOrigin.LOCAL, number);
                    }
                }
                double old = effective;
                effective =
                        Math.min(current != null ? current : layers.lastEntry().getValue(), maximum);
                List<String> expected = new ArrayList<>();
                if (old != effective) {
                    expected.addAll(List.of("first " + old + ">" + effective, "second " + effective, "render"));
                }
                if (oldMaximum != maximum) {
                    expected.add("second " + maximum);
                }
                assertThat(meter.getValue()).isEqualTo(effective);
                assertThat(Meter.VALUE_PROPERTY.origin(meter)).isEqualTo(layers.lastKey());
                assertThat(meter.log.take()).isEqualTo(expected);
                assertThat(heard.take())
                        .isEqualTo(
                                old == effective || watcher == Watcher.NOBODY
                                        ? List.of()
                                        : List.of("value " + old + ">" + effective));
            }
        }
    }
}
