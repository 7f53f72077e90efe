package dev.propwright.it.bindings;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwright.it.support.Checks.isCollected;
import static dev.propwright.it.support.Checks.onEventThread;
import static dev.propwright.it.support.Checks.warningsOf;

import dev.propwright.PropertyBinding;
import dev.propwright.PropertyRef;
import dev.propwright.Registration;
import dev.propwright.ValueOrigin;
import dev.propwright.annotations.Coerce;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.Flavor;
import dev.propwright.annotations.OnChanged;
import dev.propwright.annotations.Validate;
import dev.propwright.it.support.Log;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import org.jspecify.annotations.NonNull;
import org.junit.jupiter.api.Test;

/** One-way bindings between two fields. */
class OneWayBindingTest {
    static class Cell extends OneWayBindingTest_CellBase {
        @DependencyProperty
        private int number = 1;

        @DependencyProperty
        private int limit = 100;

        @DependencyProperty
        private double level;

        @DependencyProperty
        private Object anything;

        @DependencyProperty
        private StringBuilder draft;

        @DependencyProperty
        private @NonNull String title = "untitled";

        @DependencyProperty
        private String subtitle = "";

        Runnable onNumber = () -> {};

        @Validate("number")
        private boolean isLucky(int requestedValue) {
            return requestedValue != 13 || limit == 100;
        }

        @Coerce(value = "number", dependsOn = "limit")
        private int clamp(int requestedValue) {
            return Math.min(requestedValue, limit);
        }

        @OnChanged("number")
        private void numberChanged() {
            onNumber.run();
        }

        PropertyRef<Integer> number() {
            return NUMBER_PROPERTY.of(this);
        }
    }

    /** Random actions on a few bound cells, some of them from inside callbacks and listeners. */
    private static final class Script {
        private final Random random;
        private final UnaryOperator<PropertyRef<Integer>> wrapper;
        private final Log log = new Log();
        private final List<Cell> cells = Stream.generate(Cell::new).limit(6).toList();
        private final List<PropertyBinding> bindings = new ArrayList<>();
        private final List<Registration> listeners = new ArrayList<>();
        private int remainingNestedActions;

        Script(long seed, UnaryOperator<PropertyRef<Integer>> wrapper) {
            this.random = new Random(seed);
            this.wrapper = wrapper;
            for (int i = 0; i < cells.size(); i++) {
                int index = i;
                cells.get(i).onNumber = () ->
                        recordEvent("cell " + index + " " + cells.get(index).getNumber());
            }
        }

        private void recordEvent(String event) {
            log.add(event);
            if (remainingNestedActions > 0 && random.nextInt(3) == 0) {
                remainingNestedActions--;
                performAction();
            }
        }

        private void performAction() {
            int index = random.nextInt(cells.size());
            Cell cell = cells.get(index);
            int value = 10 + random.nextInt(6);
            switch (random.nextInt(20)) {
                case 0, 1, 2, 3 -> {
                    if (index > 0) {
                        bindings.add(cell.number()
                                .follow(wrapper.apply(
                                        cells.get(random.nextInt(index)).number())));
                    }
                }
                case 4 ->
                    listeners.add(Cell.NUMBER_PROPERTY.listen(
                            cell,
                            (target, oldValue, newValue) ->
                                    recordEvent("listener " + index + " " + oldValue + ">" + newValue)));
                case 5, 6 -> last(listeners).forEach(Registration::close);
                case 7 -> last(bindings).forEach(Registration::close);
                case 8 -> cell.setLimit(random.nextBoolean() ? 100 : value);
                case 9 -> Cell.NUMBER_PROPERTY.set(cell, value, ValueOrigin.ANIMATION);
                case 10, 11 -> Cell.NUMBER_PROPERTY.clear(cell, ValueOrigin.ANIMATION);
                case 12 -> throw new UnsupportedOperationException("meddling");
                default -> cells.get(random.nextInt(index + 1)).setNumber(value);
            }
        }

        private static <T> Stream<T> last(List<T> all) {
            return all.stream().skip(Math.max(0, all.size() - 1));
        }

        List<String> run() {
            for (int step = 0; step < 80; step++) {
                remainingNestedActions = random.nextInt(3);
                try {

                    if (random.nextInt(20) == 0) {
                        last(bindings).forEach(PropertyBinding::updateTarget);
                    }
                    performAction();
                } catch (RuntimeException exception) {
                    log.add(exception);
                }
                log.add(cells.stream().map(Cell::getNumber).toList());
                log.add(bindings.stream().map(binding -> binding.error().get()).toList());
            }
            return log.take();
        }
    }

