package dev.propwright.internal.binding;

import static java.util.Objects.requireNonNull;

import dev.propwright.internal.engine.WeakListener;
import dev.propwright.internal.util.ValueObserver;
import org.jspecify.annotations.Nullable;

/**
 * Stands between an observed object and a binding. It is put on each object along a path, not once at the end, because
 * the path itself usually refers to the target.
 */
final class WeakRelay extends WeakListener<SourceSubscription<?>> implements ValueObserver {
    @SuppressWarnings("UnusedVariable") // Nothing else would keep a binding alive whose target is a weak view.
    private @Nullable SourceSubscription<?> strongly;

    private WeakRelay(SourceSubscription<?> subscription) {
        super(subscription);
        this.strongly = requireNonNull(subscription.binding).target.isWeakView() ? subscription : null;
    }

    static WeakRelay subscribe(SourceSubscription<?> subscription) {
        WeakRelay relay = new WeakRelay(subscription);
        if (subscription.ref instanceof KeyRef<?, ?> keyed) {
            relay.registration = keyed.observe(relay);
        } else {
            relay.registration = SharedSource.subscribe(subscription.ref, relay);
        }
        return relay;
    }

    @Override
    public void onChanged(Object target, boolean onlyIdentity) {
        SourceSubscription<?> subscription = get();
        if (subscription != null) {
            subscription.announced(onlyIdentity);
        } else {
            close();
        }
    }

    @Override
    public void close() {
        strongly = null;
        super.close();
    }
}
