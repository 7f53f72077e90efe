package dev.propwright.internal.engine;

import static dev.propwright.internal.util.Unset.UNSET;
import static java.util.Objects.requireNonNull;

import dev.propwright.internal.metadata.PropertyMetadata;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * A slot on an object that has no field for the property. It holds an attached value, or relays an inherited value
 * through a node that lacks the property. It keeps neither the property's class loaded nor a weakly held target alive.
 */
public final class AttachedSlot extends Slot {
    final WeakReference<Property> property;

    @Nullable
    AttachedSlot next;

    /** Whether the target lacks the property. */
    boolean isRelay;

    private final @Nullable WeakReference<Object> weakTarget;

    /** The effective value; unset while that is the static default. */
    private @Nullable Object value = UNSET;

    AttachedSlot(Property property, Object target, boolean holdsTarget) {
        super(null, holdsTarget ? target : null);
        this.property = property.weakReference;
        this.weakTarget = holdsTarget ? null : new WeakReference<>(target);
    }

    PropertyMetadata getDeclaredMetadata() {
        return requireNonNull(property.get()).definition.declaredMetadata;
    }

    @Nullable
    Object findWeakTarget() {
        return requireNonNull(weakTarget).get();
    }

    @Override
    public @Nullable Object readValue() {
        Object storedValue = value;
        return storedValue != UNSET ? storedValue : getStaticDefault();
    }

    @Override
    public void storeValue(@Nullable Object newValue) {
        // The default may be an instance of a plug-in's class, which a cleared slot must not keep loaded.
        boolean isDefault =
                mode != LOCAL && BaseValues.findHighestStored(this) == null && newValue == getStaticDefault();
        value = isDefault ? UNSET : newValue;
    }

    private @Nullable Object getStaticDefault() {
        return requireNonNull(getDefinition().staticDefault).getValue();
    }

    Object getWeakTarget() {
        return requireNonNull(findWeakTarget(), "The target has been collected");
    }

    /** Creates a slot for queries, which {@code target} does not hold. */
    static Slot createTemporary(Property property, Object target) {
        return new AttachedSlot(property, target, true);
    }
}
