package dev.propwright.internal.engine;

import static dev.propwright.internal.util.Unset.UNSET;
import static java.util.Objects.requireNonNull;

import dev.propwright.PropertyListener;
import dev.propwright.Registration;
import dev.propwright.internal.metadata.PropertyDefinition;
import dev.propwright.internal.metadata.PropertyMetadata;
import dev.propwright.internal.util.Boxes;
import dev.propwright.internal.util.Exceptions;
import dev.propwright.internal.util.ListenerList;
import dev.propwright.internal.util.ValueObserver;
import dev.propwright.spi.PropertySlot;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The state of one property on one target. The effective value is in the annotated field, and rare state is in {@link
 * SlotDetails}.
 *
 * <p>A method that writes throws if the write is refused, and nothing has changed then. It returns what callbacks and
 * listeners threw, so that the caller can finish its own steps first.
 */
public sealed class Slot extends PropertySlot permits AttachedSlot, ComputedSlot {
    // The modes say where the base values are.

    /** Never written: the field holds the default. */
    static final byte FRESH = 0;

    /** The default is recorded, and the field holds it. */
    static final byte DEFAULT = 1;

    /** The field holds the local value, and no other priority has a value. */
    static final byte LOCAL = 2;

    /** The base values are in the details. */
    static final byte LAYERED = 3;

    // The flags.

    /** The metadata does not allow a direct write, or a path leads through the slot. */
    private static final int NEEDS_RESOLVER = 1;

    private static final int BINDING_WATCHES_EDITS = 1 << 1;

    /** The next read has to apply a deferred write, or to start observing a collection or the paths. */
    static final int READ_PENDING = 1 << 2;

    /** The JavaFX property has notified its listeners, and the value has not been read since. */
    static final int FX_INVALID = 1 << 3;

    static final int FX_NOTIFIED = 1 << 4;
    private static final int CONSTRUCTED = 1 << 5;
    private static final int INVALIDATES = 1 << 6;
    private static final int FIRES_BEAN_EVENTS = 1 << 7;
    private static final int DIRECT_WRITE_OBSTACLES = NEEDS_RESOLVER | BINDING_WATCHES_EDITS | READ_PENDING;
    static final int READ_ACTIONS = READ_PENDING | FX_INVALID;

    /** The immutable slot of every property that has a local value and the shared default, and that nothing observes. */
    static final Slot SHARED = new Slot(null, null);

    /** Differs from the object that holds the slot if that is a shallow copy. Null if the target is held weakly. */
    final @Nullable Object target;

    /** Null in an attached slot. */
    private @Nullable PropertyMetadata metadata;

    byte mode;
    private byte flags;

    /** The running step of a notification, and that notification's flags; see {@link ChangeNotifier}. */
    byte step;

    byte notificationFlags;

    /** The old value of the running notification, for a write in a nested event loop, which has to finish it. */
    long oldPrimitive;

    @Nullable
    Object oldObject;

    @Nullable
    ListenerList listeners;

    @Nullable
    JavaFxProperty fxProperty;

    @Nullable
    SlotDetails details;

    Slot(@Nullable PropertyMetadata metadata, @Nullable Object target) {
        this.target = target;
        if (metadata != null) {
            setMetadata(metadata);
        }
    }

    final void setMetadata(PropertyMetadata newMetadata) {
        metadata = newMetadata;
        setFlag(NEEDS_RESOLVER, !newMetadata.allowsDirectWrite || findEdges() != null);
        setFlag(INVALIDATES, newMetadata.invalidates);
        setFlag(FIRES_BEAN_EVENTS, newMetadata.definition.firesBeanEvents);
    }

    /** The metadata of the deepest class of the target whose superclasses' constructors have finished. */
    public final PropertyMetadata getMetadata() {
        PropertyMetadata ownMetadata = metadata;
        return ownMetadata != null ? ownMetadata : ((AttachedSlot) this).getDeclaredMetadata();
    }

    public final PropertyDefinition getDefinition() {
        return getMetadata().definition;
    }

    public final Object getTarget() {
        return target != null ? target : ((AttachedSlot) this).getWeakTarget();
    }

