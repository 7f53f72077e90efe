package dev.propwright.javafx.internal;

import static java.util.Objects.requireNonNull;

import dev.propwright.FrameClock;
import dev.propwright.PropertyTransition.Interpolator;
import dev.propwright.internal.toolkit.SharedClock;
import dev.propwright.javafx.internal.trees.FxTree;
import javafx.animation.AnimationTimer;
import javafx.animation.Interpolatable;
import javafx.scene.Node;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** What transitions need of JavaFX. */
final class FxMotion {
    private FxMotion() {}

    /** Frames from JavaFX's pulse. */
    private static final class Pulses extends SharedClock {
        static final FrameClock INSTANCE = new Pulses();

        /** Made on first use, since it needs a running toolkit. */
        private @Nullable AnimationTimer timer;

        @Override
        protected void startTimer() {
            if (timer == null) {
                timer = new AnimationTimer() {
                    @Override
                    public void handle(long now) {
                        tick();
                    }
                };
            }
            timer.start();
        }

        @Override
        protected void stopTimer() {
            requireNonNull(timer).stop();
        }
    }

    static FrameClock clock() {
        return Pulses.INSTANCE;
    }

    /** A tab or a menu item is showing if the node above it is. */
    static boolean isShowing(Object target) {
        for (Object at = target; at != null; at = FxTree.parent(at)) {
            if (at instanceof Window popup) {
                return popup.isShowing();
            }
            if (at instanceof Node node) {
                Window window = node.getScene() == null ? null : node.getScene().getWindow();
                return window != null && window.isShowing() && isVisible(node);
            }
        }
        return false;
    }

    private static boolean isVisible(Node node) {
        Node at = node;
        while (at != null && at.isVisible()) {
            at = at.getParent();
        }
        return at == null;
    }

    @SuppressWarnings("unchecked") // Both values are of the property's type.
    static Interpolator<Object> interpolator() {
        return (from, to, t) -> ((Interpolatable<Object>) from).interpolate(to, t);
    }
}
