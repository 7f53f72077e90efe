package dev.propwright.internal.binding;

import static java.util.Objects.requireNonNull;

import dev.propwright.BindingMode;
import dev.propwright.PropertyBinding;
import dev.propwright.PropertyRef;
import dev.propwright.internal.engine.ThreadState;
import dev.propwright.internal.toolkit.UiThread;
import dev.propwright.internal.util.Exceptions;
import dev.propwright.internal.util.NonConvergenceException;
import dev.propwright.internal.util.ValueEquality;
import dev.propwright.internal.util.Warnings;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** One binding, from its start to its end. It decides when a value must travel, and its {@link Transfers} carry it. */
final class Binding<T extends @Nullable Object> implements PropertyBinding, Observer {
    /** Converters in a cycle may go on making equal objects for ever. */
    private static final int MOST_TRANSFERS_FOR_IDENTITY = 8;

    final Target<T> target;
    final Scheduler.Progress progress = new Scheduler.Progress();
    final BindingMode mode;
    final PropertyRef<T> source;
    final Transfers<T> transfers;
    private final Scheduler home = ThreadState.getCurrent().getScheduler();
    private final @Nullable UiThread uiThread = home.thread.uiThread;
    private final AtomicBoolean posted = new AtomicBoolean();
    private @Nullable EditStatus status;

    /** Null once it is closed, or has had its one value. */
    @Nullable
    Subscription<T> subscription;

    private boolean closed;

    private Binding(Target<T> target, PropertyRef<T> source, BindingMode mode) {
        this.target = target;
        this.source = source;
        this.mode = mode;
        this.transfers = new Transfers<>(this, target, mode);
    }

    static <T extends @Nullable Object> Binding<T> start(Target<T> target, PropertyRef<T> source, BindingMode mode) {
        Binding<T> binding = new Binding<>(target, source, mode);
        try {
            binding.subscription = Subscription.to(source, binding);
            binding.subscription.pin();
            target.attach(binding, mode);
            Editors.register(binding);
            if (mode == BindingMode.ONE_WAY_TO_SOURCE) {
                binding.writeSource();
            } else {
                binding.showSource();
            }
        } catch (Throwable failure) {
            // The caller gets no handle to close it with.
            binding.release();
            throw failure;
        }
        return binding;
    }

    @Override
    public Binding<T> binding() {
        return this;
    }

    boolean isOnWorker() {
        return uiThread != null && !home.thread.isCurrent() && !uiThread.isCurrent();
    }

    Scheduler scheduler() {
        return home.thread.isCurrent() ? home : ThreadState.getCurrent().getScheduler();
    }

    /** Notes a change of the source. The subscription that has reported it calls {@link #flush} next. */
    @Override
    public void changed(boolean onlyIdentity) {
        if (isOnWorker()) {
            if (!posted.getAndSet(true)) {
                requireNonNull(uiThread).post(() -> {
                    posted.set(false);
                    changed(false);
                    flush(null);
                });
            }
        } else if (!onlyIdentity || !goesRound()) {
            transfers.noteSourceChange();
        }
    }

    private boolean goesRound() {
        Scheduler scheduler = scheduler();
        return scheduler.isInWave()
                && progress.wave == scheduler.wave
                && progress.transfers > MOST_TRANSFERS_FOR_IDENTITY;
    }

    void flush(@Nullable SourceSubscription<?> cause) {
        if (!isOnWorker() && transfers.areDue() && transfers.canStart()) {
            scheduler().run(this, false, cause);
        }
    }

    void targetEdited() {
        if (mode == BindingMode.TWO_WAY_EXPLICIT) {
            status().typed();
        } else {
            writeSource();
        }
    }

    /** Another property of the record has changed since an edit was refused. The subscription flushes next. */
    void retry() {
        if (isOnWorker()) {
            requireNonNull(uiThread).post(() -> {
                retry();
                flush(null);
            });
        } else if (transfers.canStart() && target.hasEdit() && !target.isWaiting()) {
            transfers.requestToSource();
        }
    }

    boolean isOpen() {
        return !closed;
    }

    boolean hasPath() {
        return subscription != null && subscription.isPath();
    }

    /** The property that an edit would reach. */
    @Nullable
    PropertyRef<?> sourceEnd() {
        return subscription == null ? null : subscription.end();
    }

    /** Whether the source has a new model, which the target does not show yet. */
    boolean isStale() {
        return subscription != null && subscription.isStale();
    }

    /** Whether the source has that value already, so that a change of the target only anticipates it. */
    boolean sourceHolds(@Nullable Object value) {
        try {
            return subscription != null && ValueEquality.areEqual(subscription.read(), value);
        } catch (RuntimeException unreadable) {
            return false;
        }
    }

