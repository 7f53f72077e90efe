package dev.propwright.spi;

import dev.propwright.internal.engine.Property;
import org.jspecify.annotations.Nullable;

/**
 * One property, as its base's accessors use it. A base keeps the handle private, since it can write a read-only property.
 *
 * <p>A setter calls {@code beginChange}. If that returns true, the setter assigns the field, calls the callback and
 * calls {@link PropertySlot#endChange}. If the write involves more, such as a style, a two-way binding or a subclass's
 * coercer, {@code beginChange} performs the whole write and returns false.
 */
public abstract sealed class PropertyHandle permits Property {
    /** Only the runtime creates handles. */
    protected PropertyHandle() {}

    /**
     * Begins a write of a {@code double} or {@code float} field.
     *
     * @param target the object to change
     * @param slot the content of the object's slot field
     * @param oldValue the field's value
     * @param newValue the requested value
     * @return whether the setter has to finish the write
     */
    public abstract boolean beginChange(Object target, @Nullable PropertySlot slot, double oldValue, double newValue);

    /**
     * Begins a write of a field of an integral type.
     *
     * @param target the object to change
     * @param slot the content of the object's slot field
     * @param oldValue the field's value
     * @param newValue the requested value
     * @return whether the setter has to finish the write
     */
    public abstract boolean beginChange(Object target, @Nullable PropertySlot slot, long oldValue, long newValue);

    /**
     * Begins a write of a {@code boolean} field.
     *
     * @param target the object to change
     * @param slot the content of the object's slot field
     * @param oldValue the field's value
     * @param newValue the requested value
     * @return whether the setter has to finish the write
     */
    public abstract boolean beginChange(Object target, @Nullable PropertySlot slot, boolean oldValue, boolean newValue);

    /**
     * Begins a write of a field of a reference type.
     *
     * @param target the object to change
     * @param slot the content of the object's slot field
     * @param oldValue the field's value
     * @param newValue the requested value
     * @return whether the setter has to finish the write
     */
    public abstract boolean beginChange(
            Object target, @Nullable PropertySlot slot, @Nullable Object oldValue, @Nullable Object newValue);

    /**
     * Performs a whole write of a field's local value.
     *
     * @param target the object to change
     * @param slot the content of the object's slot field
     * @param value the requested value, boxed
     */
    public abstract void setValue(Object target, @Nullable PropertySlot slot, @Nullable Object value);

    /**
     * Performs a whole write of an attached property's local value.
     *
     * @param target the object to change
     * @param value the requested value, boxed
     */
    public abstract void setAttachedValue(Object target, @Nullable Object value);

    /**
     * Brings the property's field up to date, and tells JavaFX that the value is read.
     *
     * @param target the object whose getter is running
     * @param slot the content of the object's slot field
     */
    public abstract void prepareRead(Object target, @Nullable PropertySlot slot);

    /**
     * Reads a computed property.
     *
     * @param <T> the property's type, boxed
     * @param target the object to read
     * @param slot the content of the object's slot field
     * @return the value, which is computed if it is not cached
     */
    @SuppressWarnings("TypeParameterUnusedInFormals")
    public abstract <T extends @Nullable Object> T getComputedValue(Object target, @Nullable PropertySlot slot);

    /**
     * Reads an attached property.
     *
     * @param <T> the property's type, boxed
     * @param target the object to read
     * @return the effective value
     */
    @SuppressWarnings("TypeParameterUnusedInFormals")
    public abstract <T extends @Nullable Object> T getAttachedValue(Object target);
}
