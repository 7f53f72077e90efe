package dev.propwright.it.rules;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.OnChanged;
import dev.propwright.it.support.Checks;
import dev.propwright.it.support.Log;
import java.awt.EventQueue;
import java.awt.SecondaryLoop;
import java.awt.Toolkit;
import java.lang.reflect.Field;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No object is left silently dead, however it was made or whatever has passed through it. */
class LivenessTest {
    static class Row extends LivenessTest_RowBase {
        @DependencyProperty
        int offset;

        Runnable next;
        int heard;

        @OnChanged("offset")
        void changed() {
            heard++;
            if (next != null) {
                next.run();
            }
        }
    }

    @Test
    void anObjectMadeWithoutItsConstructorAnnounces() throws Exception {
        Class<?> unsafe = Class.forName("sun.misc.Unsafe");
        Field instance = unsafe.getDeclaredField("theUnsafe");
        instance.setAccessible(true);
        Row row = (Row) unsafe.getMethod("allocateInstance", Class.class).invoke(instance.get(null), Row.class);
        row.setOffset(1);
        assertThat(row.heard).isEqualTo(1);
    }

    @Test
    void aStackOverflowSilencesNoSetterThatItPasses() {
        List<Row> rows = Stream.generate(Row::new).limit(50_000).toList();
        for (int i = 1; i < rows.size(); i++) {
            Row following = rows.get(i);
            rows.get(i - 1).next = () -> following.setOffset(1);
        }
        assertThrows(StackOverflowError.class, () -> rows.get(0).setOffset(1));
        for (Row row : rows) {
            row.next = null;
            row.heard = 0;
            row.setOffset(2);
        }
        assertThat(rows.stream().filter(row -> row.heard != 1).count()).isEqualTo(0);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2000})
    void aListenerThatWaitsInAnEventLoopHearsTheWriteThatItWaitsFor(int earlierWrites) throws Exception {
        Row row = new Row();
        IntStream.range(0, earlierWrites).forEach(row::setOffset);
        Log log = new Log();
        Checks.onEventThread(() -> {
            SecondaryLoop dialog =
                    Toolkit.getDefaultToolkit().getSystemEventQueue().createSecondaryLoop();
            Row.OFFSET_PROPERTY.listen(row, (target, old, now) -> {
                log.add(now);
                if (now == -1) {
                    EventQueue.invokeLater(() -> {
                        row.setOffset(-2);
                        log.add("written");
                        dialog.exit();
                    });
                    dialog.enter();
                }
            });
            row.setOffset(-1);
        });
        log.expect("-1", "-2", "written");
    }
}
