package dev.propwright.internal.util;

/** The runtime's own kind of listener. It reads the current value itself, so no value is boxed for it. */
public interface ValueObserver {
    /**
     * Called when the property has changed on {@code target}.
     *
     * @param onlyIdentity whether the new value is another object that equals the old one, which no listener is notified of
     */
    void onChanged(Object target, boolean onlyIdentity);
}
