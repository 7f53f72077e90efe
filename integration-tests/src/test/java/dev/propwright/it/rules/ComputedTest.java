package dev.propwright.it.rules;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwright.it.support.Checks.fails;

import dev.propwright.Registration;
import dev.propwright.annotations.Coerce;
import dev.propwright.annotations.ComputedProperty;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.Flavor;
import dev.propwright.annotations.OnChanged;
import dev.propwright.it.support.Log;
import org.junit.jupiter.api.Test;

class ComputedTest {
    static class Box extends ComputedTest_BoxBase {
        final Log log = new Log();

        @DependencyProperty
        private int width = 2;

        @DependencyProperty
        private int height = 3;

        @DependencyProperty
        private int fill;

        @ComputedProperty(dependsOn = "area")
        private String computeLabel() {
            log.add("label");
            return getArea() + " m2";
        }

        @ComputedProperty(dependsOn = {"width", "height"})
        int computeArea() {
            log.add("area");
            return width * height;
        }

        @ComputedProperty(dependsOn = "fill")
        boolean computeEmpty() {
            log.add("empty");
            return fill == 0;
        }

        @Coerce(value = "fill", dependsOn = "height")
        int fit(int wanted) {
            return Math.min(wanted, height);
        }
    }

    @DependencyObject(extending = Box.class)
    static class WatchedBox extends ComputedTest_WatchedBoxBase {
        @OnChanged("width")
        void widthChanged() {
            log.add("sees " + getLabel());
        }

        @OnChanged("area")
        void areaChanged(int old, int now) {
            log.add(old + ">" + now);
        }
    }

    @DependencyObject(flavor = Flavor.BEANS)
    static class Bean extends ComputedTest_BeanBase {
        @DependencyProperty
        int side = 1;

        int computations;

        @ComputedProperty(dependsOn = "side")
        int computeSquare() {
            computations++;
            return side * side;
        }
    }

    @Test
    void isLazyAndCachedThroughAChain() {
        Box box = new Box();
        for (int width = 4; width < 7; width++) {
            box.setWidth(width);
            box.log.expect();
            assertThat(box.getLabel()).isEqualTo(width * 3 + " m2");
            assertThat(box.getArea()).isEqualTo(width * 3);
            box.log.expect("area", "label");
        }
    }

    @Test
    void isMadeAtOnceOnlyWhileObserved() {
        Box box = new Box();
        Registration listening = Box.LABEL_PROPERTY.listen(box, box.log.listener("heard"));
        box.log.take();
        box.setWidth(5);
        box.log.expect("area", "label", "heard 6 m2>15 m2");
        listening.close();
        box.setWidth(6);
        box.log.expect();
    }

    @Test
    void canBeABindingsSource() {
        Box box = new Box();
        Box follower = new Box();
        Box.WIDTH_PROPERTY.of(follower).bind(Box.AREA_PROPERTY.of(box));
        box.setWidth(5);
        assertThat(follower.getWidth()).isEqualTo(15);
    }

    @Test
    void followsACoercedDependency() {
        Box box = new Box();
        box.setFill(2);
        assertThat(box.isEmpty()).isFalse();
        box.setHeight(0);
        assertThat(box.isEmpty()).isTrue();
    }

    @Test
    void aCallbackSeesNoStaleValueAndTheTrueOldOne() {
        WatchedBox box = new WatchedBox();
        box.setWidth(5);
        assertThat(box.log.take()).containsAtLeast("6>15", "sees 15 m2").inOrder();
    }

    @Test
    void aBeanListenerObservesIt() {
        Bean bean = new Bean();
        bean.setSide(2);
        assertThat(bean.computations).isEqualTo(0);
        Log log = new Log();
        bean.addPropertyChangeListener("square", event -> log.add(event.getOldValue() + ">" + event.getNewValue()));
        bean.setSide(3);
        log.expect("4>9");
    }

    @Test
    void refusesWritesButCanBeDropped() {
        Box box = new Box();
        fails(IllegalStateException.class, () -> Box.AREA_PROPERTY.set(box, 1), "Box.area");
        assertThat(box.getArea()).isEqualTo(6);
        Box.AREA_PROPERTY.coerce(box);
        assertThat(box.getArea()).isEqualTo(6);
        box.log.expect("area", "area");
    }
}
