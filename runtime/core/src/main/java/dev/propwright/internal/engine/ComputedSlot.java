package dev.propwright.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.propwright.internal.metadata.PropertyDefinition;
import dev.propwright.internal.metadata.PropertyMetadata;
import dev.propwright.internal.metadata.UserMethod;
import dev.propwright.internal.util.Boxes;
import dev.propwright.internal.util.Exceptions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The slot of a computed property, which caches the value. */
public final class ComputedSlot extends Slot {
    private final DependentNode node = new DependentNode(this, false);

    /** The last result, which is the old value of the next change. */
    private @Nullable Object value;

    /** The result is a {@code Slot}, so that verifying the caller does not load this class. */
    static Slot of(PropertyMetadata metadata, Object target) {
        return new ComputedSlot(metadata, target);
    }

    private ComputedSlot(PropertyMetadata metadata, Object target) {
        super(metadata, target);
        value = getZeroValue();
    }

    private @Nullable Object getZeroValue() {
        PropertyDefinition definition = getDefinition();
        return definition.isPrimitive ? Boxes.decode(definition.type, 0) : null;
    }

    @Override
    DependentNode findNode() {
        return node;
    }

    @Override
    DependentNode getOrCreateNode() {
        return node;
    }

    @Override
    public @Nullable Object readValue() {
        return value;
    }

    @Override
    public void storeValue(@Nullable Object newValue) {
        value = newValue;
    }

    @Override
    public @Nullable Object peekValue() {
        return node.isValid ? value : computeValue();
    }

    @Override
    public @Nullable Object getValue() {
        if (!node.isValid || hasFlag(READ_ACTIONS)) {
            DeferredWrites.applyWrite(this);
            // A read that throws is still a read, after which JavaFX's listeners have to be notified of the recovery.
            setFlag(FX_INVALID, false);
            peekValue();
            setFlag(FX_INVALID, true);
            prepareRead();
        }
        return value;
    }

    @Override
    public double getDoubleValue() {
        return ((Number) requireNonNull(getValue())).doubleValue();
    }

    @Override
    public long getLongValue() {
        return ((Number) requireNonNull(getValue())).longValue();
    }

    private @Nullable Object computeValue() {
        if (!isConstructed()) {
            // In a superclass's constructor the dependencies' initializers have yet to run, so the result is not
            // cached.
            value = callComputation();
        } else if (node.isComputing) {
            throw new IllegalStateException(
                    getDefinition() + " does not converge: its value is computed from itself, through other objects");
        } else {
            Exceptions.throwIfAny(node.failure != null ? node.failure : DependencyEvaluator.computeValue(node));
        }
        return value;
    }

    private @Nullable Object callComputation() {
        UserMethod computation = getDefinition().computation;
        if (computation != null) {
            return computation.callFunction(getTarget(), null);
        }
        Object pathValue = getMetadata().paths.get(0).readValue(getTarget());
        return pathValue != null ? pathValue : getZeroValue();
    }

    /** Runs the computation, whose sources are up to date. What it throws is recorded in the node. */
    void runComputation() {
        node.isComputing = true;
        try {
            value = callComputation();
            node.isValid = true;
            // A running update reads the flag, to notify observers of the recovery.
            node.hasFailed &= node.update != null;
        } catch (Throwable exception) {
            node.failure = exception;
            node.hasFailed = true;
        } finally {
            node.isComputing = false;
            node.isPropagated = false;
        }
        if (node.hasOutdatedPaths()) {
            // The computation has written a link, as a lazy initialization does.
            DependencyEvaluator.updateSources(this);
        }
        if (getMetadata().hasObservableSource) {
            ContentObserver.observeSources(this);
        }
        ContentObserver.observeContent(this);
    }

    /** Makes the next read run the computation, and notifies nobody. */
    void discardValue() {
        node.isValid = false;
        node.isPropagated = false;
        node.hasFailed = false;
    }

    /** Discards the values that are computed from {@code slot} on the same object. */
    static void discardDependents(Slot slot) {
        for (PropertyDefinition dependent : listAllDependents(slot)) {
            if (dependent.property.findSlot(slot.getTarget()) instanceof ComputedSlot computed) {
                computed.discardValue();
            }
        }
    }

    /** Computes the observed dependents of {@code slot} on the same object, so that their next change has an old value. */
    static void computeObservedDependents(Slot slot) {
        if (slot.getMetadata().hasDependents) {
            for (PropertyDefinition dependent : listAllDependents(slot)) {
                if (dependent.isComputed && !(slot instanceof AttachedSlot)) {
                    ((ComputedSlot) dependent.property.getSlot(slot.getTarget())).computeIfObserved();
                }
            }
        }
    }

    private static PropertyDefinition[] listAllDependents(Slot slot) {
        PropertyDefinition definition = slot.getDefinition();
        return Construction.getType(definition, slot.getTarget()).getGraph().getAllDependents(definition);
    }

    /** Computes the value if it is observed, so that its next change has an old value. */
    void computeIfObserved() {
        if (!node.isValid && !node.hasFailed && node.update == null && isObserved()) {
            computeQuietly();
        }
    }

    @Override
    void prepareFirstChange() {
        DeferredWrites.applyWrite(this);
        if (!node.isValid) {
            computeQuietly();
        }
    }

    private void computeQuietly() {
        try {
            peekValue();
        } catch (RuntimeException notComputable) {
            // No caller has asked for the value. The next read throws, and the next change starts from the last result.
        }
    }

    /** Whether a change has to be computed at once. A JavaFX property needs only an invalidation. */
    boolean isObserved() {
        PropertyMetadata metadata = getMetadata();
        PropertyDefinition definition = metadata.definition;
        return (listeners != null && !listeners.isEmpty())
                || metadata.isAlwaysObserved()
                || (definition.firesBeanEvents
                        && definition.accessor.hasBeanListeners(getTarget(), definition.beanName));
    }

    @Override
    public @Nullable Throwable coerceValue(NotificationScope scope) {
        if (!isConstructed()) {
            return null;
        }
        computeObservedDependents(this);
        computeIfObserved();
        if (getMetadata().hasPaths) {
            node.getPathWatcher().resetPaths();
        }
        return DependentUpdater.updateProperties(getTarget(), List.of(getDefinition()));
    }
}
