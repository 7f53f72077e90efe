package dev.propwright.it.bindings;

import static com.google.common.truth.Truth.assertThat;

import dev.propwright.BindingMode;
import dev.propwright.PropertyRef;
import dev.propwright.ValueConverter;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.it.support.Checks;
import dev.propwright.it.support.Log;
import dev.propwright.it.support.Widget;
import dev.propwright.javafx.FxRefs;
import dev.propwright.swing.SwingRefs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Bindings settle in time that is linear in their number, and lose no exception on the way. */
class SettlingTest {
    private static final int LINKS = 400;

    @DependencyObject(extending = Widget.class)
    static class Cell extends SettlingTest_CellBase {
        @DependencyProperty
        private int sum;

        @DependencyProperty(inherits = true)
        private int step;

        @DependencyProperty
        private boolean on;
    }

    /** What every link reads, beside the link before it. */
    enum Shared {
        KEY,
        INHERITED,
        JAVAFX
    }

    enum Order {
        FORWARD,
        BACKWARD,
        SHUFFLED
    }

    static Stream<Arguments> chains() {
        return Stream.of(Shared.values())
                .flatMap(shared -> Stream.of(Order.values())
                        .flatMap(order -> Stream.of(false, true).map(fx -> Arguments.of(shared, order, fx))));
    }

    @ParameterizedTest
    @MethodSource("chains")
    void eachLinkOfAChainTransfersAFewTimes(Shared shared, Order order, boolean linksAreJavaFx) {
        Cell root = new Cell();
        ObjectProperty<Integer> fxStep = new SimpleObjectProperty<>(0);
        List<Cell> cells = Stream.generate(Cell::new).limit(LINKS + 1).toList();
        List<PropertyRef<Integer>> links = cells.stream()
                .map(cell -> linksAreJavaFx ? FxRefs.of(new SimpleObjectProperty<>(0)) : Cell.SUM_PROPERTY.of(cell))
                .toList();
        List<Integer> places =
                new ArrayList<>(Stream.iterate(1, i -> i + 1).limit(LINKS).toList());
        if (order == Order.BACKWARD) {
            Collections.reverse(places);
        } else if (order == Order.SHUFFLED) {
            Collections.shuffle(places, new Random(7));
        }
        int[] transfers = {0};
        for (int place : places) {
            cells.get(place).moveTo(root);
            PropertyRef<Integer> step = shared == Shared.JAVAFX
                    ? FxRefs.of(fxStep)
                    : Cell.STEP_PROPERTY.of(shared == Shared.KEY ? root : cells.get(place));
            links.get(place).follow(PropertyRef.combine(links.get(place - 1), step, (before, added) -> {
                transfers[0]++;
                return before + added;
            }));
        }
        transfers[0] = 0;

        root.setStep(2);
        fxStep.set(2);

        assertThat(links.get(LINKS).get()).isEqualTo(2 * LINKS);
        assertThat(transfers[0]).isAtMost(4 * LINKS);
    }

    @Test
    void componentsWithDependentBindingsCostTheSameEachHoweverManyThereAre() {
        // The first run also loads classes and links handles.
        bytesPerRow(1000);
        long few = bytesPerRow(100);

        assertThat(bytesPerRow(1000)).isAtMost(2 * few);
    }

    private static long bytesPerRow(int rows) {
        Cell sheet = new Cell();
        List<JLabel> labels = new ArrayList<>();
        List<JCheckBox> boxes = new ArrayList<>();
        for (int i = 0; i < rows; i++) {
            boxes.add(new JCheckBox());
            labels.add(new JLabel());
            SwingRefs.selected(boxes.get(i))
                    .bind(Cell.ON_PROPERTY.of(sheet), i % 2 == 0 ? BindingMode.ONE_WAY : BindingMode.TWO_WAY);
            SwingRefs.enabled(labels.get(i)).follow(SwingRefs.selected(boxes.get(i)));
        }
        long bytes = Checks.bytesOf(() -> sheet.setOn(true));
        assertThat(labels.stream().allMatch(JLabel::isEnabled)).isTrue();
        return bytes / rows;
    }

    @Test
    void aListenersExceptionReachesTheWriterThoughTheReadBackIsRefused() throws Exception {
        Person view = new Person();
        Person model = new Person();
        model.setAge(20);
        Log log = new Log();
        PropertyRef<Throwable> error = view.age()
                .bind(model.age().convert(ValueConverter.of(age -> age - 10, shown -> shown)), BindingMode.TWO_WAY)
                .error();
        Person.AGE_PROPERTY.listen(model, (target, old, now) -> {
            log.add(now);
            throw new ArithmeticException("cannot save");
        });

        Checks.fails(ArithmeticException.class, () -> view.setAge(5), "cannot save");

        log.expect("5");
        assertThat(error.get()).hasMessageThat().contains("-5");
    }
}
