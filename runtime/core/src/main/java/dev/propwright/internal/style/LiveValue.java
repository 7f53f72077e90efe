package dev.propwright.internal.style;

import static dev.propwright.internal.util.Unset.UNSET;
import static java.util.Objects.requireNonNull;

import dev.propwright.PropertyBinding;
import dev.propwright.PropertyRef;
import dev.propwright.Registration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The latest value of a reference that a style follows on one object. It is the target of an ordinary binding, so the
 * source does not keep the object alive, a refused value is logged, and a worker's change arrives on the UI thread.
 */
final class LiveValue implements PropertyRef<@Nullable Object>, Registration {
    private final String description;
    private final Consumer<@Nullable Object> check;
    private final Runnable changed;

    /** Unset until the source has given a value that passes the check. */
    @Nullable
    Object value = UNSET;

    private @Nullable PropertyBinding binding;

    LiveValue(String description, Consumer<@Nullable Object> check, Runnable changed) {
        this.description = description;
        this.check = check;
        this.changed = changed;
    }

    void start(PropertyRef<?> source) {
        binding = follow(requireNonNull(source, () -> description + " has no reference to follow"));
    }

    @Override
    @SuppressWarnings("NullAway") // It does not see that the type argument is nullable.
    public @Nullable Object get() {
        return value;
    }

    @Override
    public boolean isWritable() {
        return true;
    }

    @Override
    public void set(@Nullable Object now) {
        check.accept(now);
        value = now;
        // The first value is written along with the style's other rules.
        if (binding != null) {
            changed.run();
        }
    }

    /** Only its binding writes it, so there is nothing to report. */
    @Override
    public Registration onChange(Runnable listener) {
        return () -> {};
    }

    @Override
    public void close() {
        if (binding != null) {
            binding.close();
        }
    }

    @Override
    public String toString() {
        return description;
    }
}
