package dev.propwright.internal.binding;

import static dev.propwright.internal.util.Unset.UNSET;
import static java.util.Objects.requireNonNull;

import dev.propwright.BindingMode;
import dev.propwright.PropertyRef;
import dev.propwright.Registration;
import dev.propwright.internal.util.Exceptions;
import dev.propwright.internal.util.ValueEquality;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Any reference but a dependency property's own as the target of a binding. It decides what counts as an edit. */
final class RefTarget<T extends @Nullable Object> implements Target<T>, EditListener {
    private final PropertyRef<T> ref;

    /** The component or bean that the reference is, or only translates. */
    private final @Nullable ForeignRef<?> foreign;

    @Nullable
    Binding<T> binding;

    private BindingMode mode = BindingMode.ONE_WAY;
    private @Nullable EditWatcher watcher;

    /** Follows the reference if it is not a component or bean. */
    private @Nullable Subscription<T> path;

    private @Nullable Registration registration;

    /** What stands in for null where the property cannot hold it: its value before it was first bound. */
    private @Nullable Object valueForNull;

    /** The value when it was last accounted for. A report of that value is an echo, which may come late, not an edit. */
    private @Nullable Object lastSeen = UNSET;

    /** What the component is to show if it can: the source's last value, or the last edit. */
    private @Nullable Object wanted = UNSET;

    /** What the component holds when it shows the source's value; unset if it cannot show that value. */
    private @Nullable Object unedited = UNSET;

    /** Whether {@link #wanted} is an edit that the source does not have. */
    private boolean hasEdit;

    /** A new model has caused the change that is yet to be reported, so that change is no edit. */
    private boolean changeIsFromNewModel;

    private boolean receiving;
    private boolean committing;
    boolean clearing;

    RefTarget(PropertyRef<T> given) {
        this.ref = given instanceof ForeignRef<T> known && !known.holdsListeners() ? known.weakly() : given;
        this.foreign = DerivedRef.untranslated(ref) instanceof ForeignRef<?> known ? known : null;
    }

    @Override
    public void attach(Binding<T> attached, BindingMode attachedMode) {
        binding = attached;
        mode = attachedMode;
        // There is a listener in every mode, since it is what keeps the binding alive.
        if (foreign != null) {
            RefTarget<?> replaced = BoundTargets.holderOf(foreign);
            valueForNull = foreign.allowsNull() ? null : replaced != null ? replaced.valueForNull : foreign.get();
            registration = BoundTargets.register(foreign, this);
            watcher = foreign.watchEdits(this);
        } else {
            path = Subscription.to(ref, onlyIdentity -> pathChanged());
            path.pin();
            registerEnd(path);
        }
        // What it holds now is no edit, even if the source's first value is refused.
        lastSeen = present();
    }

    private void registerEnd(Subscription<T> followed) {
        if (registration != null) {
            registration.close();
        }
        PropertyRef<?> end = followed.end();
        registration = end == null ? null : BoundTargets.register(end, this);
    }

    private void pathChanged() {
        Subscription<T> followed = path;
        if (followed == null) {
            return;
        }
        boolean moved = followed.pin();
        if (moved) {
            registerEnd(followed);
        }
        if (moved && mode == BindingMode.ONE_WAY) {
            requireNonNull(binding).updateTarget();
        } else {
            entered();
        }
    }

    void closeBinding() {
        if (foreign != null) {
            requireNonNull(binding).giveWay();
        } else {
            requireNonNull(binding).close();
        }
    }

    @Override
    public void detach() {
        Stream.of(registration, watcher, path).filter(Objects::nonNull).forEach(Registration::close);
        registration = null;
        watcher = null;
        path = null;
    }

    private PropertyRef<?> untranslated() {
        return foreign != null ? foreign : ref;
    }

    private @Nullable Object present() {
        return Refs.readOrUnset(untranslated());
    }

    private boolean differs() {
        Object present = present();
        return present == UNSET || !same(present, lastSeen);
    }