    /** Returns null if the target is held weakly and has been collected. */
    public final @Nullable Object findTarget() {
        return target != null ? target : ((AttachedSlot) this).findWeakTarget();
    }

    final boolean hasFlag(int mask) {
        return (flags & mask) != 0;
    }

    final void setFlag(int mask, boolean isSet) {
        flags = (byte) (isSet ? flags | mask : flags & ~mask);
    }

    final SlotDetails getOrCreateDetails() {
        if (details == null) {
            details = new SlotDetails();
        }
        return details;
    }

    /** Whether the constructors above the declaring class have finished, or will never run. */
    public final boolean isConstructed() {
        if (!hasFlag(CONSTRUCTED)) {
            setFlag(CONSTRUCTED, Construction.isConstructed(getDefinition(), getTarget()));
        }
        return hasFlag(CONSTRUCTED);
    }

    // The generated setter's write.

    /** Whether assigning the field and calling the declared callback is all that precedes {@link #endChange}. */
    final boolean acceptsDirectWrite(Object writtenObject) {
        return this == SHARED || (target == writtenObject && isIdleAndLocal(DIRECT_WRITE_OBSTACLES));
    }

    private boolean isIdleAndLocal(int obstacles) {
        return mode == LOCAL && (step | (flags & obstacles)) == 0;
    }

    /** Marks the slot as notifying if it accepts a direct write. The old value is in one of the two parameters. */
    final boolean tryBeginChange(Object writtenObject, long oldPrimitiveValue, @Nullable Object oldReference) {
        if (this == SHARED) {
            return true;
        }
        if (target != writtenObject || !isIdleAndLocal(DIRECT_WRITE_OBSTACLES)) {
            return false;
        }
        step = ChangeNotifier.CALLBACKS;
        oldPrimitive = oldPrimitiveValue;
        if (listeners != null || hasFlag(FIRES_BEAN_EVENTS)) {
            prepareListeners(oldReference);
        }
        return true;
    }

    private void prepareListeners(@Nullable Object oldReference) {
        // Storing a reference costs a memory fence under G1, so the value is stored only if a later step needs it.
        if (listeners == null || listeners.hasHadListener() || hasFlag(FIRES_BEAN_EVENTS)) {
            oldObject = oldReference;
        }
        if (listeners != null) {
            listeners.beginIteration();
        }
    }

    /** Does for a boxed local value what a typed setter does up to its callback. Returns unset, or else the old value. */
    final @Nullable Object tryStoreDirectly(@Nullable Object value) {
        if (metadata == null || target == null || !isIdleAndLocal(NEEDS_RESOLVER | READ_PENDING)) {
            return UNSET;
        }
        PropertyDefinition definition = metadata.definition;
        Object oldValue = definition.readField(target);
        if (definition.property.globalListeners != null || definition.areEqual(oldValue, value)) {
            return UNSET;
        }
        step = ChangeNotifier.PENDING;
        if (listeners != null || hasFlag(FIRES_BEAN_EVENTS)) {
            oldPrimitive = definition.isPrimitive ? Boxes.encode(requireNonNull(oldValue)) : 0;
            prepareListeners(definition.isPrimitive ? null : oldValue);
        }
        definition.accessor.setField(target, definition.memberIndex, value);
        return oldValue;
    }

    @Override
    public final void addException(Throwable exception) {
        ChangeNotifier.storeException(this, exception);
    }

    @Override
    public final void endChange(double newValue) {
        endChange(Double.doubleToRawLongBits(newValue));
    }

    @Override
    public final void endChange(boolean newValue) {
        endChange(newValue ? 1L : 0L);
    }

    @Override
    public final void endChange(long newValue) {
        if (step != ChangeNotifier.IDLE || notificationFlags != 0) {
            finishChange(
                    listeners != null && listeners.hasHadListener()
                            ? Boxes.decode(getDefinition().type, newValue)
                            : UNSET);
        }
    }

    @Override
    public final void endChange(@Nullable Object newValue) {
        if (step != ChangeNotifier.IDLE || notificationFlags != 0) {
            finishChange(newValue);
        }
    }

