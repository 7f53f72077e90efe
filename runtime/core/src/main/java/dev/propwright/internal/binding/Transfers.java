package dev.propwright.internal.binding;

import static dev.propwright.internal.util.Unset.UNSET;
import static java.util.Objects.requireNonNull;

import dev.propwright.BindingMode;
import dev.propwright.internal.util.Exceptions;
import dev.propwright.internal.util.NonConvergenceException;
import dev.propwright.internal.util.ValueEquality;
import org.jspecify.annotations.Nullable;

/**
 * Carries one binding's values between its source and its target, one at a time. A transfer that becomes due while
 * another runs is noted here, and follows it.
 */
final class Transfers<T extends @Nullable Object> {
    private final Binding<T> binding;
    private final Target<T> target;
    private final BindingMode mode;

    private boolean sourceChanged;
    private boolean targetIsDue;
    private boolean sourceIsDue;
    private boolean isRunning;

    /** A {@link Save} is writing the binding's form. What becomes due meanwhile waits. */
    boolean isPaused;

    /** What the source was last sent, until it changes for another reason. */
    private @Nullable Object sent = UNSET;

    private long sentInWave;

    /** What listeners have thrown so far in a transfer, which may yet be refused. */
    private @Nullable Throwable pendingFailure;

    Transfers(Binding<T> binding, Target<T> target, BindingMode mode) {
        this.binding = binding;
        this.target = target;
        this.mode = mode;
    }

    void noteSourceChange() {
        sourceChanged = true;
    }

    void forgetSourceChange() {
        sourceChanged = false;
    }

    void requestToSource() {
        sourceIsDue = true;
    }

    void requestToTarget() {
        targetIsDue = true;
    }

    boolean areDue() {
        return binding.isOpen() && (sourceChanged || sourceIsDue || targetIsDue);
    }

    boolean areRunning() {
        return isRunning;
    }

    boolean canStart() {
        return !isRunning && !isPaused;
    }

    /** Does what is due, and what becomes due by that. */
    void run(Scheduler scheduler) {
        if (isPaused) {
            return;
        }
        if (target.isGone()) {
            binding.release();
        }
        Throwable failure = null;
        isRunning = true;
        try {
            for (int round = 0; areDue() && !(failure instanceof NonConvergenceException); round++) {
                if (round == NonConvergenceException.MAX_ITERATIONS) {
                    failure = Exceptions.add(failure, binding.giveUp());
                    break;
                }
                binding.progress.transfers++;
                failure = Exceptions.merge(failure, runOne(scheduler));
            }
        } finally {
            isRunning = false;
            sourceChanged = false;
            sourceIsDue = false;
            targetIsDue = false;
        }
        Exceptions.throwIfAny(failure);
    }

    /** Lets others start while one waits beneath a nested event loop, and tells whether any is due. */
    boolean overtake() {
        isRunning = false;
        target.overtake();
        return areDue();
    }

    /** Returns what callbacks and listeners threw, which belongs to the caller. */
    private @Nullable Throwable runOne(Scheduler scheduler) {
        if (sourceChanged) {
            answerSourceChange();
        }
        boolean toSource = sourceIsDue;
        if (!toSource && !targetIsDue) {
            return null;
        }
        boolean isEdit = toSource && mode != BindingMode.ONE_WAY_TO_SOURCE;
        sourceIsDue = false;
        // An edit goes to the old record first, and the new one is shown after that.
        targetIsDue = isEdit && binding.isStale();
        Throwable listenerFailure;
        try {
            listenerFailure = toSource ? writeSource(scheduler.wave) : writeTarget(scheduler);
        } catch (Exception refusal) {
            if (toSource && binding.isStale()) {
                // The record is no longer shown, so nobody could correct the edit.
                target.endEdit();
            }
            return Exceptions.merge(takePendingFailure(), binding.refused(refusal, isEdit));
        }
        listenerFailure = Exceptions.merge(takePendingFailure(), listenerFailure);
        // If this transfer has been overtaken, a later one has had the last word.
        if (isRunning) {
            binding.clearStatus();
        }
        return listenerFailure;
    }

    /** Decides in which direction a change of the source is answered. */
    private void answerSourceChange() {
        sourceChanged = false;
        if (sent != UNSET) {
            sent = UNSET;
        }
        if (mode == BindingMode.ONE_WAY_TO_SOURCE) {
            sourceIsDue |= binding.subscription != null && binding.subscription.pin();
            return;
        }
        targetIsDue = true;
        if (mode == BindingMode.TWO_WAY && binding.isStale()) {
            pendingFailure = Editors.commit(binding).listenerFailure();
            sourceIsDue |= target.hasEdit();
        }
    }

    private @Nullable Throwable takePendingFailure() {
        Throwable thrown = pendingFailure;
        pendingFailure = null;
        return thrown;
    }

    private @Nullable Throwable writeTarget(Scheduler scheduler) {
        Subscription<T> source = binding.subscription;
        if (source == null) {
            return target.receive(binding.source.get());
        }
        if (mode == BindingMode.ONE_TIME) {
            return writeTargetOnce(source);
        }
        return source.pin() ? showNewRecord(source, scheduler) : target.receive(source.read());
    }

    private @Nullable Throwable writeTargetOnce(Subscription<T> source) {
        T value = source.read();
        if (!source.isBroken()) {
            binding.unsubscribe();
        } else if (value == null) {
            return null;
        }
        return target.receive(value);
    }

    private @Nullable Throwable showNewRecord(Subscription<T> source, Scheduler scheduler) {
        scheduler.showing++;
        try {
            return target.receive(source.read());
        } catch (RuntimeException refused) {
            target.blank();
            throw refused;
        } finally {
            if (scheduler.showing > 0) {
                scheduler.showing--;
            }
            if (Bindings.isTwoWay(mode)) {
                Editors.resetInner(binding);
            }
        }
    }

    private @Nullable Throwable writeSource(long wave) {
        Subscription<T> source = requireNonNull(binding.subscription);
        T offer = target.offer();
        Throwable listenerFailure = null;
        SourceWrite<?> write = null;
        // An equal write goes back too, so in a ring of two-way bindings it would go round for ever.
        if (mode != BindingMode.TWO_WAY || wave != sentInWave || !ValueEquality.areEqual(sent, offer)) {
            try {
                write = source.prepare(offer);
                listenerFailure = write == null ? null : write.apply();
            } finally {
                sourceChanged = source.isStale();
            }
            sent = offer;
            sentInWave = wave;
        }
        if (!sourceIsDue) {
            target.endEdit();
        }
        if (mode == BindingMode.ONE_WAY_TO_SOURCE || areDue() || !binding.isOpen()) {
            return listenerFailure;
        }
        boolean keepsText = write != null && target.isBeingTyped() && write.isHeld();
        return keepsText ? listenerFailure : readBack(source, listenerFailure);
    }

    /** The source's setter may have altered the value. */
    private @Nullable Throwable readBack(Subscription<T> source, @Nullable Throwable listenerFailure) {
        try {
            T taken = source.read();
            return Exceptions.merge(listenerFailure, target.holds(taken) ? null : target.receiveBack(taken));
        } catch (Exception refusal) {
            // What the source's listeners threw is no refusal, and still belongs to the writer.
            pendingFailure = Exceptions.merge(pendingFailure, listenerFailure);
            throw refusal;
        }
    }
}