    private boolean same(@Nullable Object a, @Nullable Object b) {
        return (foreign != null && foreign.holdsRecords())
                ? ValueEquality.areInterchangeable(a, b)
                : ValueEquality.areEqual(a, b);
    }

    /** A getter may return a new copy at each call, so without an event only a change of content is an edit. */
    private boolean holdsUnreportedEdit() {
        Object present = present();
        return !changeIsFromNewModel
                && !Objects.deepEquals(present, lastSeen)
                && Objects.deepEquals(present, present())
                && (watcher == null || !watcher.isChangingByItself());
    }

    private boolean isSetOffByNewModel() {
        Binding<T> bound = requireNonNull(binding);
        return foreign != null && (bound.scheduler().showing > 0 || bound.isStale());
    }

    /** The binding's own write is no edit, and a toolkit finishes an event for a binding that was closed during it. */
    private boolean ignoresReports() {
        return receiving || !requireNonNull(binding).isOpen();
    }

    @Override
    public void waiting() {
        if (ignoresReports() || committing || !Bindings.isTwoWay(mode)) {
            return;
        }
        if (watcher == null || watcher.isSettled()) {
            requireNonNull(binding).status().typed();
        } else {
            changeIsFromNewModel = isSetOffByNewModel();
        }
    }

    @Override
    public void entered() {
        if (ignoresReports() || committing || clearing) {
            return;
        }
        Binding<T> bound = requireNonNull(binding);
        if (!differs()) {
            bound.refreshStatus();
        } else if (Bindings.isTwoWay(mode) && (changeIsFromNewModel || isSetOffByNewModel())) {
            changeIsFromNewModel = false;
            changedByItself(true);
        } else {
            noteEdit();
            // A group deselects one radio button when another's binding selects that one.
            if (mode == BindingMode.TWO_WAY && bound.scheduler().isInWave() && bound.sourceHolds(wanted)) {
                endEdit();
                bound.clearStatus();
            } else if (Bindings.writesSource(mode)) {
                bound.targetEdited();
            }
        }
    }

    private void noteEdit() {
        lastSeen = present();
        if (mode != BindingMode.ONE_WAY) {
            wanted = Refs.readOrUnset(ref);
            hasEdit = mode == BindingMode.TWO_WAY || (mode == BindingMode.TWO_WAY_EXPLICIT && !isUnedited(lastSeen));
        }
    }

