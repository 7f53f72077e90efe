package dev.propwright.internal.engine;

import static dev.propwright.internal.util.Unset.UNSET;
import static java.util.Objects.requireNonNull;

import dev.propwright.RefusedValueException;
import dev.propwright.internal.metadata.PropertyDefinition;
import dev.propwright.internal.metadata.PropertyMetadata;
import dev.propwright.internal.metadata.UserMethod;
import dev.propwright.internal.toolkit.Toolkits;
import dev.propwright.internal.util.Warnings;
import java.lang.ref.Reference;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The steps of a write up to the store: validate, choose the highest base value, coerce, record and store. */
public final class ValueResolver {
    private ValueResolver() {}

    /**
     * Performs a whole write. Every write that a generated setter does not perform itself comes here.
     *
     * @param priority null to coerce the highest base value again
     * @param value unset to clear {@code priority}
     * @return what callbacks and listeners threw
     */
    static @Nullable Throwable write(
            Slot slot, @Nullable Priority priority, @Nullable Object value, NotificationScope scope) {
        Object oldValue = priority == Priority.LOCAL && value != UNSET ? slot.tryStoreDirectly(value) : UNSET;
        return oldValue != UNSET
                ? ChangeNotifier.runNotification(slot, oldValue, value, null)
                : resolveAndNotify(slot, priority, value, scope);
    }

    private static @Nullable Throwable resolveAndNotify(
            Slot slot, @Nullable Priority priority, @Nullable Object value, NotificationScope scope) {
        // A traversal checks for cycles itself, and clears an inherited value only if there is one.
        boolean isExplicit = priority != null && priority != Priority.INHERITED;
        if (value == UNSET && isExplicit && !BaseValues.hasValueToClear(slot, requireNonNull(priority))) {
            return null;
        }
        Object target = slot.getTarget();
        if (!slot.isConstructed()) {
            // A superclass's constructor is running, so the write is a plain assignment.
            if (value != UNSET) {
                slot.storeValue(value);
            }
            return null;
        }
        PropertyMetadata metadata = slot.getMetadata();
        if (metadata.definition.inherits && isExplicit) {
            Toolkits.of(target).requireNoCycle(target, false);
        }

        if (isExplicit) {
            DeferredWrites.activatePaths(slot, true);
        }
        if (metadata.hasPaths) {
            DependencyEvaluator.updateSources(slot);
        }
        Change change = resolveAndStore(slot, priority, value);
        if (change == null) {
            return null;
        }
        Throwable exception = slot.hasDependents()
                ? DependentUpdater.updateAndNotify(change, scope)
                : ChangeNotifier.notifyChange(change, scope, null);
        Reference.reachabilityFence(target);
        return exception;
    }

    /** Returns the change, or null if nobody has to be notified. If it throws, nothing has changed. */
    static @Nullable Change resolveAndStore(Slot slot, @Nullable Priority priority, @Nullable Object value) {
        PropertyMetadata metadata = slot.getMetadata();
        boolean wasDeferred = slot.hasFlag(Slot.READ_PENDING) && DeferredWrites.activateWrite(slot);
        if (value != UNSET && metadata.validators.length > 0 && !isHiddenInheritance(slot, priority)) {
            runValidators(slot, value, false);
        }

        boolean isLocalValue = priority == Priority.LOCAL && value != UNSET;
        Object requestedValue =
                isLocalValue && slot.mode != Slot.LAYERED ? value : chooseBaseValue(slot, priority, value, wasDeferred);
        Object effectiveValue = metadata.coercer == null ? requestedValue : applyCoercer(slot, requestedValue);
        boolean isCoerced = !metadata.definition.areIdentical(requestedValue, effectiveValue);

        // An uncoerced local value over a local value needs no record but the field.
        if (!isLocalValue || isCoerced || slot.mode != Slot.LOCAL) {
            if (isLocalValue && slot.fxProperty != null) {
                slot.fxProperty.onLocalValueWritten();
            }
            BaseValues.recordWrite(slot, priority, value, isCoerced);
        }
        return store(slot, effectiveValue, priority);
    }

    /** An inherited value is not validated while a higher priority has a value. */
    private static boolean isHiddenInheritance(Slot slot, @Nullable Priority priority) {
        return priority == Priority.INHERITED && BaseValues.findHighestRemaining(slot, priority, false) != null;
    }

