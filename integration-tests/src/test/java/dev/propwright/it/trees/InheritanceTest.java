package dev.propwright.it.trees;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwright.annotations.Affects.ARRANGE;
import static dev.propwright.annotations.Affects.PARENT_ARRANGE;
import static dev.propwright.annotations.Affects.PARENT_MEASURE;
import static dev.propwright.it.support.Checks.fails;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.propwright.ValueOrigin;
import dev.propwright.annotations.Coerce;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.Validate;
import dev.propwright.it.support.Log;
import dev.propwright.it.support.Widget;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InheritanceTest {
    @DependencyObject(extending = Widget.class)
    static class Text extends InheritanceTest_TextBase {
        @DependencyProperty(inherits = true)
        private int size = 12;

        @DependencyProperty
        private int largest = 100;

        Text() {}

        Text(Widget parent) {
            super(parent);
        }

        @Validate("size")
        boolean isAllowed(int wanted) {
            return wanted != largest + 1;
        }

        @Coerce(value = "size", dependsOn = "largest")
        int fit(int wanted) {
            return Math.min(wanted, largest);
        }
    }

    @DependencyObject(extending = Widget.class)
    static class Flagged extends InheritanceTest_FlaggedBase {
        final Log log = new Log();

        @DependencyProperty(affects = {ARRANGE, PARENT_MEASURE, PARENT_ARRANGE})
        int order;

        @Override
        public void invalidateMeasure() {
            log.add("measure");
        }

        @Override
        public void invalidateArrange() {
            log.add("arrange");
        }
    }

    private static <W extends Widget> W under(Widget parent, W child) {
        child.moveTo(parent);
        return child;
    }

    @Test
    void aValuePassesThroughOtherNodesAndIsCoercedOnTheWay() {
        Text root = new Text();
        Text middle = under(under(root, new Widget()), new Text());
        Text leaf = under(middle, new Text());
        middle.setLargest(20);
        root.setSize(30);
        assertThat(List.of(middle.getSize(), leaf.getSize())).containsExactly(20, 20);
        middle.setLargest(50);
        assertThat(leaf.getSize()).isEqualTo(30);
        assertThat(Text.SIZE_PROPERTY.origin(leaf)).isEqualTo(ValueOrigin.INHERITED);
    }

    @Test
    void aChildThatRefusesKeepsItsValueAndTheOthersGoOn() {
        Text root = new Text();
        Text strict = under(root, new Text());
        Text lenient = under(root, new Text());
        strict.setLargest(29);
        fails(IllegalArgumentException.class, () -> root.setSize(30), "Text.size");
        assertThat(List.of(root.getSize(), strict.getSize(), lenient.getSize()))
                .containsExactly(30, 12, 30)
                .inOrder();
    }

    @Test
    void aNodeThatJoinsInASuperclassConstructorInherits() {
        Text root = new Text();
        root.setSize(30);
        Text child = new Text(root);
        Text grandchild = new Text(child);
        assertThat(List.of(grandchild.getSize(), child.getSize())).containsExactly(30, 30);
        child.moveTo(null);
        assertThat(List.of(grandchild.getSize(), child.getSize())).containsExactly(12, 12);
    }

    @Test
    void parentFlagsActOnlyWhereThereIsOne() {
        Flagged parent = new Flagged();
        Flagged child = new Flagged();
        child.setOrder(1);
        child.moveTo(parent);
        child.setOrder(2);
        child.log.expect("arrange", "arrange");
        parent.log.expect("measure", "arrange");
    }

    @Test
    void depthIsNoLimitAndWorkIsLinear() {
        List<Widget> chain = new ArrayList<>(List.of(new Widget()));
        Theme.setScale(chain.get(0), 2);
        for (int i = 1; i < 20_000; i++) {
            chain.add(new Widget(chain.get(i - 1)));
        }
        assertThat(visits(chain)).isAtMost(15 * chain.size());
        Theme.setScale(chain.get(0), 3);
        assertThat(Theme.getScale(chain.get(19_999))).isEqualTo(3);
        assertThat(visits(chain)).isAtMost(2 * chain.size() + 10);

        Theme.setScale(chain.get(10), 3);
        visits(chain);
        Theme.setScale(chain.get(0), 4);
        assertThat(visits(chain)).isAtMost(30);
    }

    @CanIgnoreReturnValue
    private static int visits(List<Widget> nodes) {
        int sum = nodes.stream().mapToInt(node -> node.visits).sum();
        nodes.forEach(node -> node.visits = 0);
        return sum;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 500})
    void aCycleIsAnException(int length) {
        Widget first = new Widget();
        Widget last = first;
        for (int i = 1; i < length; i++) {
            last = new Widget(last);
        }
        Widget end = last;
        fails(IllegalStateException.class, () -> first.moveTo(end), "cycle");
        fails(IllegalStateException.class, () -> Theme.setScale(first, 2), "cycle");
    }

    @Test
    void aDescendantThatKeepsWritingItsAncestorEndsInAnException() {
        Widget root = new Widget();
        Theme.SCALE_PROPERTY.listen(new Widget(root), (target, old, now) -> Theme.setScale(root, now + 1));
        fails(IllegalStateException.class, () -> Theme.setScale(root, 2), "Theme.scale");
    }
}
