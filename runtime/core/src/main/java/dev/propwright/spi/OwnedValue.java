package dev.propwright.spi;

import org.jspecify.annotations.Nullable;

/**
 * A value in a base's field that a shallow copy of the object does not share.
 *
 * @param <T> the type of the value
 */
public final class OwnedValue<T> {
    private final Object owner;
    private final T value;

    /**
     * Creates the holder.
     *
     * @param owner the object whose field it is for
     * @param value the value
     */
    public OwnedValue(Object owner, T value) {
        this.owner = owner;
        this.value = value;
    }

    /**
     * Returns an object's value.
     *
     * @param <T> the type of the value
     * @param holder the content of the object's field
     * @param owner the object
     * @return null if {@code holder} is null or was copied from another object
     */
    public static <T> @Nullable T getValue(@Nullable OwnedValue<T> holder, Object owner) {
        return holder != null && holder.owner == owner ? holder.value : null;
    }
}
