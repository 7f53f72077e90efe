package dev.propwright.it.paths;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.propwright.it.support.Checks.bytesPerCall;
import static dev.propwright.it.support.Checks.collectGarbage;
import static dev.propwright.it.support.Checks.copy;
import static dev.propwright.it.support.Checks.fails;
import static dev.propwright.it.support.Checks.isCollected;

import dev.propwright.annotations.ComputedProperty;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.it.support.Log;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.layout.Region;
import javax.swing.JLabel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PathTest {
    private final Log log = new Log();

    static class View extends PathTest_ViewBase {
        private final ObservableList<Part> parts;
        final Region region = new Region();
        final JLabel label = new JLabel("a");

        View(ObservableList<Part> parts) {
            this.parts = parts;
        }

        @ComputedProperty(dependsOn = {"parts.weight", "region.opacity", "label.text"})
        private String computeSummary() {
            return parts.stream().mapToInt(Part::getWeight).sum() + " " + region.getOpacity() + " " + label.getText();
        }

        @ComputedProperty(dependsOn = "parts")
        private int computeCount() {
            return parts.size();
        }
    }

    @DependencyObject(extending = Crate.class)
    static class Pallet extends PathTest_PalletBase {
        private static final long serialVersionUID = 1L;

        @DependencyProperty
        private Part strap = new Part(0);

        @Override
        @ComputedProperty(dependsOn = "strap.weight")
        int computeWeight() {
            return super.computeWeight() + strap.getWeight();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aValueIsNeverStaleWhateverChanges(boolean isObserved) {
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            List<Part> pool =
                    Stream.generate(() -> new Part(random.nextInt(9))).limit(5).toList();
            Supplier<Part> any = () -> random.nextInt(6) == 0 ? null : pool.get(random.nextInt(pool.size()));
            Crate crate = new Crate();
            int[] announced = {0};
            if (isObserved) {
                Crate.WEIGHT_PROPERTY.listen(crate, (changed, old, now) -> announced[0] = now);
            }
            for (int step = 0; step < 60; step++) {
                Part part = pool.get(random.nextInt(pool.size()));
                switch (random.nextInt(4)) {
                    case 0 -> crate.setLid(any.get());
                    case 1 ->
                        crate.setParts(
                                Stream.generate(any).limit(random.nextInt(5)).toArray(Part[]::new));
                    case 2 -> part.setSpare(any.get());
                    default -> part.setWeight(random.nextInt(99));
                }
                if (isObserved || random.nextBoolean()) {
                    assertWithMessage("seed %s, step %s", seed, step)
                            .that(isObserved ? announced[0] : crate.getWeight())
                            .isEqualTo(crate.computeWeight());
                }
            }
        }
    }

    @Test
    void anElementThatIsThereTwiceComputesOnceAndOneThatHasLeftNotAtAll() {
        Part twice = new Part(1);
        Part gone = new Part(1);
        Crate crate = new Crate();
        crate.setParts(new Part[] {twice, gone});
        Crate.WEIGHT_PROPERTY.listen(crate, log.listener("weight"));
        crate.setParts(new Part[] {twice, twice});
        crate.computations = 0;

        gone.setWeight(5);
        twice.setWeight(2);

        log.expect("weight 2>4");
        assertThat(crate.computations).isEqualTo(1);
    }

    @Test
    void aFinalFieldLeadsToAnObservableListAJavaFxPropertyAndABean() {
        ObservableList<Part> parts = FXCollections.observableArrayList();
        View view = new View(parts);
        View.SUMMARY_PROPERTY.listen(view, (changed, old, now) -> log.add(now));
        assertThat(view.getCount()).isEqualTo(0);
        collectGarbage();

        parts.add(new Part(2));
        parts.get(0).setWeight(3);
        view.region.setOpacity(0.5);
        view.label.setText("b");

        log.expect("2 1.0 a", "3 1.0 a", "3 0.5 a", "3 0.5 b");
        assertThat(view.getCount()).isEqualTo(1);
    }

    @Test
    void anOverrideAddsItsPathsToThoseThatItInherits() {
        Pallet pallet = new Pallet();
        pallet.setLid(new Part(1));
        Crate.WEIGHT_PROPERTY.listen(pallet, log.listener("weight"));

        pallet.getStrap().setWeight(10);
        pallet.getLid().setWeight(2);
        pallet.setStrap(new Part(20));

        log.expect("weight 1>11", "weight 11>12", "weight 12>22");
    }

    @Test
    void aCoercerAndAComputationFollowTheirPathsInACopy() throws Exception {
        Crate original = new Crate();
        original.setLid(new Part(5));
        original.setLoad(8);
        Crate crate = copy(original);
        assertThat(List.of(crate.getLoad(), crate.getWeight())).containsExactly(5, 5);

        crate.getLid().setWeight(9);

        assertThat(List.of(crate.getLoad(), crate.getWeight(), original.getLoad()))
                .containsExactly(8, 9, 5)
                .inOrder();
    }

    @Test
    void aCycleIsRefusedAndRecoversWhenItIsBroken() {
        Part first = new Part(1);
        Part second = new Part(2);
        first.setSpare(second);
        second.setSpare(first);
        fails(IllegalStateException.class, first::getChainWeight, "Part.chainWeight", "does not converge");

        second.setSpare(null);

        assertThat(first.getChainWeight()).isEqualTo(3);
    }

    @Test
    void anObjectOnAPathKeepsNoDependentAlive() {
        ObservableList<Part> parts = FXCollections.observableArrayList(new Part(1));
        isCollected(() -> {
            View view = new View(parts);
            assertThat(view.getSummary()).startsWith("1");
            return view;
        });
        parts.get(0).setWeight(2);
    }

    @Test
    void oneElementsChangeAllocatesTheSameInAnyList() {
        // The short list comes first, since the JIT may remove an allocation in between.
        long inShortList = bytesPerChange(10);

        assertThat(bytesPerChange(20_000)).isAtMost(inShortList + 16);
    }

    private static long bytesPerChange(int size) {
        Crate crate = new Crate();
        crate.setParts(Stream.generate(() -> new Part(1)).limit(size).toArray(Part[]::new));
        assertThat(crate.getWeight()).isEqualTo(size);
        return bytesPerCall(crate.getParts()[size / 2]::setWeight);
    }
}
