package dev.propwright.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.propwright.Registration;
import dev.propwright.internal.metadata.PropertyDefinition;

/** Passes the content changes of the observable collection in a slot to the slot's flags and dependents. */
final class ContentObserver implements DependencyEdge.Receiver {
    private final Slot slot;
    private final Object collection;
    private final Registration registration;

    private ContentObserver(Slot slot, Object collection) {
        this.slot = slot;
        this.collection = collection;
        this.registration = requireNonNull(PathLink.ToElements.INSTANCE.connect(collection, this));
    }

    /** Observes the collection that {@code slot} holds now, if anything depends on its content. */
    static void observeContent(Slot slot) {
        if (!slot.getMetadata().observesContent()) {
            return;
        }
        Object collection = slot.readValue();
        SlotDetails details = slot.getOrCreateDetails();
        ContentObserver previous = details.contentObserver;
        if (previous != null) {
            if (previous.collection == collection) {
                return;
            }
            previous.registration.close();
        }
        details.contentObserver = collection == null ? null : new ContentObserver(slot, collection);
        if (collection != null) {
            ComputedSlot.computeObservedDependents(slot);
        }
    }

    /** Observes the collections that {@code dependent} depends on, which an initializer may have assigned. */
    static void observeSources(Slot dependent) {
        for (PropertyDefinition source : dependent.getMetadata().sources) {
            if (source.hasObservableContent) {
                observeContent(source.property.getSlot(dependent.getTarget()));
            }
        }
    }

    @Override
    public void onSourceChanged(DependentUpdater updater, boolean isInvalidated) {
        Object target = slot.findTarget();
        if (target != null) {
            updater.addContentChange(slot, target);
        }
    }
}
