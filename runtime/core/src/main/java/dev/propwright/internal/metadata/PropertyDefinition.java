package dev.propwright.internal.metadata;

import static java.util.Objects.requireNonNull;

import dev.propwright.annotations.Binds;
import dev.propwright.annotations.Flavor;
import dev.propwright.internal.engine.Property;
import dev.propwright.internal.engine.ValueResolver;
import dev.propwright.internal.toolkit.Toolkits;
import dev.propwright.internal.util.Boxes;
import dev.propwright.internal.util.ValueEquality;
import dev.propwright.spi.MemberAccessor;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The facts about a property that are the same in every class that has it. */
public final class PropertyDefinition {
    public final String name;
    public final String fieldName;

    /** The name that {@code java.beans.Introspector} derives from the accessors. */
    public final String beanName;

    public final ClassMetadata declarer;
    public final MemberAccessor accessor;

    /** The index by which {@link #accessor} knows the property. */
    public final int memberIndex;

    /** The index among a class's inherited and declared properties. */
    public final int index;

    public final Class<?> type;
    public final Class<?> targetType;

    /** Null for the default mode. */
    public final @Nullable Binds binds;

    public final @Nullable UserMethod computation;

    /** The default of an attached property. */
    public final @Nullable StaticDefault staticDefault;

    public final boolean isPrimitive;
    public final boolean isAttached;
    public final boolean isComputed;

    /** Whether it is no property of the user's, but the computed value of a path that {@code @OnChanged} names. */
    public final boolean isPathValue;

    public final boolean isReadOnly;
    public final boolean isSerialized;
    public final boolean allowsNull;
    public final boolean inherits;

    /** Whether the value is a collection that reports changes of its content. */
    public final boolean hasObservableContent;

    public final boolean firesBeanEvents;

    /** Whether an equal value is stored. JavaFX does not store one. */
    public final boolean storesEqualValues;

    /** Whether the JavaFX property notifies again only after a read. */
    public final boolean invalidatesLazily;

    /** Whether the JavaFX property is an {@code ObjectProperty}, although there is a class for the type. */
    public final boolean usesObjectProperty;

    /** The property's metadata in the declaring class. */
    public final PropertyMetadata declaredMetadata;

    public final Property property;

    /** Whether any subclass adds to the property. The subclass sets it before it has instances. */
    public boolean isOverridden;

    /** Whether any class has a coercer for the property. That class sets it before it has instances. */
    public boolean isCoerced;

    public final Class<?> boxedType;
    private final boolean comparesByIdentity;

    PropertyDefinition(ClassMetadata declarer, Declaration declaration, int index) {
        this.declarer = declarer;
        this.index = index;
        name = declaration.name;
        fieldName = declaration.fieldName;
        accessor = declarer.accessor;
        memberIndex = declaration.memberIndex;
        type = declaration.type;
        boxedType = Boxes.toBoxedType(type);
        targetType = declaration.attachedTo == null ? declarer.owner : declaration.attachedTo;
        binds = declaration.binds;
        computation = declaration.computation;
        isPrimitive = type.isPrimitive();
        isAttached = declaration.attachedTo != null;
        isPathValue = declaration.isPathValue;
        isComputed = computation != null || isPathValue;
        isReadOnly = declaration.isReadOnly || isComputed;
        isSerialized = declaration.isSerialized && !isComputed;
        allowsNull = !isPrimitive && !declaration.isNonNull;
        inherits = declaration.inherits;
        usesObjectProperty = declaration.usesObjectProperty;
        staticDefault = isAttached ? new StaticDefault(declarer.owner, requireNonNull(declaration.defaultField)) : null;
        hasObservableContent = !isPathValue && isObservableCollection(type);

        boolean isJavaFx = declarer.flavor == Flavor.JAVAFX && !isAttached && !isPathValue;
        firesBeanEvents =
                !isAttached && !isPathValue && (declarer.flavor == Flavor.SWING || declarer.flavor == Flavor.BEANS);
        beanName = firesBeanEvents ? toBeanName(name) : name;
        storesEqualValues = !isJavaFx;
        invalidatesLazily = isJavaFx && !declaration.isFieldRead;
        comparesByIdentity = declaration.comparesByIdentity || (isJavaFx && !isPrimitive && type != String.class);

        declaredMetadata = new PropertyMetadata(this, null, declaration, declarer.owner);
        property = new Property(this);
    }

    /** Asks the toolkits last, since loading them takes time. */
    private static boolean isObservableCollection(Class<?> type) {
        return type.getClassLoader() != null
                && (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type))
                && Toolkits.observingContentOf(type) != null;
    }

    private static String toBeanName(String name) {
        boolean isAcronym = name.length() > 1
                && Character.isUpperCase(name.charAt(1))
                && Character.isUpperCase(Character.toUpperCase(name.charAt(0)));
        char first = isAcronym ? Character.toUpperCase(name.charAt(0)) : Character.toLowerCase(name.charAt(0));
        return first == name.charAt(0) ? name : String.valueOf(first).concat(name.substring(1));
    }

    /** Reads the annotated field of {@code target}. */
    public @Nullable Object readField(Object target) {
        if (!isPrimitive || type == boolean.class) {
            return accessor.getObject(target, memberIndex);
        }
        if (type == double.class) {
            return accessor.getDouble(target, memberIndex);
        }
        return type == int.class
                ? (Object) (int) accessor.getLong(target, memberIndex)
                : Boxes.decode(type, readPrimitiveField(target));
    }

    /** Reads a primitive field without boxing, as {@link Boxes#encode} encodes the value. */
    public long readPrimitiveField(Object target) {
        if (type == double.class || type == float.class) {
            return Double.doubleToRawLongBits(accessor.getDouble(target, memberIndex));
        }
        return type == boolean.class
                ? Boxes.encode(requireNonNull(accessor.getObject(target, memberIndex)))
                : accessor.getLong(target, memberIndex);
    }

    /** Whether replacing {@code first} with {@code second} is no change. */
    public boolean areEqual(@Nullable Object first, @Nullable Object second) {
        return comparesByIdentity ? first == second : ValueEquality.areEqual(first, second);
    }

    /** Whether no code can distinguish the two values. */
    public boolean areIdentical(@Nullable Object first, @Nullable Object second) {
        return first == second || (isPrimitive && first != null && first.equals(second));
    }

    public boolean acceptsTarget(Object target) {
        return targetType.isInstance(target);
    }

    public void requireTarget(@Nullable Object target) {
        if (target == null) {
            throw new NullPointerException("The target of " + this + " is null");
        }
        if (!acceptsTarget(target)) {
            throw new IllegalArgumentException(this + " needs a " + targetType.getName() + " as its target, not a "
                    + target.getClass().getName());
        }
    }

    /** Checks the type and the nullness of {@code value}. */
    public void requireValue(@Nullable Object value) {
        if (value == null ? !allowsNull : value.getClass() != boxedType && !boxedType.isInstance(value)) {
            throw ValueResolver.createTypeException(this, value);
        }
    }

    public void requireWritable() {
        if (isReadOnly) {
            throw new IllegalStateException(this + " is read-only");
        }
    }

    @Override
    public String toString() {
        return declarer.owner.getSimpleName() + "." + name;
    }
}