    @Override
    public void updateSource() {
        if (!Bindings.writesSource(mode)) {
            throw new IllegalStateException(this + " never writes its source");
        }
        if (canJoinSave()) {
            Save.run(List.of(this));
        } else if (mode == BindingMode.ONE_WAY_TO_SOURCE) {
            Exceptions.throwIfAny(deliver(Editors.commit(this)));
        } else if (!transfers.isPaused && (target.takeFinishedEdit() || target.hasEdit())) {
            writeSource();
        }
    }

    /** False for a binding that is asked to save from inside its own transfer, which then does that next. */
    boolean canJoinSave() {
        return Bindings.isTwoWay(mode) && transfers.canStart();
    }

    /** Converts a value that was read from the target. Null behind a null link. */
    @SuppressWarnings({"unchecked", "NullAway"})
    @Nullable
    SourceWrite<?> prepare(@Nullable Object edit) {
        return subscription == null ? null : subscription.prepare((T) edit);
    }

    /** Goes on after a save. A target that keeps its text is not to show what was written and undone meanwhile. */
    void resume(boolean keepsText) {
        if (keepsText && !isStale()) {
            transfers.forgetSourceChange();
        }
        if (status != null && (keepsText || status.refusal() != null)) {
            status.clear();
        }
        flush(null);
    }

    /** Acts on text that has been confirmed: sends it on, or shows its refusal. Returns what listeners threw. */
    @Nullable
    Throwable deliver(Editors.Commit commit) {
        try {
            if (commit.refusal() != null) {
                return Exceptions.merge(commit.listenerFailure(), refused(commit.refusal(), true));
            }
            if (mode == BindingMode.ONE_WAY_TO_SOURCE || (mode == BindingMode.TWO_WAY && target.hasEdit())) {
                writeSource();
            } else if (status != null) {
                status.typed();
            }
            return commit.listenerFailure();
        } catch (Throwable thrown) {
            return Exceptions.add(commit.listenerFailure(), thrown);
        }
    }

    @Override
    public void updateTarget() {
        if (mode == BindingMode.ONE_WAY_TO_SOURCE) {
            throw new IllegalStateException(this + " never writes its target");
        }
        showSource();
        if (Bindings.isTwoWay(mode) && !closed) {
            Editors.resetInner(this);
        }
    }

    void showSource() {
        transfers.requestToTarget();
        runNow();
    }

    private void writeSource() {
        transfers.requestToSource();
        runNow();
    }

    private void runNow() {
        if (transfers.canStart()) {
            scheduler().run(this, true, null);
        }
    }

    /**
     * Reports a transfer that has changed nothing, and returns what belongs to the writer all the same.
     *
     * @param typed whether it was a user's edit, which is often not valid yet
     */
    @Nullable
    Throwable refused(Exception refusal, boolean typed) {
        boolean unsettled = refusal instanceof NonConvergenceException;
        if (!unsettled) {
            Warnings.log(typed ? System.Logger.Level.DEBUG : System.Logger.Level.WARNING, this + " failed", refusal);
        }
        show(refusal, typed);
        return unsettled ? refusal : null;
    }

    NonConvergenceException giveUp() {
        NonConvergenceException unsettled = new NonConvergenceException(this);
        show(unsettled, false);
        return unsettled;
    }

    private void show(Throwable failure, boolean isOfEdit) {
        if (!closed) {
            status().fail(failure, isOfEdit);
        }
    }

    @Override
    public PropertyRef<@Nullable Throwable> error() {
        return status().error;
    }

    @Override
    public PropertyRef<Boolean> edited() {
        return status().edited;
    }

    @Override
    public PropertyRef<@Nullable String> problem() {
        return status().problem;
    }

    EditStatus status() {
        if (status == null) {
            status = new EditStatus(this);
        }
        return status;
    }

    boolean hasStatus() {
        return status != null;
    }

    void clearStatus() {
        if (status != null) {
            status.clear();
        }
    }

    void refreshStatus() {
        if (status != null) {
            status.refresh();
        }
    }

    @Override
    public void close() {
        try {
            if (isIdle() && mode == BindingMode.TWO_WAY && target.takeFinishedEdit()) {
                writeSource();
            }
        } finally {
            release();
        }
    }

    /** Closes it for another binding. That is a change of the source, so the old one gets all that was typed. */
    void giveWay() {
        boolean hadEditors = isIdle() && Bindings.isTwoWay(mode) && !target.isGone();
        try {
            if (hadEditors && mode == BindingMode.TWO_WAY) {
                Exceptions.throwIfAny(deliver(Editors.commit(this)));
            }
        } finally {
            release();
        }
        if (hadEditors) {
            Editors.resetInner(this);
        }
    }

    private boolean isIdle() {
        return !closed && !transfers.areRunning() && !isOnWorker();
    }

    /** Closes it without delivering anything. */
    void release() {
        if (closed) {
            return;
        }
        closed = true;
        target.detach();
        unsubscribe();
        clearStatus();
    }

    void unsubscribe() {
        if (subscription != null) {
            subscription.close();
            subscription = null;
        }
    }

    @Override
    public String toString() {
        return "The " + mode + " binding of " + target + " to " + Refs.describe(source);
    }
}