    private final Cell source = new Cell();
    private final Cell target = new Cell();

    @net.jqwik.api.Property(seed = "15", tries = 500)
    void follow_keyOrMappedReference_givesTheSameTrace(@ForAll long seed) throws Exception {
        warningsOf(() -> {
            List<String> direct = new Script(seed, ref -> ref).run();
            assertThat(direct).isEqualTo(new Script(seed, ref -> ref.map(value -> value)).run());
            return null;
        });
    }

    @Test
    void follow_inChain_reachesTheLastTarget() {
        Cell last = new Cell();
        last.number().follow(source.number());
        Cell.LEVEL_PROPERTY.of(target).follow(Cell.LEVEL_PROPERTY.of(source));
        Cell.LEVEL_PROPERTY.of(last).follow(Cell.LEVEL_PROPERTY.of(target));
        Cell.LEVEL_PROPERTY.listen(source, (cell, oldValue, newValue) -> {}).close();
        source.setLevel(1499);
        source.setNumber(5);
        assertThat(List.of(last.getLevel(), last.getNumber())).isEqualTo(List.of(1499.0, 5));
    }

    @Test
    void follow_nullOrNarrowerSource_givesDefaultOrBoxedValue() {
        Cell.TITLE_PROPERTY.of(target).follow(Cell.SUBTITLE_PROPERTY.of(source));
        Cell.ANYTHING_PROPERTY.of(target).follow(source.number());
        for (int time = 0; time < 2; time++) {
            source.setSubtitle("a title");
            assertThat(target.getTitle()).isEqualTo("a title");
            source.setSubtitle(null);
            assertThat(target.getTitle()).isEqualTo("untitled");
            source.setNumber(20 + time);
            assertThat(target.getAnything()).isEqualTo(20 + time);
        }
    }

    @DependencyObject(flavor = Flavor.JAVAFX)
    static class Shown extends OneWayBindingTest_ShownBase {
        @DependencyProperty
        private int count;
    }

    @Test
    void follow_sourceCorrectedByFxListener_transfersTheCorrection() {
        Shown shown = new Shown();
        Log log = new Log();
        target.number().follow(Shown.COUNT_PROPERTY.of(shown));
        target.onNumber = () -> log.add("target " + target.getNumber());
        shown.countProperty().addListener((property, oldValue, newValue) -> {
            log.add("listener " + newValue);
            shown.setCount(Math.min(newValue.intValue(), 5));
        });
        shown.setCount(2);
        shown.setCount(9);
        shown.setCount(3);
        log.expect("listener 2", "target 2", "listener 9", "listener 5", "target 5", "listener 3", "target 3");
    }

    @Test
    void follow_equalObject_transfersIt() {
        record Name(String text) {}
        Cell.ANYTHING_PROPERTY.of(target).follow(Cell.ANYTHING_PROPERTY.of(source));
        for (int time = 0; time < 3; time++) {
            source.setAnything(new Name("same"));
            assertThat(target.getAnything()).isSameInstanceAs(source.getAnything());
        }
    }

    @Test
    void follow_afterTransfer_retainsNeitherTargetNorOldValue() {
        isCollected(() -> {
            Cell view = new Cell();
            view.number().follow(source.number());
            source.setNumber(2);
            return view;
        });
        source.setNumber(3);
        isCollected(() -> {
            StringBuilder first = new StringBuilder();
            source.setDraft(first);
            Cell.DRAFT_PROPERTY.of(target).follow(Cell.DRAFT_PROPERTY.of(source));
            source.setDraft(new StringBuilder());
            return first;
        });
    }

    @Test
    void follow_sourceWrittenByWorker_transfersOnEventThreadInOrder() throws Exception {
        Log log = new Log();
        onEventThread(() -> {
            target.number().follow(source.number());
            target.onNumber = () -> log.add(target.getNumber() + " " + EventQueue.isDispatchThread());
            source.setNumber(2);
            CompletableFuture.runAsync(() -> source.setNumber(3), work -> new Thread(work).start())
                    .join();
            source.setNumber(4);
        });
        log.expect("2 true", "4 true");
    }
}
