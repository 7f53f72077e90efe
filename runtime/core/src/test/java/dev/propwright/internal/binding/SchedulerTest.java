package dev.propwright.internal.binding;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwright.PropertyBinding;
import dev.propwright.PropertyRef;
import dev.propwright.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SchedulerTest {
    private static final class Cell implements PropertyRef<Integer> {
        private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
        private int value;
        int writes;

        @Override
        public Integer get() {
            return value;
        }

        @Override
        public boolean isWritable() {
            return true;
        }

        @Override
        public void set(Integer now) {
            writes++;
            if (value != now) {
                value = now;
                listeners.forEach(Runnable::run);
            }
        }

        @Override
        public Registration onChange(Runnable listener) {
            listeners.add(listener);
            return () -> listeners.remove(listener);
        }
    }

    private final Cell source = new Cell();

    @Test
    void aBindingsFirstTransferNestsAndItsSecondWaits() {
        Cell trigger = new Cell();
        Cell other = new Cell();
        Cell follower = new Cell();
        List<Integer> seen = new ArrayList<>();
        trigger.follow(source);
        follower.follow(other);
        trigger.onChange(() -> {
            for (int value = 1; value <= 2; value++) {
                other.set(value);
                seen.add(follower.get());
            }
        });

        source.set(1);

        assertThat(seen).containsExactly(1, 1);
        assertThat(follower.get()).isEqualTo(2);
    }

    @Test
    void aChainMayBeLongerThanTheStackIsDeep() {
        List<Cell> chain = Stream.generate(Cell::new).limit(20_000).toList();
        for (int i = 0; i < chain.size(); i++) {
            chain.get(i).follow(i == 0 ? source : chain.get(i - 1));
        }

        source.set(3);

        assertThat(chain.get(chain.size() - 1).get()).isEqualTo(3);
    }

    @Test
    void waitingTransfersRunUpstreamFirst() {
        List<Cell> chain = Stream.generate(Cell::new).limit(100).toList();
        for (int i = chain.size() - 1; i > 0; i--) {
            chain.get(i).follow(PropertyRef.combine(chain.get(i - 1), source, Integer::sum));
        }
        chain.forEach(cell -> cell.writes = 0);

        source.set(1);

        assertThat(chain.get(99).get()).isEqualTo(99);
        assertThat(chain.stream().mapToInt(cell -> cell.writes).max().orElseThrow())
                .isAtMost(2);
    }

    @Test
    void aCycleThatNeverSettlesEndsAndTheNextWaveRuns() {
        Cell echo = new Cell();
        echo.follow(source);
        PropertyBinding back = source.follow(echo.map(value -> value == 0 ? 0 : value + 1));

        assertThrows(IllegalStateException.class, () -> source.set(1));

        back.close();
        source.set(-5);
        assertThat(echo.get()).isEqualTo(-5);
    }
}
