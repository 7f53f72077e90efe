package dev.propwright.internal.engine;

import static dev.propwright.internal.util.Unset.UNSET;
import static java.util.Objects.requireNonNull;

import dev.propwright.PropertyKey;
import dev.propwright.PropertyListener;
import dev.propwright.Registration;
import dev.propwright.ValueOrigin;
import dev.propwright.annotations.Affects;
import dev.propwright.internal.metadata.ClassMetadata;
import dev.propwright.internal.metadata.PropertyDefinition;
import dev.propwright.internal.metadata.Registry;
import dev.propwright.internal.util.Exceptions;
import java.lang.ref.Reference;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link PropertyKey}. It checks the arguments, and calls the target's slot. */
public final class Key<O, T extends @Nullable Object> extends PropertyKey<O, T> {
    public final Property property;
    public final PropertyDefinition definition;

    Key(Property property) {
        this.property = property;
        this.definition = property.definition;
    }

    public static List<PropertyKey<?, ?>> listKeys(Class<?> type) {
        ClassMetadata nearest = Registry.findNearest(requireNonNull(type, "type"));
        return nearest == null
                ? List.of()
                : nearest.getProperties().stream()
                        .filter(metadata -> !metadata.definition.isPathValue)
                        .<PropertyKey<?, ?>>map(metadata -> metadata.definition.property.getKey())
                        .toList();
    }

    @Override
    public String name() {
        return definition.name;
    }

    @Override
    public Class<?> owner() {
        return definition.declarer.owner;
    }

    @Override
    public Class<?> type() {
        return definition.type;
    }

    @Override
    public Set<Affects> affects() {
        return definition.declaredMetadata.flags.toSet();
    }

    @Override
    public boolean inherits() {
        return definition.inherits;
    }

    @Override
    public boolean isReadOnly() {
        return definition.isReadOnly;
    }

    @Override
    public boolean isAttached() {
        return definition.isAttached;
    }

    @Override
    public T get(O target) {
        definition.requireTarget(target);
        return castValue(property.getValue(target));
    }

    @Override
    public T baseValue(O target) {
        T effectiveValue = get(target);
        return definition.isComputed ? effectiveValue : castValue(BaseValues.getUnanimated(property.peekSlot(target)));
    }

    @Override
    public T defaultValue(O target) {
        definition.requireTarget(target);
        return castValue(BaseValues.getDefault(property.peekSlot(target)));
    }

    @Override
    public ValueOrigin origin(O target) {
        definition.requireTarget(target);
        Slot slot = property.peekSlot(target);
        DeferredWrites.applyWrite(slot);
        return BaseValues.getOrigin(slot);
    }

    @Override
    public void set(O target, T value, ValueOrigin origin) {
        editValue(target, toWritablePriority(target, origin), value);
    }

    @Override
    public void clear(O target, ValueOrigin origin) {
        Priority priority = toWritablePriority(target, origin);
        // Clearing an attached property leaves nothing on a target that has never had it.
        Slot slot = definition.isAttached ? property.peekSlot(target) : property.getSlot(target);
        finishWrite(target, priority == Priority.LOCAL ? slot.clearLocalValue() : slot.writeValue(priority, UNSET));
    }

    @Override
    public void setDefault(O target, T value) {
        requireWritable(target);
        editValue(target, Priority.DEFAULT, value);
    }

    @Override
    public void setCurrent(O target, T value) {
        requireWritable(target);
        editValue(target, Priority.CURRENT, value);
    }

    @Override
    public void coerce(O target) {
        definition.requireTarget(target);
        finishWrite(target, property.getSlot(target).coerceValue(NotificationScope.FULL));
    }

    private void editValue(O target, Priority priority, T value) {
        finishWrite(target, property.getSlot(target).editValue(priority, value));
    }

    /** An attached slot may hold {@code target} only weakly. */
    private static void finishWrite(Object target, @Nullable Throwable exception) {
        Reference.reachabilityFence(target);
        Exceptions.throwIfAny(exception);
    }

    @Override
    public Registration listen(O target, PropertyListener<? super O, ? super T> listener) {
        definition.requireTarget(target);
        return property.getSlot(target).addListener(castListener(listener));
    }

    @Override
    public Registration listenAll(PropertyListener<? super O, ? super T> listener) {
        return property.addGlobalListener(castListener(listener));
    }

    private void requireWritable(O target) {
        definition.requireTarget(target);
        definition.requireWritable();
    }

    private Priority toWritablePriority(O target, ValueOrigin origin) {
        requireWritable(target);
        if (requireNonNull(origin, "origin") == ValueOrigin.LOCAL) {
            return Priority.LOCAL;
        }
        if (origin != ValueOrigin.STYLE && origin != ValueOrigin.ANIMATION) {
            throw new IllegalArgumentException(
                    this + " cannot be written or cleared at " + origin + ", only at STYLE, LOCAL or ANIMATION");
        }
        return origin == ValueOrigin.STYLE ? Priority.STYLE : Priority.ANIMATION;
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // T is nullable exactly if the value can be null.
    public T castValue(@Nullable Object value) {
        return (T) value;
    }

    @SuppressWarnings("unchecked")
    private PropertyListener<Object, @Nullable Object> castListener(PropertyListener<? super O, ? super T> listener) {
        return (PropertyListener<Object, @Nullable Object>) requireNonNull(listener, "listener");
    }

    @Override
    public String toString() {
        return definition.toString();
    }
}
