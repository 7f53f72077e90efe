package dev.propwright.spi;

import dev.propwright.internal.engine.Slot;
import org.jspecify.annotations.Nullable;

/** The state of one property on one object. A base has a field for each slot, which only the runtime assigns. */
public abstract sealed class PropertySlot permits Slot {
    /** Only the runtime creates slots. */
    protected PropertySlot() {}

    /**
     * Stores the exception of a setter's callback, for {@link #endChange} to throw.
     *
     * @param exception what the callback threw
     */
    public abstract void addException(Throwable exception);

    /**
     * Finishes the change of a {@code double} or {@code float} field: repaints or lays out, and notifies the listeners. Then it throws the first exception of the callback or a listener.
     *
     * @param newValue the value that the setter has assigned
     */
    public abstract void endChange(double newValue);

    /**
     * Finishes the change of a field of an integral type: repaints or lays out, and notifies the listeners. Then it throws the first exception of the callback or a listener.
     *
     * @param newValue the value that the setter has assigned
     */
    public abstract void endChange(long newValue);

    /**
     * Finishes the change of a {@code boolean} field: repaints or lays out, and notifies the listeners. Then it throws the first exception of the callback or a listener.
     *
     * @param newValue the value that the setter has assigned
     */
    public abstract void endChange(boolean newValue);

    /**
     * Finishes the change of a field of a reference type: repaints or lays out, and notifies the listeners. Then it throws the first exception of the callback or a listener.
     *
     * @param newValue the value that the setter has assigned
     */
    public abstract void endChange(@Nullable Object newValue);
}