    /** Returns the base value that has the highest priority after the write. */
    private static @Nullable Object chooseBaseValue(
            Slot slot, @Nullable Priority priority, @Nullable Object value, boolean wasDeferred) {
        BaseValueHook hook = BaseValues.getHook(slot);
        if (hook != null && priority != null && priority != Priority.ANIMATION) {
            hook.onBaseValueChanging(slot, priority, BaseValues.getUnanimatedAfter(slot, priority, value));
        }
        BaseValue remaining = BaseValues.findHighestRemaining(slot, priority, value == UNSET);
        if (value != UNSET && (remaining == null || !remaining.priority.hasPrecedenceOver(requireNonNull(priority)))) {
            return value;
        }
        if (remaining == null) {
            return BaseValues.getDefault(slot);
        }
        if (remaining.priority == Priority.INHERITED && (wasDeferred || priority != null)) {
            try {
                runValidators(slot, remaining.value, false);
            } catch (RefusedValueException refusal) {
                Warnings.log("An inherited value is ignored", refusal);
                BaseValues.putValue(slot, Priority.INHERITED, UNSET);
                return BaseValues.getDefault(slot);
            }
        }
        return remaining.value;
    }

    /** {@code priority} is null if the value has only been coerced again. */
    private static @Nullable Change store(Slot slot, @Nullable Object value, @Nullable Priority priority) {
        boolean isWrite = priority != null;
        PropertyMetadata metadata = slot.getMetadata();
        PropertyDefinition definition = metadata.definition;
        Object oldValue = slot.readValue();
        boolean differs = !definition.areEqual(oldValue, value);
        boolean isStored = differs || (definition.storesEqualValues && !definition.areIdentical(oldValue, value));
        boolean mayChangeContent =
                !isStored && isWrite && priority != Priority.INHERITED && slot.hasDependents() && isContainer(value);
        if (isWrite && (isStored || mayChangeContent) && metadata.hasDependents) {
            ComputedSlot.computeObservedDependents(slot);
        }
        if (isStored) {
            slot.storeValue(value);
            if (definition.hasObservableContent) {
                ContentObserver.observeContent(slot);
            }
        } else if (!mayChangeContent
                && !definition.inherits
                && !(isWrite && ToolkitNotifier.isNaNInJavaFx(slot, value))) {
            // Only descendants, which may see another origin, and JavaFX, to which NaN is always new, notice such a
            // write.
            return null;
        }
        Change change = new Change(slot, oldValue);
        change.newValue = isStored ? value : oldValue;
        change.differs = differs;
        change.mayChangeContent = mayChangeContent;
        ChangeNotifier.beginChange(change);
        return change;
    }

    private static boolean isContainer(@Nullable Object value) {
        return value != null && (value.getClass().isArray() || value instanceof Collection || value instanceof Map);
    }

    /** Throws what a write of {@code value} would throw before it runs the coercer. */
    public static void validate(Slot slot, @Nullable Object value) {
        slot.getDefinition().requireValue(value);
        if (slot.isConstructed()) {
            runValidators(slot, value, false);
        }
    }

    /** Throws what a write of {@code value} would throw whatever the target's other properties hold. */
    public static void validateStatically(Slot slot, @Nullable Object value) {
        slot.getDefinition().requireValue(value);
        runValidators(slot, value, true);
    }

    private static void runValidators(Slot slot, @Nullable Object value, boolean onlyStatic) {
        for (UserMethod validator : slot.getMetadata().validators) {
            if ((validator.isStatic || !onlyStatic)
                    && !(Boolean) requireNonNull(validator.callFunction(slot.getTarget(), value))) {
                throw new RefusedValueException(slot.getDefinition().property.getKey(), value, validator.message);
            }
        }
    }

    /** Returns the effective value that {@code requestedValue} would give. Nothing is written. */
    public static @Nullable Object applyCoercer(Slot slot, @Nullable Object requestedValue) {
        PropertyMetadata metadata = slot.getMetadata();
        if (metadata.coercer == null) {
            return requestedValue;
        }
        Object coercedValue = metadata.coercer.callFunction(slot.getTarget(), requestedValue);
        if (coercedValue == null && requestedValue != null && !metadata.definition.allowsNull) {
            throw new NullPointerException(metadata + " cannot be null, but its coercer returned null");
        }
        return coercedValue;
    }

    /** The exception for a {@code value} that does not have the property's type or nullness. */
    public static RuntimeException createTypeException(PropertyDefinition definition, @Nullable Object value) {
        if (value == null) {
            return new NullPointerException(definition + " cannot be null");
        }
        RuntimeException exception = new RefusedValueException(
                definition.property.getKey(),
                value,
                "it is a " + value.getClass().getName() + ", not a " + definition.type.getTypeName());
        exception.initCause(new ClassCastException(value.getClass().getName()));
        return exception;
    }
}
