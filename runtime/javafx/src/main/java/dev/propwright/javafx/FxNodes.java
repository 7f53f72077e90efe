package dev.propwright.javafx;

import dev.propwright.internal.util.Version;
import dev.propwright.spi.RuntimeVersion;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.scene.Node;

/** For generated code: acts on initial values, which a base's constructor runs too early to see. */
public final class FxNodes {
    static {
        RuntimeVersion.require(Version.NUMBER, FxNodes.class);
    }

    private FxNodes() {}

    /**
     * Runs an action when a node first gets a parent or a scene, which is before it is styled there.
     *
     * @param node the node
     * @param action what to run, once or twice
     */
    public static void beforeStyling(Node node, Runnable action) {
        // A parent that is being laid out styles its new child before the child's scene listeners run.
        InvalidationListener listener = new InvalidationListener() {
            @Override
            public void invalidated(Observable changed) {
                node.parentProperty().removeListener(this);
                if (node.getScene() != null) {
                    node.sceneProperty().removeListener(this);
                }
                action.run();
            }
        };
        node.parentProperty().addListener(listener);
        node.sceneProperty().addListener(listener);
    }

    /**
     * Runs an action when a control next gets a skin, which is the one that is being constructed.
     *
     * @param skinProperty the control's
     * @param action what to run, once
     */
    public static void onceInstalled(Observable skinProperty, Runnable action) {
        skinProperty.addListener(new InvalidationListener() {
            @Override
            public void invalidated(Observable changed) {
                skinProperty.removeListener(this);
                action.run();
            }
        });
    }
}
