package dev.propwright.it.paths;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.propwright.PropertyKey;
import dev.propwright.Registration;
import dev.propwright.annotations.Coerce;
import dev.propwright.annotations.ComputedProperty;
import dev.propwright.annotations.DependencyProperty;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.junit.jupiter.api.Test;

/** Random writes to a random graph of objects, compared with a model that computes everything anew. */
class RandomGraphTest {
    private static final int SEED_COUNT = Integer.getInteger("graph.seeds", 300);
    private static final int CELL_COUNT = 9;
    private static final int STEP_COUNT = 120;
    private static final int FAILING_AMOUNT = 13;

    /** Stands for a computation that throws. */
    private static final int FAILURE = Integer.MIN_VALUE;

    private static final List<PropertyKey<Cell, Integer>> DERIVED_KEYS =
            List.of(Cell.CAPPED_PROPERTY, Cell.SUBTOTAL_PROPERTY, Cell.TOTAL_PROPERTY, Cell.ECHO_PROPERTY);

    /** Its links lead only to cells with a lower index. */
    static class Cell extends RandomGraphTest_CellBase {
        @DependencyProperty
        int amount;

        @DependencyProperty
        int limit;

        @DependencyProperty
        int capped;

        @DependencyProperty
        Cell source;

        @DependencyProperty
        List<Cell> parts = List.of();

        @DependencyProperty
        ObservableList<Cell> extras = FXCollections.observableArrayList();

        final int[] runCounts = new int[DERIVED_KEYS.size()];

        @Coerce(
                value = "capped",
                dependsOn = {"limit", "source.total"})
        int limitCapped(int requested) {
            runCounts[0]++;
            try {
                return Math.min(requested, limit + (source == null ? 0 : source.getTotal() % 5));
            } catch (ArithmeticException failure) {
                return 0;
            }
        }

        @ComputedProperty(dependsOn = {"amount", "capped"})
        int computeSubtotal() {
            runCounts[1]++;
            if (amount == FAILING_AMOUNT) {
                throw new ArithmeticException("amount is " + amount);
            }
            return amount + capped;
        }

        @ComputedProperty(dependsOn = {"subtotal", "parts.total", "extras.capped"})
        int computeTotal() {
            runCounts[2]++;
            return getSubtotal()
                    + parts.stream().mapToInt(Cell::getTotal).sum()
                    + extras.stream().mapToInt(Cell::getCapped).sum();
        }

        /** A link that is itself computed, from a coerced value. */
        @ComputedProperty(dependsOn = {"parts", "capped"})
        Cell computeSelection() {
            return parts.isEmpty() ? null : parts.get(capped % parts.size());
        }

        @ComputedProperty(dependsOn = "selection.subtotal")
        int computeEcho() {
            runCounts[3]++;
            return getSelection() == null ? -1 : getSelection().getSubtotal();
        }
    }

    @Test
    void write_inRandomGraph_computesAndNotifiesOnce() {
        IntStream.range(0, SEED_COUNT).forEach(seed -> new Run(seed, false).runSteps());
    }

    @Test
    void write_withListenersThatWrite_leavesEveryObserverCurrent() {
        IntStream.range(0, SEED_COUNT).forEach(seed -> new Run(seed, true).runSteps());
    }

    private static int readOrFail(IntSupplier getter) {
        try {
            return getter.getAsInt();
        } catch (ArithmeticException failure) {
            return FAILURE;
        }
    }

    private static final class Run {
        private final int seed;
        private final boolean hasWritingListeners;
        private final Random random;
        private final List<Cell> cells = new ArrayList<>();
        private final Map<Cell, Integer> requestedValues = new HashMap<>();
        private final List<Observer> observers = new ArrayList<>();
        private final List<String> faults = new ArrayList<>();

        Run(int seed, boolean hasWritingListeners) {
            this.seed = seed;
            this.hasWritingListeners = hasWritingListeners;
            this.random = new Random(seed);
            Stream.generate(Cell::new).limit(CELL_COUNT).forEach(cells::add);
            // The first use of a cell runs its coercer.
            cells.forEach(Cell::getAmount);
        }

        void runSteps() {
            for (int step = 0; step < STEP_COUNT; step++) {
                int index = random.nextInt(CELL_COUNT);
                switch (random.nextInt(8)) {
                    case 0 -> observers.add(new Observer(index, DERIVED_KEYS.get(random.nextInt(DERIVED_KEYS.size()))));
                    case 1 -> checkRandomRead();
                    case 2 -> closeRandomObserver();
                    default -> checkWrite(index);
                }
                assertWithMessage("seed %s, step %s", seed, step).that(faults).isEmpty();
            }
        }

        private void closeRandomObserver() {
            if (observers.size() > 3) {
                observers.remove(random.nextInt(observers.size())).registration.close();
            }
        }