    private void finishChange(@Nullable Object newValue) {
        if (notificationFlags == 0
                && fxProperty == null
                && listeners == null
                && !hasFlag(INVALIDATES | FIRES_BEAN_EVENTS)) {
            step = ChangeNotifier.IDLE;
        } else {
            Exceptions.throwIfAny(ChangeNotifier.runNotification(
                    this, UNSET, newValue, notificationFlags == 0 ? null : ChangeNotifier.takeException(this)));
        }
    }

    // Reading.

    /** Returns the stored value, and does nothing else. */
    public @Nullable Object readValue() {
        return getDefinition().readField(getTarget());
    }

    /** Stores the effective value, and notifies nobody. */
    public void storeValue(@Nullable Object value) {
        PropertyDefinition definition = getDefinition();
        definition.accessor.setField(getTarget(), definition.memberIndex, value);
    }

    /** Returns the effective value without counting as a read. */
    public @Nullable Object peekValue() {
        return readValue();
    }

    /** Returns the effective value as a getter does. */
    public @Nullable Object getValue() {
        prepareRead();
        return readValue();
    }

    /** The same for a {@code double} or {@code float}, without boxing. */
    public double getDoubleValue() {
        prepareRead();
        PropertyDefinition definition = getDefinition();
        return definition.accessor.getDouble(getTarget(), definition.memberIndex);
    }

    /** The same for an {@code int} or a {@code long}. */
    public long getLongValue() {
        prepareRead();
        PropertyDefinition definition = getDefinition();
        return definition.accessor.getLong(getTarget(), definition.memberIndex);
    }

    /** Brings the stored value up to date, and lets the JavaFX property notify its listeners again. */
    final void prepareRead() {
        if (hasFlag(READ_ACTIONS)) {
            runReadActions();
        }
    }

    private void runReadActions() {
        if (hasFlag(READ_PENDING)) {
            if (!isConstructed()) {
                return;
            }
            DeferredWrites.applyWrite(this);
        }
        setFlag(READ_ACTIONS, false);
        if (getDefinition().hasObservableContent) {
            ContentObserver.observeContent(this);
            if (fxProperty != null) {
                fxProperty.onContentRead();
            }
        }
    }

    // Writing.

    /** Writes a value for the program. A binding may refuse the write, or send the value to its source. */
    public final @Nullable Throwable editValue(Priority priority, @Nullable Object value) {
        getDefinition().requireValue(value);
        BoundValue binding = hasFlag(BINDING_WATCHES_EDITS) ? getBinding() : null;
        if (binding == null || (priority != Priority.LOCAL && priority != Priority.CURRENT)) {
            return ValueResolver.write(this, priority, value, NotificationScope.FULL);
        }

        Throwable exception;
        binding.onEditStarted(priority);
        try {
            exception = ValueResolver.write(this, priority, value, NotificationScope.FULL);
        } catch (Throwable refusal) {
            binding.onEditFinished(false);
            throw refusal;
        }
        try {
            binding.onEditFinished(true);
            return exception;
        } catch (Throwable bindingException) {
            return Exceptions.add(exception, bindingException);
        }
    }

    /** Writes one priority without telling the binding, or clears the priority if {@code value} is unset. */
    public final @Nullable Throwable writeValue(Priority priority, @Nullable Object value) {
        if (value != UNSET) {
            getDefinition().requireValue(value);
        }
        return ValueResolver.write(this, priority, value, NotificationScope.FULL);
    }

    /** Clears the local value and closes the binding, which sends nothing to its source. */
    final @Nullable Throwable clearLocalValue() {
        boolean hadLocalValue = BaseValues.getValue(this, Priority.LOCAL) != UNSET;
        BoundValue binding = getBinding();
        Throwable exception;
        if (binding == null) {
            exception = writeValue(Priority.LOCAL, UNSET);
        } else {
            binding.onClearStarted();
            try {
                exception = writeValue(Priority.LOCAL, UNSET);
            } finally {
                binding.onEditFinished(false);
            }
            binding.close();
        }
        Styling styling = getDefinition().property.styling;
        if (hadLocalValue && styling != null) {
            styling.onLocalValueCleared(getTarget());
        }
        return exception;
    }

