package dev.propwright.internal.binding;

import dev.propwright.PropertyRef;
import dev.propwright.Registration;
import dev.propwright.internal.engine.BoundValue;
import dev.propwright.internal.engine.SideData;
import dev.propwright.internal.engine.Slot;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Sees that a property which is reached through any reference has one binding at a time. */
final class BoundTargets {
    /** An owner's targets, by property name. */
    private static final SideData<Map<String, Supplier<@Nullable RefTarget<?>>>> BOUND = new SideData<>(HashMap::new);

    private BoundTargets() {}

    /** The target that has the property now, if it is not a dependency property. */
    static @Nullable RefTarget<?> holderOf(PropertyRef<?> end) {
        Map<String, Supplier<@Nullable RefTarget<?>>> bound = end instanceof KeyRef ? null : BOUND.find(ownerOf(end));
        return bound == null
                ? null
                : bound.getOrDefault(nameOf(end), () -> null).get();
    }

    /** The binding whose target is this property. */
    static @Nullable Binding<?> bindingOf(@Nullable PropertyRef<?> end) {
        if (end instanceof KeyRef<?, ?> keyed) {
            return keyed.peekSlot().getBinding() instanceof KeyTarget<?, ?> target ? target.binding : null;
        }
        RefTarget<?> target = end == null ? null : holderOf(end);
        return target == null ? null : target.binding;
    }

    /** Closes the property's binding, and puts another in its place until the result is closed. */
    static Registration register(PropertyRef<?> end, RefTarget<?> target) {
        WeakReference<RefTarget<?>> weakly = new WeakReference<>(target);
        if (end instanceof KeyRef<?, ?> keyed) {
            TargetValue value = new TargetValue(weakly);
            Slot slot = keyed.getSlot();
            slot.setBinding(value);
            return () -> slot.removeBinding(value);
        }
        RefTarget<?> replaced = holderOf(end);
        if (replaced != null) {
            replaced.closeBinding();
        }
        boolean heldByOwner = !(end instanceof ForeignRef<?> foreign) || foreign.holdsListeners();
        Map<String, Supplier<@Nullable RefTarget<?>>> bound = BOUND.getOrCreate(ownerOf(end));
        String name = nameOf(end);
        bound.put(name, heldByOwner ? weakly::get : () -> target);
        return () -> bound.remove(name);
    }

    private static Object ownerOf(PropertyRef<?> end) {
        return end instanceof ForeignRef<?> foreign ? foreign.owner() : end;
    }

    private static String nameOf(PropertyRef<?> end) {
        return end instanceof ForeignRef<?> foreign ? foreign.name() : "";
    }

    /** The target is notified of edits as a listener. */
    private record TargetValue(WeakReference<RefTarget<?>> target) implements BoundValue {
        @Override
        public boolean watchesEdits() {
            return false;
        }

        @Override
        public void onClearStarted() {
            withTarget(bound -> bound.clearing = true);
        }

        @Override
        public void onEditFinished(boolean isStored) {
            withTarget(bound -> bound.clearing = false);
        }

        @Override
        public void close() {
            withTarget(RefTarget::closeBinding);
        }

        private void withTarget(Consumer<RefTarget<?>> call) {
            RefTarget<?> bound = target.get();
            if (bound != null) {
                call.accept(bound);
            }
        }
    }
}