        private void checkWrite(int index) {
            cells.forEach(cell -> Arrays.fill(cell.runCounts, 0));
            observers.forEach(observer -> observer.callCount = 0);
            readOrFail(() -> writeRandomProperty(index));
            for (Observer observer : observers) {
                int expected = computeExpected(observer.cell, observer.key);
                // A listener that was added during a failure is not called if the value returns to its last result.
                require(
                        expected == FAILURE || observer.lastValue == FAILURE || observer.lastValue == expected,
                        observer.key + " was not notified");
                require(hasWritingListeners || observer.callCount <= 1, observer.key + " was notified twice");
            }
            for (Cell cell : hasWritingListeners ? List.<Cell>of() : cells) {
                for (int i = 0; i < DERIVED_KEYS.size(); i++) {
                    // A failure is not cached, so the read in a written property's coercer runs that computation again.
                    int maxCount = computeExpected(cell, DERIVED_KEYS.get(i)) == FAILURE ? 3 : 1;
                    require(
                            cell.runCounts[i] <= maxCount,
                            DERIVED_KEYS.get(i) + " ran " + cell.runCounts[i] + " times");
                }
            }
        }

        private int writeRandomProperty(int index) {
            Cell cell = cells.get(index);
            switch (random.nextInt(index == 0 ? 3 : 8)) {
                case 0 -> cell.setAmount(random.nextInt(FAILING_AMOUNT + 1));
                case 1 -> cell.setLimit(random.nextInt(6));
                case 2 -> {
                    requestedValues.put(cell, random.nextInt(10));
                    cell.setCapped(requestedValues.get(cell));
                }
                case 3 -> cell.setSource(random.nextInt(4) == 0 ? null : cells.get(random.nextInt(index)));
                case 4 -> cell.setParts(pickCells(index));
                case 5 -> {
                    if (cell.getParts() instanceof ArrayList<Cell> parts) {
                        parts.add(cells.get(random.nextInt(index)));
                        cell.setParts(parts);
                    }
                }
                case 6 -> cell.getExtras().add(cells.get(random.nextInt(index)));
                default -> cell.setExtras(FXCollections.observableArrayList(pickCells(index)));
            }
            return 0;
        }

        private List<Cell> pickCells(int bound) {
            return new ArrayList<>(random.ints(random.nextInt(3), 0, bound)
                    .mapToObj(cells::get)
                    .toList());
        }

        private void checkRandomRead() {
            Cell cell = cells.get(random.nextInt(CELL_COUNT));
            PropertyKey<Cell, Integer> key = DERIVED_KEYS.get(random.nextInt(DERIVED_KEYS.size()));
            require(readOrFail(() -> key.get(cell)) == computeExpected(cell, key), key + " is stale");
        }

        private void require(boolean condition, String fault) {
            if (!condition) {
                faults.add(fault);
            }
        }

        private int computeExpected(Cell cell, PropertyKey<Cell, Integer> key) {
            if (key.equals(Cell.CAPPED_PROPERTY)) {
                int sourceTotal = cell.source == null ? 0 : computeExpected(cell.source, Cell.TOTAL_PROPERTY);
                return sourceTotal == FAILURE
                        ? 0
                        : Math.min(requestedValues.getOrDefault(cell, 0), cell.limit + sourceTotal % 5);
            }
            int capped = computeExpected(cell, Cell.CAPPED_PROPERTY);
            if (key.equals(Cell.ECHO_PROPERTY)) {
                return cell.parts.isEmpty()
                        ? -1
                        : computeExpected(cell.parts.get(capped % cell.parts.size()), Cell.SUBTOTAL_PROPERTY);
            }
            List<Integer> terms =
                    new ArrayList<>(List.of(cell.amount == FAILING_AMOUNT ? FAILURE : cell.amount, capped));
            if (key.equals(Cell.TOTAL_PROPERTY)) {
                cell.parts.forEach(part -> terms.add(computeExpected(part, key)));
                cell.extras.forEach(extra -> terms.add(computeExpected(extra, Cell.CAPPED_PROPERTY)));
            }
            return terms.contains(FAILURE)
                    ? FAILURE
                    : terms.stream().mapToInt(term -> term).sum();
        }

        private final class Observer {
            final Cell cell;
            final PropertyKey<Cell, Integer> key;
            final Registration registration;
            int lastValue;
            int callCount;

            Observer(int index, PropertyKey<Cell, Integer> key) {
                this.cell = cells.get(index);
                this.key = key;
                // A write to a later cell cannot reach this listener again.
                Cell writtenCell = index + 1 < CELL_COUNT && random.nextBoolean() ? cells.get(index + 1) : null;
                registration =
                        key.listen(cell, (target, oldValue, newValue) -> onChanged(oldValue, newValue, writtenCell));
                lastValue = readOrFail(() -> key.get(cell));
            }

            private void onChanged(int oldValue, int newValue, Cell writtenCell) {
                require(lastValue == FAILURE || oldValue == lastValue, key + " skipped a value");
                lastValue = newValue;
                callCount++;
                if (!hasWritingListeners) {
                    require(newValue == computeExpected(cell, key), key + " notified an intermediate value");
                    return;
                }
                checkRandomRead();
                if (writtenCell != null) {
                    writtenCell.setAmount(Math.floorMod(newValue, FAILING_AMOUNT + 1));
                }
            }
        }
    }
}
