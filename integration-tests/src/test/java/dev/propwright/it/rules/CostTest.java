package dev.propwright.it.rules;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwright.annotations.Affects.RENDER;

import com.sun.management.ThreadMXBean;
import dev.propwright.PropertyStyle;
import dev.propwright.Registration;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.OnChanged;
import dev.propwright.it.support.Checks;
import java.awt.Toolkit;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JComponent;
import org.junit.jupiter.api.Test;
import org.openjdk.jol.info.ClassLayout;

/** Keeps the benchmarks' wins, by counting bytes rather than time. */
class CostTest {
    @DependencyObject(extending = JComponent.class)
    static class Dial extends CostTest_DialBase {
        @DependencyProperty(affects = RENDER)
        private double value;

        @DependencyProperty
        int other;

        @DependencyProperty(affects = RENDER)
        private int ticks;

        double sum;

        @OnChanged("value")
        private void changed(double old, double now) {
            sum += now - old;
        }

        @Override
        public void repaint() {
            sum++;
        }
    }

    static class Small extends CostTest_SmallBase {
        @DependencyProperty
        private double number = 1;

        @DependencyProperty
        private String text = "";

        @DependencyProperty
        private List<String> items = List.of();
    }

    @Test
    void aWriteThatNobodyObservesAllocatesNothing() {
        Dial dial = new Dial();
        Dial.OTHER_PROPERTY.listen(dial, (target, old, now) -> {});
        Small small = new Small();

        assertThat(Checks.bytesPerCall(small::setNumber)).isEqualTo(0);
        assertThat(Checks.bytesPerCall(dial::setTicks)).isEqualTo(0);
    }

    @Test
    void setter_withCallbackAndFlag_allocatesNothing() {
        assertThat(Checks.bytesPerCall(new Dial()::setValue)).isEqualTo(0);
    }

    @Test
    void setter_onEventThread_postsNoEvent() throws Exception {
        Dial dial = new Dial();
        Dial.VALUE_PROPERTY.listen(dial, (target, oldValue, newValue) -> {});
        Checks.onEventThread(() -> {}, () -> {
            dial.setValue(1);
            Dial.VALUE_PROPERTY.set(dial, 2.0);
            assertThat(Toolkit.getDefaultToolkit().getSystemEventQueue().peekEvent())
                    .isNull();
        });
    }

    @Test
    void setter_ofUnobservedProperty_allocatesNoSlot() {
        Small[] created = new Small[1];
        long bytes = Checks.bytesPerCall(number -> {
            created[0] = new Small();
            created[0].setNumber(number);
            created[0].setText("");
            created[0].setItems(List.of());
        });

        assertThat(bytes).isEqualTo(ClassLayout.parseInstance(created[0]).instanceSize());
    }

    @Test
    void listenersOnEveryTargetCostTheSameHoweverManyThereAre() {
        assertLinear(() -> Small.TEXT_PROPERTY.listenAll((target, old, now) -> {}));
    }

    @Test
    void stylesOnOneObjectCostTheSameHoweverManyThereAre() {
        Small small = new Small();
        assertLinear(() -> PropertyStyle.builder(Small.class)
                .set(Small.NUMBER_PROPERTY, 5.0)
                .build()
                .applyTo(small));
    }

    private static void assertLinear(Supplier<Registration> add) {
        long few = bytesToAddAndClose(500, add);
        assertThat(bytesToAddAndClose(5000, add)).isLessThan(15 * few);
    }

    private static long bytesToAddAndClose(int count, Supplier<Registration> add) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        add.get().close();
        long before = threads.getCurrentThreadAllocatedBytes();
        Stream.generate(add).limit(count).toList().forEach(Registration::close);
        return threads.getCurrentThreadAllocatedBytes() - before;
    }
}
