package dev.propwright.it.trees;

import static com.google.common.truth.Truth.assertThat;

import dev.propwright.ValueOrigin;
import dev.propwright.it.support.Widget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JPanel;
import net.jqwik.api.ForAll;

/** Random sets, clears and moves against a model that looks upward at each read. */
class RandomTreeTest {
    private static final int NODES = 10;

    @net.jqwik.api.Property(seed = "2", tries = 200)
    void valuesOriginsAndNotificationsAgreeWithTheModel(@ForAll long seed, @ForAll boolean swing) {
        Random random = new Random(seed);
        List<Object> nodes = Stream.<Object>generate(swing ? JPanel::new : Widget::new)
                .limit(NODES)
                .toList();
        int[] parents = new int[NODES];
        Arrays.fill(parents, -1);
        Integer[] locals = new Integer[NODES];
        int[] lastHeard = new int[NODES];
        Arrays.fill(lastHeard, 1);
        List<Integer> order = new ArrayList<>();
        for (int i = 0; i < NODES; i++) {
            int node = i;
            Theme.SCALE_PROPERTY.listen(nodes.get(i), (target, old, now) -> {
                assertThat(old).isEqualTo(lastHeard[node]);
                assertThat(now).isNotEqualTo(old);
                lastHeard[node] = now;
                order.add(node);
            });
        }
        for (int step = 0; step < 60; step++) {
            int node = random.nextInt(NODES);
            int action = random.nextInt(4);
            order.clear();
            if (action == 0) {
                locals[node] = random.nextInt(4);
                Theme.setScale(nodes.get(node), locals[node]);
            } else if (action == 1) {
                locals[node] = null;
                Theme.SCALE_PROPERTY.clear(nodes.get(node));
            } else {
                int parent = random.nextInt(NODES + 1) - 1;
                if (!upFrom(parent, parents).contains(node)) {
                    parents[node] = parent;
                    move(nodes.get(node), parent < 0 ? null : nodes.get(parent));
                }
            }
            for (int i = 0; i < NODES; i++) {
                Optional<Integer> source = upFrom(i, parents).stream()
                        .filter(above -> locals[above] != null)
                        .findFirst();
                assertThat(Theme.getScale(nodes.get(i)))
                        .isEqualTo(source.map(above -> locals[above]).orElse(1));
                assertThat(lastHeard[i]).isEqualTo(Theme.getScale(nodes.get(i)));
                assertThat(Theme.SCALE_PROPERTY.origin(nodes.get(i)))
                        .isEqualTo(
                                locals[i] != null
                                        ? ValueOrigin.LOCAL
                                        : source.isPresent() ? ValueOrigin.INHERITED : ValueOrigin.DEFAULT);
                if (order.contains(i) && action < 2) {
                    assertThat(order.indexOf(parents[i])).isLessThan(order.indexOf(i));
                }
            }
        }
    }

    private static List<Integer> upFrom(int node, int[] parents) {
        return IntStream.iterate(node, above -> above >= 0, above -> parents[above])
                .boxed()
                .toList();
    }

    private static void move(Object node, Object parent) {
        if (node instanceof Widget widget) {
            widget.moveTo((Widget) parent);
        } else if (parent != null) {
            ((JPanel) parent).add((JPanel) node);
        } else if (((JPanel) node).getParent() != null) {
            ((JPanel) node).getParent().remove((JPanel) node);
        }
    }
}