    /** Coerces the highest base value again, or invalidates a computed value. */
    public @Nullable Throwable coerceValue(NotificationScope scope) {
        if (!isConstructed()) {
            return null;
        }
        if (scope != NotificationScope.SILENT) {
            ComputedSlot.computeObservedDependents(this);
        }
        return ValueResolver.write(this, null, UNSET, scope);
    }

    // Listeners and bindings.

    final Registration addListener(PropertyListener<Object, @Nullable Object> listener) {
        prepareFirstChange();
        return getOrCreateListeners().add(listener);
    }

    public final Registration addObserver(ValueObserver observer) {
        prepareFirstChange();
        return getOrCreateListeners().addObserver(observer);
    }

    /** Adds an action that receives the target, and that does not run for an object that equals the old value. */
    public final Registration addChangeAction(Consumer<Object> action) {
        return addObserver((changedObject, onlyIdentity) -> {
            if (!onlyIdentity) {
                action.accept(changedObject);
            }
        });
    }

    /** Makes a new listener's first change start from the value that a read would return now. */
    void prepareFirstChange() {
        DeferredWrites.applyWrite(this);
    }

    final ListenerList getOrCreateListeners() {
        if (listeners == null) {
            listeners = new ListenerList();
        }
        return listeners;
    }

    public final @Nullable ListenerList getListeners() {
        return listeners;
    }

    public final @Nullable BoundValue getBinding() {
        return details == null ? null : details.binding;
    }

    /** Makes {@code binding} the property's one binding, and closes the previous one. */
    public final void setBinding(BoundValue binding) {
        BoundValue replaced = getBinding();
        if (replaced != null) {
            replaced.closeForReplacement();
        }
        getOrCreateDetails().binding = binding;
        setFlag(BINDING_WATCHES_EDITS, binding.watchesEdits());
    }

    public final void removeBinding(BoundValue binding) {
        if (getBinding() == binding) {
            getOrCreateDetails().binding = null;
            setFlag(BINDING_WATCHES_EDITS, false);
        }
    }

    // Dependencies.

    /** Returns null if the property is neither computed nor has been reached as a dependent. */
    @Nullable
    DependentNode findNode() {
        return details == null ? null : details.node;
    }

    DependentNode getOrCreateNode() {
        SlotDetails slotDetails = getOrCreateDetails();
        if (slotDetails.node == null) {
            slotDetails.node = new DependentNode(this, true);
        }
        return slotDetails.node;
    }

    final @Nullable ListenerList findEdges() {
        return details == null ? null : details.edges;
    }

    final ListenerList getOrCreateEdges() {
        SlotDetails slotDetails = getOrCreateDetails();
        if (slotDetails.edges == null) {
            slotDetails.edges = new ListenerList();
            setFlag(NEEDS_RESOLVER, true);
        }
        return slotDetails.edges;
    }

    final boolean hasDependents() {
        return getMetadata().hasDependents || findEdges() != null;
    }

    // JavaFX.

    public final @Nullable JavaFxProperty getFxProperty() {
        return fxProperty;
    }

    public final void setFxProperty(JavaFxProperty newFxProperty) {
        fxProperty = newFxProperty;
        PropertyDefinition definition = getDefinition();
        if (definition.invalidatesLazily) {
            definition.property.hasReadActions = true;
        }
        DeferredWrites.activatePaths(this, false);
    }

    public final boolean isFxPropertyInvalid() {
        return hasFlag(FX_INVALID);
    }

    /** Writes the value of JavaFX's {@code bind}, which passes on an invalidation even if the value is unchanged. */
    public final @Nullable Throwable writeAndInvalidate(@Nullable Object value) {
        setFlag(FX_NOTIFIED, false);
        Throwable exception = writeValue(Priority.LOCAL, value);
        return hasFlag(FX_NOTIFIED) ? exception : ToolkitNotifier.notifyJavaFx(this, exception);
    }
}
