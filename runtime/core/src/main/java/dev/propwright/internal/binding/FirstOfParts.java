package dev.propwright.internal.binding;

import static java.util.Objects.requireNonNull;

import dev.propwright.PropertyBinding;
import dev.propwright.PropertyRef;
import dev.propwright.Registration;
import dev.propwright.internal.util.Exceptions;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The first value among a form's parts that is not the empty one. While somebody listens it keeps track of which parts
 * have one, so that a change of one part does not ask all the others.
 */
final class FirstOfParts<T extends @Nullable Object> implements PropertyRef<T> {
    private final List<PropertyBinding> parts;
    private final Function<PropertyBinding, PropertyRef<T>> fact;
    private final T empty;
    private final StatusRef<T> first;
    private final BitSet filled = new BitSet();
    private final List<Registration> onParts = new ArrayList<>(0);

    /** At any other time a part may hold text that it has yet to report, so all are asked. */
    private boolean isNotifying;

    FirstOfParts(String name, List<PropertyBinding> parts, Function<PropertyBinding, PropertyRef<T>> fact, T empty) {
        this.parts = parts;
        this.fact = fact;
        this.empty = empty;
        this.first = new StatusRef<>(name, this::find);
    }

    @Override
    public T get() {
        return first.get();
    }

    private T find() {
        for (int i = next(0); i >= 0 && i < parts.size(); i = next(i + 1)) {
            T value = valueOf(i);
            if (!Objects.equals(value, empty)) {
                return value;
            }
        }
        return empty;
    }

    private int next(int from) {
        return isNotifying ? filled.nextSetBit(from) : from;
    }

    private T valueOf(int part) {
        return fact.apply(parts.get(part)).get();
    }

    @Override
    public Registration onChange(Runnable listener) {
        requireNonNull(listener, "listener");
        for (int i = onParts.size(); i < parts.size(); i++) {
            int part = i;
            note(part);
            onParts.add(fact.apply(parts.get(part)).onChange(() -> changed(part)));
        }
        Registration added = first.onChange(listener);
        return () -> {
            added.close();
            if (!first.isObserved()) {
                onParts.forEach(Registration::close);
                onParts.clear();
            }
        };
    }

    private void changed(int part) {
        note(part);
        isNotifying = true;
        try {
            Exceptions.throwIfAny(first.refresh(null));
        } finally {
            isNotifying = false;
        }
    }

    private void note(int part) {
        filled.set(part, !Objects.equals(valueOf(part), empty));
    }

    @Override
    public String toString() {
        return first.toString();
    }
}
