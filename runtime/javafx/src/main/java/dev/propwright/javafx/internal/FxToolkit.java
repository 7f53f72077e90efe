package dev.propwright.javafx.internal;

import dev.propwright.FrameClock;
import dev.propwright.PropertyTransition.Interpolator;
import dev.propwright.Registration;
import dev.propwright.internal.toolkit.InvalidationFlags;
import dev.propwright.internal.toolkit.Toolkit;
import dev.propwright.internal.toolkit.UiThread;
import dev.propwright.internal.util.Version;
import dev.propwright.javafx.internal.trees.FxTree;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins JavaFX to the engine. It passes no JavaFX type to another, so that it loads where JavaFX is absent. */
public final class FxToolkit implements Toolkit {
    private static final Set<String> NODE_CLASSES = Set.of(
            "javafx.scene.Node",
            "javafx.scene.control.MenuItem",
            "javafx.scene.control.PopupControl",
            "javafx.scene.control.Tab");

    private static final ClassValue<Boolean> OBSERVABLE = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return isA(type, "javafx.beans.Observable");
        }
    };

    @Override
    public String version() {
        return Version.NUMBER;
    }

    @Override
    public boolean isNodeClass(Class<?> type) {
        return NODE_CLASSES.contains(type.getName());
    }

    @Override
    public @Nullable Object parent(Object node) {
        return FxTree.parent(node);
    }

    @Override
    public Object[] children(Object node) {
        return FxTree.children(node);
    }

    @Override
    public Object[] content(Object node) {
        return FxTree.content(node);
    }

    @Override
    public void invalidate(Object node, InvalidationFlags flags) {
        FxTree.invalidate(node, flags);
    }

    @Override
    public void watchChildren(Object node) {
        FxTree.watchChildren(node);
    }

    @Override
    public boolean anchor(Object node, Object attachments) {
        FxTree.anchor(node, attachments);
        return true;
    }

    @Override
    public @Nullable UiThread currentUiThread() {
        try {
            return FxThread.ifCurrent();
        } catch (NoClassDefFoundError withoutGraphics) {
            return null;
        }
    }

    @Override
    public boolean hasObservableContent(Class<?> type) {
        return OBSERVABLE.get(type);
    }

    @Override
    public Registration observeContent(Object collection, Runnable listener) {
        return ContentListener.observe(collection, listener);
    }

    @Override
    public void beforeFirstUse(Object node, Runnable action) {
        FxTree.beforeFirstUse(node, action);
    }

    @Override
    public FrameClock frameClock() {
        return FxMotion.clock();
    }

    @Override
    public boolean isShowing(Object node) {
        return FxMotion.isShowing(node);
    }

    @Override
    public @Nullable Interpolator<Object> interpolatorOf(Class<?> type) {
        return isA(type, "javafx.animation.Interpolatable") ? FxMotion.interpolator() : null;
    }

    private static boolean isA(@Nullable Class<?> type, String name) {
        return type != null
                && (type.getName().equals(name)
                        || isA(type.getSuperclass(), name)
                        || Stream.of(type.getInterfaces()).anyMatch(above -> isA(above, name)));
    }
}
