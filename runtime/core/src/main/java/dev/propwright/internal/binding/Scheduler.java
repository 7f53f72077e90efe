package dev.propwright.internal.binding;

import static dev.propwright.internal.util.Unset.UNSET;
import static java.util.Objects.requireNonNull;

import dev.propwright.BindingMode;
import dev.propwright.internal.engine.ThreadState;
import dev.propwright.internal.toolkit.NestedLoopDetector;
import dev.propwright.internal.util.Exceptions;
import dev.propwright.internal.util.NonConvergenceException;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Runs the transfers that one change sets off on one thread: a wave. A binding's first transfer in a wave nests, so that
 * a callback sees its bindings act at once. Any further one waits, as does one too deep for the stack, and those then run
 * upstream first. So each binding runs about twice, however many ways lead to it. In a batch, the one-way
 * bindings that it notifies share a wave.
 *
 * <p>A transfer may wait in a nested event loop, as under a modal dialog. Its wave is then overtaken: it ends, and those
 * of its transfers that are still on the stack no longer count as running.
 */
public final class Scheduler {
    private static final int MAX_DEPTH = 32;

    private static final AtomicLong SCHEDULER_COUNT = new AtomicLong();

    final ThreadState thread;

    private final PriorityQueue<Turn> waiting = new PriorityQueue<>(1);
    private final List<Binding<?>> unranked = new ArrayList<>(0);

    /** By depth. */
    private final @Nullable Binding<?>[] running = new Binding<?>[MAX_DEPTH];

    private final NestedLoopDetector loops;

    /** How many transfers are running, one inside the other. One that was overtaken finds it at zero when it ends. */
    int depth;

    /** Of the transfer that is running: the length of the longest known way to it. */
    private int height;

    private int bindingsInWave;
    private long turns;
    private boolean hasEnqueued;

    /** Differs between threads too, for a binding that more than one of them drives in turn. */
    long wave = SCHEDULER_COUNT.incrementAndGet() << 40;

    /** How many bindings are bringing a new model to their targets. */
    int showing;

    /** What one binding has done in the latest wave that reached it. */
    static final class Progress {
        long wave;
        int transfers;
        int height;
        boolean waiting;
        boolean ranked;
    }

    private record Turn(Binding<?> binding, int height, long number) implements Comparable<Turn> {
        @Override
        public int compareTo(Turn other) {
            return height != other.height ? Integer.compare(height, other.height) : Long.compare(number, other.number);
        }
    }

    public Scheduler(ThreadState thread) {
        this.thread = thread;
        this.loops = new NestedLoopDetector(thread.uiThread, this::overtakeWave);
    }

    boolean isInWave() {
        return depth > 0;
    }

    /**
     * Runs a binding's transfer, now or in its turn.
     *
     * @param urgent whether it should nest even if it has run before, as an edit should
     * @param cause the source that has announced a change, if that is why
     */
    void run(Binding<?> binding, boolean urgent, @Nullable SourceSubscription<?> cause) {
        boolean joinsBatch = thread.batchDepth > 0
                && binding.mode == BindingMode.ONE_WAY
                && cause != null
                && cause.changesInBatches();
        if (depth > 0 || joinsBatch) {
            Progress progress = join(binding.progress);
            if (depth < MAX_DEPTH && (urgent || (progress.transfers == 0 && !progress.waiting))) {
                Exceptions.throwIfAny(transfer(binding, null));
            } else {
                enqueue(binding);
            }
            return;
        }
        Throwable failure = hasWaveToEnd() ? endWave(null, null) : null;
        join(binding.progress);
        failure = transfer(binding, failure);
        Exceptions.throwIfAny(endWave(bindingsInWave > 1 ? cause : null, failure));
    }

    /** Runs the transfers that have waited for a batch, and returns what they threw. */
    public @Nullable Throwable finishPropagation(@Nullable Throwable previousException) {
        return hasWaveToEnd() ? Exceptions.merge(previousException, endWave(null, null)) : previousException;
    }

    boolean hasWaveToEnd() {
        return bindingsInWave > 0 && depth == 0;
    }

    /** Ends a wave that waits beneath a nested event loop. */
    private void overtakeWave() {
        if (depth == 0) {
            Exceptions.throwIfAny(finishPropagation(null));
            return;
        }
        showing = 0;
        while (depth > 0) {
            Binding<?> binding = running[--depth];
            running[depth] = null;
            if (binding != null && binding.transfers.overtake()) {
                enqueue(binding);
            }
        }
        Exceptions.throwIfAny(endWave(null, null));
    }

