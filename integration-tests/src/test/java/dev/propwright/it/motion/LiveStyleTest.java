package dev.propwright.it.motion;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwright.it.support.Checks.collectGarbage;
import static dev.propwright.it.support.Checks.fails;
import static dev.propwright.it.support.Checks.isCollected;
import static dev.propwright.it.support.Checks.onEventThread;
import static dev.propwright.it.support.Checks.warningsOf;

import dev.propwright.PropertyRef;
import dev.propwright.PropertyStyle;
import dev.propwright.Registration;
import dev.propwright.it.support.Log;
import dev.propwright.swing.SwingRefs;
import java.awt.Component;
import java.awt.event.MouseEvent;
import javax.swing.JPanel;
import org.junit.jupiter.api.Test;

class LiveStyleTest {
    private final Lamp lamp = new Lamp();
    private final Lamp source = new Lamp();

    private static void send(Component target, int id, int x) {
        target.dispatchEvent(new MouseEvent(target, id, 0, 0, x, 5, 0, 0, 1, false, MouseEvent.BUTTON1));
    }

    @Test
    void aFollowedValueIsLiveBeneathALocalOneAndSkipsWhatIsRefused() throws Exception {
        Registration style = PropertyStyle.builder(Lamp.class)
                .follow(
                        Lamp.LABEL_PROPERTY,
                        styled -> Lamp.GLOW_PROPERTY.of(source).map(String::valueOf))
                .build()
                .applyTo(lamp);
        collectGarbage();
        lamp.setLabel("own");
        source.setGlow(7);
        assertThat(warningsOf(() -> {
                    source.setGlow(77777);
                    return null;
                }))
                .hasSize(1);

        Lamp.LABEL_PROPERTY.clear(lamp);
        assertThat(lamp.getLabel()).isEqualTo("7");
        style.close();
        source.setGlow(8);
        assertThat(lamp.getLabel()).isEmpty();
    }

    @Test
    void aFollowedSourceKeepsNoStyledObjectAlive() {
        isCollected(() -> {
            Lamp styled = new Lamp();
            PropertyStyle.builder(Lamp.class)
                    .follow(Lamp.TINT_PROPERTY, any -> Lamp.TINT_PROPERTY.of(source))
                    .build()
                    .applyTo(styled);
            return styled;
        });
    }

    @Test
    void hoverHoldsOverAChildAndEndsOnLeavingOrRemoval() throws Exception {
        onEventThread(() -> {
            JPanel child = new JPanel();
            source.add(lamp);
            lamp.add(child);
            lamp.setSize(100, 20);
            child.setBounds(50, 0, 50, 20);
            PropertyStyle.builder(Lamp.class)
                    .when(SwingRefs::hovered, then -> then.set(Lamp.LABEL_PROPERTY, "over"))
                    .when(SwingRefs::pressed, then -> then.set(Lamp.LABEL_PROPERTY, "down"))
                    .set(Lamp.LABEL_PROPERTY, "idle")
                    .build()
                    .applyTo(lamp);
            Log log = new Log();
            Lamp.LABEL_PROPERTY.listen(lamp, (changed, old, now) -> log.add(now));

            send(lamp, MouseEvent.MOUSE_ENTERED, 1);
            send(lamp, MouseEvent.MOUSE_EXITED, 60);
            send(child, MouseEvent.MOUSE_ENTERED, 10);
            send(child, MouseEvent.MOUSE_PRESSED, 10);
            send(child, MouseEvent.MOUSE_RELEASED, 10);
            send(child, MouseEvent.MOUSE_EXITED, 70);
            log.expect("over", "down", "over", "idle");

            send(child, MouseEvent.MOUSE_ENTERED, 10);
            source.remove(lamp);
            log.expect("over", "idle");
        });
    }

    @Test
    void aHoverListenerThatThrowsLeavesNothingHoveredOrPressed() throws Exception {
        onEventThread(() -> {
            source.add(lamp);
            PropertyRef<Boolean> hovered = SwingRefs.hovered(lamp);
            PropertyRef<Boolean> pressed = SwingRefs.pressed(lamp);
            PropertyRef<Boolean> parentIsHovered = SwingRefs.hovered(source);
            hovered.onChange(() -> {
                throw new IllegalStateException("from a listener");
            });

            fails(IllegalStateException.class, () -> send(lamp, MouseEvent.MOUSE_ENTERED, 1), "from a listener");
            assertThat(parentIsHovered.get()).isTrue();

            send(lamp, MouseEvent.MOUSE_PRESSED, 1);
            fails(IllegalStateException.class, () -> source.remove(lamp), "from a listener");
            assertThat(hovered.get()).isFalse();
            assertThat(pressed.get()).isFalse();
        });
    }

    @Test
    void aComponentThatItsHoverListenerRemovesIsNoLongerPressed() throws Exception {
        onEventThread(() -> {
            source.add(lamp);
            PropertyRef<Boolean> pressed = SwingRefs.pressed(lamp);
            send(lamp, MouseEvent.MOUSE_ENTERED, 1);
            send(lamp, MouseEvent.MOUSE_PRESSED, 1);
            SwingRefs.hovered(lamp).onChange(() -> source.remove(lamp));

            send(lamp, MouseEvent.MOUSE_EXITED, -1);

            assertThat(pressed.get()).isFalse();
        });
    }
}