    private boolean isUnedited(@Nullable Object value) {
        return value != UNSET && same(value, unedited);
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // It was written to, or read from, this very reference.
    public void changedByItself(boolean mayBeWritten) {
        if (mode == BindingMode.ONE_WAY_TO_SOURCE) {
            entered();
        } else if (!ignoresReports()) {
            lastSeen = present();
            // While the source is stale, the next model's value is on its way.
            boolean follows = mode != BindingMode.ONE_TIME
                    && wanted != UNSET
                    && !requireNonNull(binding).isStale();
            Throwable listenerFailure = mayBeWritten && follows && !holds((T) wanted) ? showAgain((T) wanted) : null;
            if (!hasEdit) {
                noteUnedited();
            }
            requireNonNull(binding).refreshStatus();
            Exceptions.throwIfAny(listenerFailure);
        }
    }

    private @Nullable Throwable showAgain(T value) {
        try {
            return show(value);
        } catch (RuntimeException stillLacksIt) {
            return null;
        }
    }

    /** Going back to what a component shows in place of the source's value is an edit, unless it shows null as empty. */
    private void noteUnedited() {
        boolean isFaithful = mode == BindingMode.TWO_WAY_EXPLICIT
                && ((wanted == null && (foreign == null || foreign.allowsNull()))
                        || ValueEquality.areEqual(Refs.readOrUnset(ref), wanted));
        unedited = isFaithful ? lastSeen : UNSET;
    }

    @Override
    public boolean hasEdit() {
        return hasEdit;
    }

    @Override
    public boolean isWaiting() {
        try {
            return typedValue() != UNSET || (!receiving && holdsUnreportedEdit());
        } catch (RefusedEditException refused) {
            return true;
        }
    }

    @Override
    public boolean isEdited() {
        try {
            Object typed = typedValue();
            Object waiting = typed != UNSET || receiving || !holdsUnreportedEdit() ? typed : present();
            return waiting == UNSET ? hasEdit : !isUnedited(waiting);
        } catch (RefusedEditException refused) {
            return true;
        }
    }

    @Override
    public @Nullable Object peek() {
        Object typed = typedValue();
        if (typed != UNSET) {
            return ref == foreign ? typed : UNSET;
        }
        return hasEdit && wanted != UNSET && !holdsUnreportedEdit() ? wanted : ref.get();
    }

    private @Nullable Object typedValue() {
        return watcher == null || receiving || isGone() ? UNSET : watcher.typedValue();
    }

    @Override
    public void endEdit() {
        hasEdit = false;
        noteUnedited();
    }

    @Override
    public void startCommit() {
        committing = true;
    }

    @Override
    public boolean finishCommit() {
        try {
            if (watcher != null && !isGone()) {
                watcher.commit();
            }
        } finally {
            committing = false;
        }
        return takeEdit();
    }

    @Override
    public boolean takeFinishedEdit() {
        return watcher != null && watcher.isFinished() && takeEdit();
    }

    private boolean takeEdit() {
        boolean isThere = !isGone() && !receiving && holdsUnreportedEdit();
        if (isThere) {
            noteEdit();
        }
        return isThere;
    }

    @Override
    public @Nullable Throwable receive(T value) {
        wanted = value;
        hasEdit = false;
        try {
            return show(value);
        } finally {
            noteUnedited();
        }
    }

    @Override
    public @Nullable Throwable receiveBack(T value) {
        if (watcher == null || watcher.isSettled()) {
            return receive(value);
        }
        wanted = value;
        return null;
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // The stand-in was read from this very reference.
    private @Nullable Throwable show(T value) {
        changeIsFromNewModel = false;
        receiving = true;
        try {
            return Refs.write(ref, value == null && ref == foreign && !foreign.allowsNull() ? (T) valueForNull : value);
        } finally {
            received();
        }
    }

    private void received() {
        if (receiving) {
            try {
                if (watcher != null) {
                    watcher.shown();
                }
            } finally {
                receiving = false;
                lastSeen = present();
            }
        }
    }

    @Override
    public void overtake() {
        committing = false;
        received();
    }

    @Override
    public void blank() {
        try {
            Exceptions.throwIfAny(foreign == null ? null : receive(Refs.nothing()));
        } catch (RuntimeException cannotBeBlank) {
            // The refusal that has led here is the one to report.
        }
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // It was read from this very reference.
    public T offer() {
        // The component may have lost the entered value since, when it got other items.
        if (hasEdit && wanted != UNSET) {
            return (T) wanted;
        }
        lastSeen = present();
        T value = ref.get();
        wanted = value;
        return value;
    }

    @Override
    public boolean holds(T value) {
        return same(Refs.readOrUnset(ref), value);
    }

    @Override
    public boolean isBeingTyped() {
        return foreign != null && foreign.isBeingTyped();
    }

    @Override
    public boolean isGone() {
        return foreign != null && foreign.isGone();
    }

    @Override
    public boolean knowsDownstream() {
        return mode == BindingMode.ONE_WAY && SharedSource.find(untranslated()) != null;
    }

    @Override
    public void forEachDownstream(Consumer<Binding<?>> action) {
        if (!isGone()) {
            Downstream.of(untranslated(), action);
        }
    }

    @Override
    public @Nullable Object component() {
        return foreign == null || isGone() ? null : foreign.component();
    }

    @Override
    public boolean mayBeComposite() {
        return foreign != null && foreign.mayBeComposite();
    }

    @Override
    public boolean isWeakView() {
        return foreign != null && foreign.isWeakView();
    }

    @Override
    public String toString() {
        return Refs.describe(ref);
    }
}
