package dev.propwright.it.motion;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwright.it.support.Checks.copy;
import static dev.propwright.it.support.Checks.fails;
import static dev.propwright.it.support.Checks.isCollected;
import static dev.propwright.it.support.Checks.onEventThread;
import static dev.propwright.it.support.Checks.warningsOf;

import dev.propwright.BindingMode;
import dev.propwright.FrameClock;
import dev.propwright.PropertyBinding;
import dev.propwright.PropertyKey;
import dev.propwright.PropertyRef;
import dev.propwright.PropertyStyle;
import dev.propwright.PropertyTransition;
import dev.propwright.Registration;
import dev.propwright.ValueConverter;
import dev.propwright.ValueOrigin;
import dev.propwright.it.support.Log;
import dev.propwright.it.support.OnFxThread;
import dev.propwright.it.trees.Theme;
import dev.propwright.swing.SwingRefs;
import java.awt.Color;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javax.swing.JPanel;
import javax.swing.JSlider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TransitionTest {
    private final Steps clock = new Steps();
    private final Lamp lamp = new Lamp();
    private final Log log = new Log();

    private static final class Steps implements FrameClock {
        final List<Runnable> frames = new ArrayList<>();
        long now;

        @Override
        public long nanoTime() {
            return now;
        }

        @Override
        public Registration onFrame(Runnable frame) {
            frames.add(frame);
            return () -> frames.remove(frame);
        }

        void advance(int millis) {
            now += Duration.ofMillis(millis).toNanos();
            List.copyOf(frames).forEach(Runnable::run);
        }
    }

    private <O, T> PropertyTransition<O, T> linear(PropertyKey<O, T> key) {
        return PropertyTransition.of(key, Duration.ofMillis(100)).easing(t -> t).clock(clock);
    }

    @Test
    void aListenerSeesCoercedFramesAndNeverTheEndFirst() {
        linear(Lamp.LEVEL_PROPERTY).applyTo(lamp);
        Lamp.LEVEL_PROPERTY.listen(lamp, (changed, old, now) -> log.add(now));

        lamp.setLevel(200);
        clock.advance(25);
        lamp.setLevel(200);
        clock.advance(50);
        assertThat(Lamp.LEVEL_PROPERTY.baseValue(lamp)).isEqualTo(200.0);
        Lamp.LEVEL_PROPERTY.clear(lamp);
        clock.advance(50);
        clock.advance(50);

        log.expect("50.0", "100.0", "50.0", "0.0");
        assertThat(Lamp.LEVEL_PROPERTY.origin(lamp)).isEqualTo(ValueOrigin.DEFAULT);
        assertThat(clock.frames).isEmpty();
    }

    @Test
    void aStyleGlidesAndAWriteBeneathTheWinnerStartsNothing() {
        linear(Lamp.TINT_PROPERTY).applyTo(lamp);
        Registration style = PropertyStyle.builder(Lamp.class)
                .set(Lamp.TINT_PROPERTY, new Color(200, 0, 100))
                .build()
                .applyTo(lamp);
        clock.advance(50);
        assertThat(lamp.getTint()).isEqualTo(new Color(100, 0, 50));

        lamp.setTint(null);
        style.close();

        assertThat(lamp.getTint()).isNull();
        assertThat(clock.frames).isEmpty();
    }

    @Test
    void anInheritedValueGlidesOnTheChildAndPassesOnAsFrames() {
        Lamp child = new Lamp();
        Lamp grandchild = new Lamp();
        JPanel panel = new JPanel();
        lamp.add(child);
        child.add(grandchild);
        grandchild.add(panel);
        linear(Lamp.GLOW_PROPERTY).applyTo(child);
        linear(Theme.SCALE_PROPERTY).applyTo(grandchild);

        lamp.setGlow(10);
        Theme.setScale(lamp, 11);
        assertThat(List.of(grandchild.getGlow(), Theme.getScale(panel)))
                .containsExactly(0, 1)
                .inOrder();
        clock.advance(50);
        assertThat(List.of(grandchild.getGlow(), Theme.getScale(panel)))
                .containsExactly(5, 6)
                .inOrder();
        clock.advance(50);
        assertThat(List.of(grandchild.getGlow(), Theme.getScale(panel)))
                .containsExactly(10, 11)
                .inOrder();
    }

    @Test
    void aSourceASaveAndAStreamGetTheBaseValueInMidFlight() throws Exception {
        Lamp live = new Lamp();
        Lamp saved = new Lamp();
        Lamp editor = new Lamp();
        Lamp.LEVEL_PROPERTY.of(lamp).bind(Lamp.LEVEL_PROPERTY.of(live), BindingMode.TWO_WAY);
        PropertyBinding form =
                Lamp.LEVEL_PROPERTY.of(editor).bind(Lamp.LEVEL_PROPERTY.of(saved), BindingMode.TWO_WAY_EXPLICIT);
        Lamp.LEVEL_PROPERTY.listen(live, log.listener("source"));
        Stream.of(lamp, editor).forEach(linear(Lamp.LEVEL_PROPERTY)::applyTo);

        Stream.of(lamp, editor).forEach(each -> each.setLevel(80));
        clock.advance(50);
        form.updateSource();

        log.expect("source 0.0>80.0");
        assertThat(List.of(
                        lamp.getLevel(),
                        editor.getLevel(),
                        saved.getLevel(),
                        copy(lamp).getLevel()))
                .containsExactly(40.0, 40.0, 80.0, 80.0)
                .inOrder();
    }

    @ParameterizedTest
    @EnumSource(names = {"TWO_WAY", "TWO_WAY_EXPLICIT"})
    void anEditorKeepsItsOwnEditWhileTheSourceGlidesThere(BindingMode mode) throws Exception {
        onEventThread(() -> {
            linear(Lamp.LEVEL_PROPERTY).applyTo(lamp);
            JSlider slider = new JSlider(0, 200);
            PropertyRef<Integer> level =
                    Lamp.LEVEL_PROPERTY.of(lamp).convert(ValueConverter.of(Double::intValue, Integer::doubleValue));
            PropertyBinding binding = SwingRefs.value(slider).bind(level, mode);
            slider.addChangeListener(event -> log.add(slider.getValue()));

            for (int entered : List.of(80, 160)) {
                slider.setValue(entered);
                binding.updateSource();
                clock.advance(10);
                assertThat(lamp.getLevel()).isLessThan(Math.min(entered, 100));
                assertThat(slider.getValue()).isEqualTo(Math.min(entered, 100));
                clock.advance(80);
                clock.advance(10);
            }
            log.expect("80", "160", "100");

            lamp.setLevel(0);
            clock.advance(50);
            clock.advance(50);
            log.expect("50", "0");
        });
    }

    @Test
    void aSecondTransitionTakesOverAndClosingLands() {
        Registration first = linear(Lamp.LEVEL_PROPERTY).applyTo(lamp);
        lamp.setLevel(80);
        clock.advance(50);
        Registration second = linear(Lamp.LEVEL_PROPERTY).applyTo(lamp);
        first.close();
        clock.advance(50);
        assertThat(lamp.getLevel()).isEqualTo(60);

        second.close();

        assertThat(lamp.getLevel()).isEqualTo(80);
        assertThat(clock.frames).isEmpty();
    }

    @Test
    void anEasingOrInterpolatorThatThrowsIsLoggedOnceAndStopsNoOther() throws Exception {
        Lamp other = new Lamp();
        linear(Lamp.LEVEL_PROPERTY).easing(t -> Double.parseDouble("steep")).applyTo(lamp);
        Lamp failing = new Lamp();
        linear(Lamp.LEVEL_PROPERTY)
                .interpolator((from, to, t) -> {
                    throw new AssertionError();
                })
                .applyTo(failing);
        linear(Lamp.LEVEL_PROPERTY).applyTo(other);
        Stream.of(lamp, failing, other).forEach(each -> each.setLevel(80));

        assertThat(warningsOf(() -> {
                    clock.advance(25);
                    clock.advance(25);
                    return null;
                }))
                .hasSize(2);

        assertThat(List.of(lamp.getLevel(), failing.getLevel(), other.getLevel()))
                .containsExactly(80.0, 80.0, 40.0)
                .inOrder();
    }

    @Test
    void badInputIsRefusedByName() {
        fails(
                IllegalArgumentException.class,
                () -> PropertyTransition.of(Lamp.LEVEL_PROPERTY, Duration.ofMillis(-1)),
                "Lamp.level");
        fails(IllegalStateException.class, () -> linear(Lamp.HOURS_PROPERTY), "Lamp.hours");
        fails(
                IllegalArgumentException.class,
                () -> linear(Lamp.LABEL_PROPERTY).applyTo(lamp),
                "Lamp.label",
                "interpolator");
        fails(
                IllegalArgumentException.class,
                () -> PropertyTransition.of(Theme.SCALE_PROPERTY, Duration.ofMillis(1))
                        .applyTo(new Object()),
                "Theme.scale",
                "clock");
    }

    @Test
    void aZeroDurationAHiddenComponentAndACurrentValueJump() {
        PropertyTransition.of(Lamp.LEVEL_PROPERTY, Duration.ZERO).clock(clock).applyTo(lamp);
        PropertyTransition.of(Lamp.TINT_PROPERTY, Duration.ofHours(1)).applyTo(lamp);
        linear(Lamp.GLOW_PROPERTY).applyTo(lamp);

        lamp.setLevel(5);
        lamp.setTint(Color.RED);
        lamp.setGlow(9);
        Lamp.GLOW_PROPERTY.setCurrent(lamp, 3);

        assertThat(List.of(lamp.getLevel(), lamp.getTint(), lamp.getGlow()))
                .containsExactly(5.0, Color.RED, 3)
                .inOrder();
        assertThat(clock.frames).isEmpty();
    }

    @Test
    void theClockKeepsNoTargetAlive() {
        isCollected(() -> {
            Lamp moving = new Lamp();
            linear(Lamp.LEVEL_PROPERTY).applyTo(moving);
            moving.setLevel(1);
            return moving;
        });
        clock.advance(1);
        assertThat(clock.frames).isEmpty();
    }

    @Test
    @ExtendWith(OnFxThread.class)
    void aShowingNodeGlidesOnJavaFxsPulse() {
        Region node = new Region();
        Stage stage = new Stage();
        stage.setScene(new Scene(node, 10, 10));
        stage.show();
        PropertyTransition.of(Theme.SCALE_PROPERTY, Duration.ofMillis(50)).applyTo(node);
        Theme.setScale(node, 100);
        assertThat(Theme.getScale(node)).isEqualTo(1);

        Theme.SCALE_PROPERTY.listen(node, (changed, old, now) -> {
            if (now == 100) {
                Platform.exitNestedEventLoop(node, now);
            }
        });

        assertThat(Platform.enterNestedEventLoop(node)).isEqualTo(100);
        stage.hide();
    }
}
