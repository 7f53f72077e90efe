package dev.propwright.it.support;

import static com.google.common.truth.Truth.assertThat;

import dev.propwright.PropertyListener;
import java.util.ArrayList;
import java.util.List;

/** What happened, in order. */
public final class Log {
    private final List<String> entries = new ArrayList<>();

    public void add(Object entry) {
        entries.add(String.valueOf(entry));
    }

    public <O, T> PropertyListener<O, T> listener(String name) {
        return (target, old, now) -> add(name + " " + old + ">" + now);
    }

    /** Checks what was added since the last look. */
    public void expect(String... expected) {
        assertThat(take()).containsExactlyElementsIn(expected).inOrder();
    }

    public List<String> take() {
        List<String> taken = List.copyOf(entries);
        entries.clear();
        return taken;
    }
}
