package dev.propwright.it.trees;

import static com.google.common.truth.Truth.assertThat;

import dev.propwright.PropertyKey;
import dev.propwright.ValueOrigin;
import dev.propwright.annotations.Coerce;
import dev.propwright.annotations.ComputedProperty;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.it.support.Log;
import dev.propwright.it.support.Widget;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Listeners that write, move nodes and add listeners while a change is on its way down a tree. */
class MeddlingTest {
    @DependencyObject(extending = Widget.class)
    static class Part extends MeddlingTest_PartBase {
        @DependencyProperty(inherits = true)
        private int size;

        @DependencyProperty
        private int largest = 7;

        @Coerce(value = "size", dependsOn = "largest")
        int fit(int wanted) {
            return Math.min(wanted, largest);
        }

        @ComputedProperty(dependsOn = {"size", "largest"})
        int computeRoom() {
            return largest - size;
        }
    }

    @Test
    void aListenerAddedByADescendantHearsTheNextChange() {
        Part parent = new Part();
        Part child = new Part();
        child.moveTo(parent);
        Log log = new Log();
        Part.SIZE_PROPERTY.listen(child, (target, old, now) -> {
            if (now == 1) {
                Part.SIZE_PROPERTY.listen(parent, log.listener("late"));
            }
        });
        parent.setSize(1);
        parent.setSize(2);
        log.expect("late 1>2");
    }

    @Test
    void aChildThatBecomesItsParentsParentIsNoCycle() {
        Part parent = new Part();
        Part child = new Part();
        child.moveTo(parent);
        Part.SIZE_PROPERTY.listen(child, (target, old, now) -> {
            if (now == 1) {
                child.setSize(2);
                child.moveTo(null);
                parent.moveTo(child);
            }
        });
        parent.setSize(1);
        Part.SIZE_PROPERTY.clear(parent);
        assertThat(parent.getSize()).isEqualTo(2);
    }

    @Test
    void aChildThatJoinsDuringAChangeFollowsItBack() {
        Part root = new Part();
        Part middle = new Part();
        Part late = new Part();
        middle.moveTo(root);
        root.setSize(0);
        Part.SIZE_PROPERTY.listen(middle, (target, old, now) -> {
            if (now == 4) {
                late.moveTo(middle);
                middle.setLargest(0);
            }
        });
        root.setSize(4);
        assertThat(late.getSize()).isEqualTo(0);
    }

    @Property(seed = "5", tries = 500)
    void chainsStayUnbrokenAndValuesEndRight(@ForAll long seed) {
        Scene scene = new Scene(seed);
        for (int step = 0; step < 40; step++) {
            scene.meddlings = 5;
            scene.act();
            scene.watchOne();
            scene.checks.forEach(Runnable::run);
            for (Part part : scene.parts) {
                assertThat(part.getRoom()).isEqualTo(part.getLargest() - part.getSize());
                if (Part.SIZE_PROPERTY.origin(part) != ValueOrigin.LOCAL) {
                    int offered = part.parent instanceof Part above ? above.getSize() : 0;
                    assertThat(part.getSize()).isEqualTo(Math.min(offered, part.getLargest()));
                }
            }
        }
    }

    private static final class Scene {
        final List<Part> parts = Stream.generate(Part::new).limit(4).toList();
        final List<Runnable> checks = new ArrayList<>();
        final Random random;
        int meddlings;

        Scene(long seed) {
            random = new Random(seed);
        }

        void act() {
            Part part = any(parts);
            switch (random.nextInt(6)) {
                case 0, 1 -> part.setSize(random.nextInt(9));
                case 2 -> part.setLargest(random.nextInt(9));
                case 3 -> Part.SIZE_PROPERTY.clear(part);
                case 4 -> Part.SIZE_PROPERTY.listen(part, (target, old, now) -> {});
                default -> {
                    Part parent = any(parts);
                    boolean inside = Stream.<Widget>iterate(parent, node -> node != null, node -> node.parent)
                            .anyMatch(part::equals);
                    part.moveTo(inside ? null : parent);
                }
            }
        }

        void watchOne() {
            Part part = any(parts);
            PropertyKey<Part, Integer> key =
                    any(List.of(Part.SIZE_PROPERTY, Part.LARGEST_PROPERTY, Part.ROOM_PROPERTY));
            int[] last = {key.get(part)};
            checks.add(() -> assertThat(key.get(part)).isEqualTo(last[0]));
            key.listen(part, (target, old, now) -> {
                assertThat(old).isEqualTo(last[0]);
                last[0] = now;
                if (random.nextBoolean() && meddlings-- > 0) {
                    act();
                }
            });
        }

        private <T> T any(List<T> items) {
            return items.get(random.nextInt(items.size()));
        }
    }
}
