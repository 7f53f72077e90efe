package dev.propwright.internal.engine;

import static dev.propwright.internal.util.Unset.UNSET;
import static java.util.Objects.requireNonNull;

import dev.propwright.annotations.Flavor;
import dev.propwright.internal.metadata.PropertyDefinition;
import dev.propwright.internal.metadata.PropertyMetadata;
import dev.propwright.internal.toolkit.Toolkits;
import dev.propwright.internal.util.Boxes;
import dev.propwright.internal.util.Exceptions;
import dev.propwright.spi.MemberAccessor;
import org.jspecify.annotations.Nullable;

/** The steps of a notification that call the toolkit: invalidation, JavaFX's listeners and bean events. */
final class ToolkitNotifier {
    private ToolkitNotifier() {}

    /** JavaFX compares numbers with {@code !=}, so every write of NaN notifies its listeners. */
    static boolean isNaNInJavaFx(Slot slot, @Nullable Object value) {
        return slot.fxProperty != null
                && slot.getDefinition().isPrimitive
                && ((value instanceof Double number && number.isNaN())
                        || (value instanceof Float single && single.isNaN()));
    }

    /** Repaints or lays out, as the property's flags say. */
    static @Nullable Throwable invalidateTarget(Slot slot, @Nullable Throwable previousException) {
        PropertyMetadata metadata = slot.getMetadata();
        Object target = slot.getTarget();
        try {
            (metadata.toolkit != null ? metadata.toolkit : Toolkits.of(target)).invalidate(target, metadata.flags);
            return previousException;
        } catch (Throwable exception) {
            return Exceptions.add(previousException, exception);
        }
    }

    static @Nullable Throwable notifyJavaFx(Slot slot, @Nullable Throwable previousException) {
        JavaFxProperty fxProperty = slot.fxProperty;
        boolean wasInvalid = slot.hasFlag(Slot.FX_INVALID);
        if (fxProperty == null) {
            return previousException;
        }
        slot.setFlag(Slot.FX_INVALID | Slot.FX_NOTIFIED, true);
        if (wasInvalid && slot.getDefinition().invalidatesLazily) {
            return previousException;
        }
        try {
            fxProperty.notifyListeners();
            return previousException;
        } catch (Throwable exception) {
            // The change listeners may not have read the value, and must be notified of the next change.
            slot.setFlag(Slot.FX_INVALID, false);
            return Exceptions.add(previousException, exception);
        }
    }

    /** Fires the bean event of the running iteration. */
    static @Nullable Throwable notifyBeanListeners(
            Slot slot, boolean differs, @Nullable Object newValue, @Nullable Throwable previousException) {
        PropertyDefinition definition = slot.getDefinition();
        boolean isInterrupted = ChangeNotifier.hasFlag(slot, ChangeNotifier.INTERRUPTED);
        if (isInterrupted && NestedWrites.of(slot).lastBeanValue != UNSET) {
            return fireCurrentValue(slot, previousException);
        }
        if (!differs) {
            return previousException;
        }
        if (!definition.isPrimitive) {
            return fireEvent(slot, slot.oldObject, ChangeNotifier.getNewValue(slot, newValue), previousException);
        }
        long encodedValue = newValue != UNSET || isInterrupted || definition.isComputed
                ? Boxes.encode(requireNonNull(ChangeNotifier.getNewValue(slot, newValue)))
                : definition.readPrimitiveField(slot.getTarget());
        return firePrimitiveEvent(slot, slot.oldPrimitive, encodedValue, previousException);
    }

    /** Fires the event from the last value that the bean listeners have received to the current one. */
    static @Nullable Throwable fireCurrentValue(Slot slot, @Nullable Throwable previousException) {
        NestedWrites writes = NestedWrites.of(slot);
        Object oldValue = writes.lastBeanValue != UNSET ? writes.lastBeanValue : writes.notifiedValue;
        Object newValue = slot.readValue();
        writes.lastBeanValue = newValue;
        if (slot.getDefinition().areEqual(oldValue, newValue)) {
            return previousException;
        }
        return slot.getDefinition().isPrimitive
                ? firePrimitiveEvent(
                        slot,
                        Boxes.encode(requireNonNull(oldValue)),
                        Boxes.encode(requireNonNull(newValue)),
                        previousException)
                : fireEvent(slot, oldValue, newValue, previousException);
    }

    private static @Nullable Throwable fireEvent(
            Slot slot, @Nullable Object oldValue, @Nullable Object newValue, @Nullable Throwable previousException) {
        PropertyDefinition definition = slot.getDefinition();
        try {
            definition.accessor.fireBeanEvent(slot.getTarget(), definition.beanName, oldValue, newValue);
            return previousException;
        } catch (Throwable exception) {
            return Exceptions.add(previousException, exception);
        }
    }

    /** Boxes nothing unless there is a listener: a component has overloads for primitives, and a bean can be asked. */
    private static @Nullable Throwable firePrimitiveEvent(
            Slot slot, long oldValue, long newValue, @Nullable Throwable previousException) {
        PropertyDefinition definition = slot.getDefinition();
        MemberAccessor accessor = definition.accessor;
        Object target = slot.getTarget();
        String name = definition.beanName;
        Class<?> type = definition.type;
        try {
            if (definition.declarer.flavor == Flavor.BEANS && !accessor.hasBeanListeners(target, name)) {
                return previousException;
            } else if (type == double.class) {
                accessor.fireBeanEvent(
                        target, name, Double.longBitsToDouble(oldValue), Double.longBitsToDouble(newValue));
            } else if (type == int.class) {
                accessor.fireBeanEvent(target, name, (int) oldValue, (int) newValue);
            } else if (type == boolean.class) {
                accessor.fireBeanEvent(target, name, oldValue != 0, newValue != 0);
            } else if (type == float.class) {
                accessor.fireBeanEvent(target, name, (float) Double.longBitsToDouble(oldValue), (float)
                        Double.longBitsToDouble(newValue));
            } else if (type == long.class) {
                accessor.fireBeanEvent(target, name, oldValue, newValue);
            } else {
                accessor.fireBeanEvent(target, name, Boxes.decode(type, oldValue), Boxes.decode(type, newValue));
            }
            return previousException;
        } catch (Throwable exception) {
            return Exceptions.add(previousException, exception);
        }
    }
}
