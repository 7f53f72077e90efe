package dev.propwright.internal.binding;

import dev.propwright.internal.engine.ThreadState;
import dev.propwright.internal.toolkit.NestedLoopDetector;
import dev.propwright.internal.util.Exceptions;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Writes the edits of a form, all or none. It reads every edit before it writes one, and holds the bindings still
 * meanwhile, so that no write shows in a field that has yet to be saved.
 */
final class Save {
    private final List<Binding<?>> parts;

    /** The edited parts, in order. One behind a null link has nothing to write. */
    private final Map<Binding<?>, @Nullable SourceWrite<?>> writes = new LinkedHashMap<>();

    private final Map<Binding<?>, Exception> refusals = new LinkedHashMap<>();
    private final IdentityHashMap<PropertyWrite, PropertyWrite> undoing = new IdentityHashMap<>();

    /** What listeners have thrown, which is no refusal. */
    private @Nullable Throwable listenerFailure;

    private boolean isHolding;

    private Save(List<Binding<?>> parts) {
        this.parts = parts;
    }

    /** Returns false if an edit was refused. The parts are two-way bindings. */
    static boolean run(List<Binding<?>> parts) {
        Save save = new Save(parts.stream().distinct().filter(Binding::isOpen).toList());
        save.run();
        Exceptions.throwIfAny(save.listenerFailure);
        return save.refusals.isEmpty();
    }

    private void run() {
        parts.forEach(this::takeWaitingText);
        parts.forEach(this::read);
        // A listener may open a modal dialog, and the form must go on working under it.
        NestedLoopDetector loops = new NestedLoopDetector(ThreadState.getCurrent().uiThread, this::letGo);
        loops.postProbe();
        hold(true);
        try {
            if (refusals.isEmpty()) {
                writeAll();
            }
        } finally {
            letGo();
            Reference.reachabilityFence(loops);
        }
        parts.forEach(part -> attempt(() -> finish(part)));
    }

    private void letGo() {
        if (isHolding) {
            hold(false);
        }
    }

    private void hold(boolean held) {
        isHolding = held;
        parts.forEach(part -> part.transfers.isPaused = held);
    }

    private void takeWaitingText(Binding<?> part) {
        Editors.Commit commit = Editors.commit(part);
        listenerFailure = Exceptions.merge(listenerFailure, commit.listenerFailure());
        if (commit.refusal() != null) {
            refusals.put(part, commit.refusal());
        }
    }

    private void read(Binding<?> part) {
        try {
            if (part.target.hasEdit() && part.isOpen() && !refusals.containsKey(part)) {
                SourceWrite<?> write = part.prepare(part.target.offer());
                writes.put(part, write);
                if (write != null) {
                    write.checkStatically();
                    undoing.put(write, write.undo());
                }
            }
        } catch (RuntimeException refusal) {
            refusals.put(part, refusal);
        }
    }

    private void writeAll() {
        WriteSet saving =
                WriteSet.apply(writes.values().stream().filter(Objects::nonNull).toList());
        listenerFailure = Exceptions.merge(listenerFailure, saving.listenerFailure);
        writes.forEach((part, write) -> {
            Exception refusal = saving.refusals.get(write);
            if (refusal != null) {
                refusals.put(part, refusal);
            }
        });
        if (!refusals.isEmpty()) {
            List<PropertyWrite> backwards =
                    new ArrayList<>(saving.applied.stream().map(undoing::get).toList());
            Collections.reverse(backwards);
            WriteSet restoring = WriteSet.apply(backwards);
            listenerFailure = Exceptions.merge(listenerFailure, restoring.listenerFailure);
            // A record that will not take its old value back is half saved, which the caller must know.
            restoring.refusals.values().forEach(refusal -> listenerFailure = Exceptions.add(listenerFailure, refusal));
        }
    }

    private @Nullable Throwable finish(Binding<?> part) {
        Exception refusal = refusals.get(part);
        if (refusals.isEmpty() && writes.containsKey(part)) {
            SourceWrite<?> write = writes.get(part);
            part.target.endEdit();
            if (write != null && part.target.isBeingTyped() && write.isHeld()) {
                part.resume(true);
            } else {
                part.showSource();
            }
            return null;
        }
        part.resume(refusal != null || writes.containsKey(part));
        return refusal == null ? null : part.refused(refusal, true);
    }

    private void attempt(Supplier<@Nullable Throwable> step) {
        try {
            listenerFailure = Exceptions.merge(listenerFailure, step.get());
        } catch (Throwable thrown) {
            listenerFailure = Exceptions.add(listenerFailure, thrown);
        }
    }
}