    private Progress join(Progress progress) {
        if (progress.wave != wave) {
            progress.wave = wave;
            progress.transfers = 0;
            progress.height = 0;
            progress.waiting = false;
            progress.ranked = false;
            bindingsInWave++;
        }
        return progress;
    }

    private void enqueue(Binding<?> binding) {
        Progress progress = join(binding.progress);
        progress.height = Math.max(progress.height, height + 1);
        if (!progress.waiting) {
            progress.waiting = true;
            hasEnqueued = true;
            if (progress.ranked) {
                waiting.add(new Turn(binding, progress.height, turns++));
            } else {
                unranked.add(binding);
            }
        }
    }

    private @Nullable Throwable transfer(Binding<?> binding, @Nullable Throwable failure) {
        loops.postProbe();
        running[depth++] = binding;
        try {
            binding.transfers.run(this);
            return failure;
        } catch (Throwable thrown) {
            return Exceptions.add(failure, thrown);
        } finally {
            if (depth > 0) {
                running[--depth] = null;
            }
        }
    }

    /**
     * Runs the transfers that have waited.
     *
     * @param cause the source that has set the wave off, if other bindings may listen to it too
     */
    @Nullable
    Throwable endWave(@Nullable SourceSubscription<?> cause, @Nullable Throwable earlier) {
        Throwable failure = earlier;
        try {
            if (cause != null) {
                enqueueLaterSiblings(cause);
            }
            for (Binding<?> next = hasEnqueued ? poll() : null; next != null; next = poll()) {
                if (next.progress.transfers > Math.max(NonConvergenceException.MAX_ITERATIONS, bindingsInWave)) {
                    return Exceptions.add(failure, next.giveUp());
                }
                failure = transfer(next, failure);
            }
            return failure;
        } finally {
            wave++;
            bindingsInWave = 0;
            height = 0;
            if (hasEnqueued) {
                hasEnqueued = false;
                waiting.clear();
                unranked.clear();
            }
        }
    }

    /** Each would otherwise start a wave of its own, through all that they both lead to. */
    private void enqueueLaterSiblings(SourceSubscription<?> cause) {
        if (cause.siblingsAreNotified
                || !(cause.ref instanceof KeyRef<?, ?> source)
                || !requireNonNull(source.getSlot().getListeners()).hasSeveral()) {
            return;
        }
        List<SourceSubscription<?>> siblings = new ArrayList<>();
        Downstream.subscriptions(source.getSlot(), siblings::add);
        int place = siblings.indexOf(cause);
        Object now = place >= 0 && place + 1 < siblings.size() ? Refs.readOrUnset(source) : UNSET;
        if (now == UNSET) {
            return;
        }
        for (SourceSubscription<?> later : siblings.subList(place + 1, siblings.size())) {
            Binding<?> binding = requireNonNull(later.binding);
            if (!binding.isOnWorker() && binding.target.knowsDownstream()) {
                later.notifyEarly(now);
                enqueue(binding);
            } else {
                later.siblingsAreNotified = true;
            }
        }
    }

    private @Nullable Binding<?> poll() {
        rank();
        for (Turn turn = waiting.poll(); turn != null; turn = waiting.poll()) {
            Progress progress = turn.binding.progress;
            if (progress.height > turn.height) {
                waiting.add(new Turn(turn.binding, progress.height, turn.number));
            } else {
                progress.waiting = false;
                height = progress.height;
                return turn.binding;
            }
        }
        return null;
    }

    /** Puts each binding above all that are known to lead to it. */
    private void rank() {
        if (unranked.isEmpty()) {
            return;
        }
        Predicate<Binding<?>> isNew = binding -> {
            Progress progress = join(binding.progress);
            boolean wasRanked = progress.ranked;
            progress.ranked = true;
            return !wasRanked;
        };
        for (Binding<?> binding : Downstream.inOrder(unranked, isNew)) {
            int above = binding.progress.height + 1;
            binding.target.forEachDownstream(next -> next.progress.height = Math.max(next.progress.height, above));
        }
        unranked.forEach(binding -> waiting.add(new Turn(binding, binding.progress.height, turns++)));
        unranked.clear();
    }
}
