package dev.propwright.internal.binding;

import dev.propwright.BindingMode;
import dev.propwright.internal.engine.SideData;
import dev.propwright.internal.toolkit.Toolkits;
import dev.propwright.internal.util.Exceptions;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the bindings whose targets take edits: beneath a node of a tree, and inside a composite control. */
public final class Editors {
    /** The bindings of a node's own properties that write their sources. The node holds them in other ways. */
    private static final SideData<List<WeakReference<Binding<?>>>> OF_NODE = new SideData<>(ArrayList::new);

    private Editors() {}

    /** See {@link DataContext#commitEdits}. */
    public static boolean commitAll(Object root) {
        List<Object> nodes = subtree(root);
        List<Binding<?>> editors = editorsOf(nodes);
        Collections.reverse(editors);
        Throwable failure = null;
        for (Binding<?> editor : editors) {
            failure = Exceptions.merge(failure, editor.deliver(commit(editor)));
        }
        boolean cellsAreAccepted = true;
        for (Object node : nodes) {
            try {
                cellsAreAccepted &= Toolkits.of(node).commitOwnEditor(node);
            } catch (RuntimeException thrown) {
                failure = Exceptions.add(failure, thrown);
            }
        }
        Exceptions.throwIfAny(failure);
        return cellsAreAccepted
                && editors.stream()
                        .allMatch(editor -> editor.status().refusal() == null
                                && editor.problem().get() == null);
    }

    /** What came of confirming the text that waits in a target. */
    record Commit(@Nullable Exception refusal, @Nullable Throwable listenerFailure) {}

    /** Brings all that waits in a target, however deep inside it, as far as the target itself. */
    static Commit commit(Binding<?> binding) {
        List<Binding<?>> editors = withInner(binding);
        editors.forEach(editor -> editor.target.startCommit());
        Throwable listenerFailure = null;
        Exception innerRefusal = null;
        for (int i = editors.size() - 1; i > 0; i--) {
            Binding<?> inner = editors.get(i);
            listenerFailure = Exceptions.merge(listenerFailure, inner.deliver(finishCommit(inner)));
            innerRefusal = inner.status().refusal() instanceof Exception refusal ? refusal : innerRefusal;
        }
        Commit own = finishCommit(binding);
        return new Commit(
                own.refusal != null ? own.refusal : innerRefusal,
                Exceptions.merge(listenerFailure, own.listenerFailure));
    }

    private static Commit finishCommit(Binding<?> binding) {
        try {
            binding.target.finishCommit();
            return new Commit(null, null);
        } catch (RefusedEditException refused) {
            return new Commit(refused, null);
        } catch (Throwable thrown) {
            return new Commit(null, thrown);
        }
    }

    /** Drops what waits inside a target, since the target shows another record or has been reverted. */
    static void resetInner(Binding<?> binding) {
        for (Binding<?> inner : withInner(binding)) {
            if (inner != binding && inner.target.isEdited()) {
                inner.showSource();
            }
        }
    }

    /**
     * A binding, and then the two-way bindings that feed its target, outer ones first. Those are the ones whose source
     * is the target, and in a composite control also those beneath it. One that has a path follows its own record.
     */
    static List<Binding<?>> withInner(Binding<?> outermost) {
        List<Binding<?>> found = new ArrayList<>(List.of(outermost));
        Set<Binding<?>> seen = new HashSet<>(found);
        Consumer<Binding<?>> add = inner -> {
            if (inner.mode == BindingMode.TWO_WAY && inner.isOpen() && !inner.isOnWorker() && seen.add(inner)) {
                found.add(inner);
            }
        };
        for (int i = 0; i < found.size(); i++) {
            Target<?> target = found.get(i).target;
            target.forEachDownstream(add);
            Object composite = target.mayBeComposite() ? target.component() : null;
            if (composite != null) {
                List<Object> nodes = subtree(composite);
                editorsOf(nodes.subList(1, nodes.size())).stream()
                        .filter(inner -> !inner.hasPath())
                        .forEach(add);
            }
        }
        return found;
    }

    /** The bindings that may count this one among their inner ones. */
    static Set<Binding<?>> around(Binding<?> inner) {
        Set<Binding<?>> found = new LinkedHashSet<>();
        for (Binding<?> outer = BoundTargets.bindingOf(inner.sourceEnd()); outer != null && found.add(outer); ) {
            outer = BoundTargets.bindingOf(outer.sourceEnd());
        }
        Object node = inner.hasPath() ? null : inner.target.component();
        Set<Object> climbed = Collections.newSetFromMap(new IdentityHashMap<>());
        while (node != null && climbed.add(node)) {
            addEditorsOf(node, found);
            node = Toolkits.of(node).parent(node);
        }
        found.remove(inner);
        return found;
    }

    /** The root comes first, and parents come before their children. */
    private static List<Object> subtree(Object root) {
        List<Object> nodes = new ArrayList<>();
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Object> open = new ArrayDeque<>(List.of(root));
        for (Object node = open.poll(); node != null; node = open.poll()) {
            if (seen.add(node)) {
                nodes.add(node);
                Collections.addAll(open, Toolkits.of(node).content(node));
            }
        }
        return nodes;
    }

    private static List<Binding<?>> editorsOf(List<Object> nodes) {
        List<Binding<?>> found = new ArrayList<>();
        nodes.forEach(node -> addEditorsOf(node, found));
        return found;
    }

    private static void addEditorsOf(Object node, Collection<Binding<?>> found) {
        List<WeakReference<Binding<?>>> bindingReferences = OF_NODE.find(node);
        if (bindingReferences != null) {
            bindingReferences.stream()
                    .map(Reference::get)
                    .filter(Objects::nonNull)
                    .filter(Binding::isOpen)
                    .forEach(found::add);
        }
    }

    static void register(Binding<?> binding) {
        Object node = Bindings.writesSource(binding.mode) ? binding.target.component() : null;
        if (node != null) {
            List<WeakReference<Binding<?>>> bindingReferences = OF_NODE.getOrCreate(node);
            bindingReferences.removeIf(weakly ->
                    Optional.ofNullable(weakly.get()).filter(Binding::isOpen).isEmpty());
            bindingReferences.add(new WeakReference<>(binding));
        }
    }
}
