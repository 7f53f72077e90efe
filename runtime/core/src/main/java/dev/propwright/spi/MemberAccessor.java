package dev.propwright.spi;

import dev.propwright.internal.util.Exceptions;
import org.jspecify.annotations.Nullable;

/**
 * Gives the runtime access to the fields and methods of one annotated class. A base overrides the methods that its
 * class needs. The runtime never calls the others, except those whose comment gives a default.
 */
public abstract class MemberAccessor {
    /** Only a generated base extends this class. */
    protected MemberAccessor() {}

    /**
     * Reads a {@code double} or {@code float} field.
     *
     * @param target an instance
     * @param property the property's index
     * @return the field's value
     */
    public double getDouble(Object target, int property) {
        throw unknownIndex(property);
    }

    /**
     * Reads a field of an integral type.
     *
     * @param target an instance
     * @param property the property's index
     * @return the field's value
     */
    public long getLong(Object target, int property) {
        throw unknownIndex(property);
    }

    /**
     * Reads a field of any other type.
     *
     * @param target an instance
     * @param property the property's index
     * @return the field's value
     */
    public @Nullable Object getObject(Object target, int property) {
        throw unknownIndex(property);
    }

    /**
     * Assigns a field, and notifies nobody.
     *
     * @param target an instance
     * @param property the property's index
     * @param value a value of the field's type, boxed
     */
    public void setField(Object target, int property, @Nullable Object value) {
        throw unknownIndex(property);
    }

    /**
     * Reads the base's field for a property's slot.
     *
     * @param target an instance
     * @param property the property's index
     * @return the slot, or null before its first use
     */
    public @Nullable PropertySlot getSlot(Object target, int property) {
        throw unknownIndex(property);
    }

    /**
     * Assigns the base's field for a property's slot.
     *
     * @param target an instance
     * @param property the property's index
     * @param slot the slot
     */
    public void setSlot(Object target, int property, PropertySlot slot) {
        throw unknownIndex(property);
    }

    /**
     * Calls a validator, a coercer or a computing method, or reads a static default.
     *
     * @param target an instance, or an attached property's target; null for a static default
     * @param method the member's index
     * @param value the argument, if the method has one
     * @return the result, boxed
     * @throws Throwable whatever the method throws
     */
    public @Nullable Object callFunction(@Nullable Object target, int method, @Nullable Object value) throws Throwable {
        throw unknownIndex(method);
    }

    /**
     * Calls a change callback.
     *
     * @param target an instance, or an attached property's target
     * @param method the callback's index
     * @param oldValue the value before the change, boxed
     * @param newValue the value after the change, boxed
     * @throws Throwable whatever the callback throws
     */
    public void callCallback(Object target, int method, @Nullable Object oldValue, @Nullable Object newValue)
            throws Throwable {
        throw unknownIndex(method);
    }

    /**
     * Reads the topmost base's field for the object's state.
     *
     * @param target an instance
     * @return the state, or null before the base's constructor has run
     */
    public @Nullable ObjectState getState(Object target) {
        throw new UnsupportedOperationException();
    }

    /**
     * Assigns the topmost base's field for the object's state.
     *
     * @param target an instance
     * @param state the state
     */
    public void setState(Object target, ObjectState state) {
        throw new UnsupportedOperationException();
    }

    /**
     * Adds listeners to the toolkit's own properties, once for each instance; by default there are none.
     *
     * @param target a new or deserialized instance
     */
    public void addToolkitListeners(Object target) {}

    /**
     * Tells whether a JavaBeans listener may be listening to a property; true by default.
     *
     * @param target an instance
     * @param name the event's name
     * @return false if an event would reach no listener
     */
    public boolean hasBeanListeners(Object target, String name) {
        return true;
    }

    /**
     * Fires a JavaBeans event.
     *
     * @param target an instance
     * @param name the event's name
     * @param oldValue the value before the change
     * @param newValue the value after the change
     */
    public void fireBeanEvent(Object target, String name, @Nullable Object oldValue, @Nullable Object newValue) {
        throw new UnsupportedOperationException();
    }

    /**
     * Fires a JavaBeans event; by default, with boxed values.
     *
     * @param target an instance
     * @param name the event's name
     * @param oldValue the value before the change
     * @param newValue the value after the change
     */
    public void fireBeanEvent(Object target, String name, boolean oldValue, boolean newValue) {
        fireBeanEvent(target, name, (Object) oldValue, (Object) newValue);
    }

    /**
     * Fires a JavaBeans event; by default, with boxed values.
     *
     * @param target an instance
     * @param name the event's name
     * @param oldValue the value before the change
     * @param newValue the value after the change
     */
    public void fireBeanEvent(Object target, String name, int oldValue, int newValue) {
        fireBeanEvent(target, name, (Object) oldValue, (Object) newValue);
    }

    /**
     * Fires a JavaBeans event; by default, with boxed values.
     *
     * @param target an instance
     * @param name the event's name
     * @param oldValue the value before the change
     * @param newValue the value after the change
     */
    public void fireBeanEvent(Object target, String name, long oldValue, long newValue) {
        fireBeanEvent(target, name, (Object) oldValue, (Object) newValue);
    }

    /**
     * Fires a JavaBeans event; by default, with boxed values.
     *
     * @param target an instance
     * @param name the event's name
     * @param oldValue the value before the change
     * @param newValue the value after the change
     */
    public void fireBeanEvent(Object target, String name, float oldValue, float newValue) {
        fireBeanEvent(target, name, (Object) oldValue, (Object) newValue);
    }

    /**
     * Fires a JavaBeans event; by default, with boxed values.
     *
     * @param target an instance
     * @param name the event's name
     * @param oldValue the value before the change
     * @param newValue the value after the change
     */
    public void fireBeanEvent(Object target, String name, double oldValue, double newValue) {
        fireBeanEvent(target, name, (Object) oldValue, (Object) newValue);
    }

    /**
     * Calls the change callback for one of the toolkit's own properties, and throws what the callback throws.
     *
     * @param target an instance
     * @param method the callback's index
     * @param oldValue the value before the change, boxed
     * @param newValue the value after the change, boxed
     */
    protected final void runCallback(Object target, int method, @Nullable Object oldValue, @Nullable Object newValue) {
        try {
            callCallback(target, method, oldValue, newValue);
        } catch (Throwable exception) {
            throw Exceptions.rethrow(exception);
        }
    }

    /**
     * Creates the exception for an index that a generated switch does not have.
     *
     * @param index the index
     * @return the exception to throw
     */
    protected static IllegalArgumentException unknownIndex(int index) {
        return new IllegalArgumentException("No member has the index " + index);
    }
}
