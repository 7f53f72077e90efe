package dev.propwright.it.rules;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwright.annotations.Affects.RENDER;
import static dev.propwright.it.support.Checks.fails;

import dev.propwright.PropertyKey;
import dev.propwright.ValueOrigin;
import dev.propwright.annotations.Coerce;
import dev.propwright.annotations.ComputedProperty;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.OnChanged;
import dev.propwright.annotations.OverrideProperty;
import dev.propwright.annotations.Validate;
import dev.propwright.it.support.Log;
import dev.propwright.it.support.Widget;
import org.junit.jupiter.api.Test;

class SubclassTest {
    @DependencyObject(extending = Widget.class)
    static class Top extends SubclassTest_TopBase {
        final Log log = new Log();

        @DependencyProperty
        private int level = 5;

        @DependencyProperty
        private int early;

        Top() {
            setEarly(1);
        }

        @Coerce("level")
        private int atMostTen(int wanted) {
            return Math.min(wanted, 10);
        }

        @Validate("level")
        private boolean isNotNegative(int level) {
            return level >= 0;
        }

        @OnChanged({"level", "early"})
        void changed(int now) {
            log.add("top " + now);
        }

        @Override
        public void invalidateRender() {
            log.add("render");
        }
    }

    static class Between extends Top {}

    @DependencyObject(extending = Between.class)
    static class Bottom extends SubclassTest_BottomBase {
        @OverrideProperty(affects = RENDER)
        private static final int DEFAULT_LEVEL = 9;

        @OverrideProperty
        private static final int DEFAULT_EARLY = 7;

        @DependencyProperty
        private int limit = 20;

        @Coerce(value = "level", dependsOn = "limit")
        private int withinLimit(int wanted) {
            return Math.min(wanted, limit);
        }

        @Validate("level")
        private boolean isNotThirteen(int level) {
            return level != 13;
        }

        @OnChanged({"level", "early"})
        private void alsoChanged(int now) {
            log.add("bottom " + now);
        }

        @Override
        @OnChanged("level")
        void changed(int now) {
            super.changed(now);
        }
    }

    @Test
    void aSubclassHearsNothingUntilTheConstructorsAboveAreDone() {
        new Bottom().log.expect("top 1");
    }

    @Test
    void callbacksAndFlagsAddUpAndTheCoercerIsReplaced() {
        Bottom bottom = new Bottom();
        bottom.log.take();
        bottom.setLevel(15);
        bottom.setLevel(99);
        bottom.setLimit(30);
        bottom.log.expect(
                "top 15", "bottom 15", "render", "top 20", "bottom 20", "render", "top 30", "bottom 30", "render");

        Top top = new Between();
        top.setLevel(15);
        top.log.expect("top 1", "top 10");
    }

    @DependencyObject(extending = Top.class)
    static class Follower extends SubclassTest_FollowerBase {
        @DependencyProperty
        int mark;

        @Coerce(value = "mark", dependsOn = "level")
        int belowLevel(int wanted) {
            return Math.min(wanted, getLevel());
        }

        @ComputedProperty(dependsOn = "early")
        int computeLater() {
            return getEarly() + 1;
        }
    }

    @Test
    void aSubclassMayDependOnAnInheritedProperty() {
        Follower follower = new Follower();
        follower.setMark(9);
        for (int value = 2; value < 5; value++) {
            follower.setLevel(value);
            follower.setEarly(value);
            assertThat(follower.getMark()).isEqualTo(value);
            assertThat(follower.getLater()).isEqualTo(value + 1);
        }
    }

    @Test
    void validatorsAddUp() {
        Bottom bottom = new Bottom();
        fails(IllegalArgumentException.class, () -> bottom.setLevel(-1), "level");
        fails(IllegalArgumentException.class, () -> bottom.setLevel(13), "level");
    }

    @Test
    void aNewDefaultLiesBeneathWhatTheSuperclassSet() {
        Bottom bottom = new Bottom();
        assertThat(bottom.getLevel()).isEqualTo(9);
        assertThat(Top.LEVEL_PROPERTY.origin(bottom)).isEqualTo(ValueOrigin.DEFAULT);
        assertThat(bottom.getEarly()).isEqualTo(1);
        Top.EARLY_PROPERTY.clear(bottom);
        assertThat(bottom.getEarly()).isEqualTo(7);
        assertThat(new Top().getLevel()).isEqualTo(5);
    }

    @Test
    void keysAreListedSuperclassFirst() {
        assertThat(PropertyKey.allOf(Bottom.class))
                .containsExactly(Top.LEVEL_PROPERTY, Top.EARLY_PROPERTY, Bottom.LIMIT_PROPERTY)
                .inOrder();
    }
}
