package dev.propwright.javafx.internal.trees;

import dev.propwright.internal.engine.AttachedStore;
import dev.propwright.internal.engine.Inheritance;
import dev.propwright.internal.toolkit.InvalidationFlags;
import dev.propwright.internal.util.Exceptions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.SubScene;
import org.jspecify.annotations.Nullable;

/** Parents and children in JavaFX. A skin's nodes are its control's children, and so is its content until it has one. */
public final class FxTree {
    private static final Object[] NO_CHILDREN = {};
    private static final ListChangeListener<Node> CHILD_WATCHER = change -> {
        List<Object> moved = new ArrayList<>();
        while (change.next()) {
            moved.addAll(change.getRemoved());
            moved.addAll(change.getAddedSubList());
        }
        moved(moved);
    };

    private FxTree() {}

    /** A tab is no node, so the scene graph would pass it by. */
    public static @Nullable Object parent(Object child) {
        Parent real = child instanceof Node node ? node.getParent() : null;
        Object holder = Content.holderOf(child);
        return real == null || (holder != null && !(holder instanceof Node)) ? holder : real;
    }

    public static Object[] children(Object node) {
        List<?> real = node instanceof Parent parent ? parent.getChildrenUnmodifiable() : List.of();
        List<Object> held = mayHoldContent(node) ? Content.childrenOf(node) : List.of();
        if (held.isEmpty()) {
            return real.isEmpty() ? NO_CHILDREN : real.toArray();
        }
        return Stream.concat(real.stream(), held.stream()).toArray();
    }

    public static Object[] content(Object node) {
        List<Object> all = new ArrayList<>(List.of(children(node)));
        all.addAll(mayHoldContent(node) ? Content.valuesOf(slotsOf(node)) : List.of());
        return all.toArray();
    }

    private static List<Observable> slotsOf(Object node) {
        return node instanceof SubScene scene ? List.of(scene.rootProperty()) : ControlSlots.of(node);
    }

    private static boolean mayHoldContent(Object node) {
        return node instanceof SubScene || ControlClasses.includes(node);
    }

    public static void watchChildren(Object node) {
        if (!(node instanceof Parent) && !mayHoldContent(node)) {
            return;
        }
        // JavaFX cannot be asked whether a list has a listener.
        AttachedStore store = AttachedStore.getOrCreate(node);
        if (store.isWatched) {
            return;
        }
        store.isWatched = true;
        if (node instanceof Parent parent) {
            parent.getChildrenUnmodifiable().addListener(CHILD_WATCHER);
        }
        if (mayHoldContent(node)) {
            Content.watch(node, slotsOf(node));
        }
    }

    static void moved(List<Object> children) {
        Throwable failure = null;
        for (Object child : children) {
            failure = Inheritance.updateSubtree(child, failure);
        }
        Exceptions.throwIfAny(failure);
    }

    /** As a listener on the map of properties and not an entry, since programs clear and copy those. */
    public static void anchor(Object holder, Object attachments) {
        Observable properties = holder instanceof Node node ? node.getProperties() : ControlSlots.properties(holder);
        properties.addListener(new Anchor(attachments));
    }

    private record Anchor(Object attachments) implements InvalidationListener {
        @Override
        public void invalidated(Observable properties) {}
    }

    public static void invalidate(Object target, InvalidationFlags flags) {
        if (flags.affectsSelf() && target instanceof Parent self) {
            self.requestLayout();
        }
        Parent parent = flags.affectsParent() && target instanceof Node node ? node.getParent() : null;
        // A managed child's own request may have been passed up already.
        if (parent != null && !(flags.affectsSelf() && passesRequestsUp(target, parent))) {
            parent.requestLayout();
        }
    }

    private static boolean passesRequestsUp(Object node, Parent parent) {
        return node instanceof Parent self && self.isManaged() && parent.isNeedsLayout();
    }

    /** Runs {@code action} once, when {@code target} first gets a parent or a scene, or has been laid out as a root. */
    public static void beforeFirstUse(Object target, Runnable action) {
        if (!(target instanceof Node node)) {
            return;
        }
        List<ObservableValue<?>> triggers = new ArrayList<>(List.of(node.parentProperty(), node.sceneProperty()));
        if (target instanceof Parent parent) {
            triggers.add(parent.needsLayoutProperty());
        }
        ChangeListener<Object> listener = new ChangeListener<>() {
            @Override
            public void changed(ObservableValue<?> observable, Object oldValue, Object newValue) {
                triggers.forEach(trigger -> trigger.removeListener(this));
                action.run();
            }
        };
        triggers.forEach(trigger -> trigger.addListener(listener));
    }
}
