package dev.propwright.internal.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A path in {@code dependsOn} or {@code @OnChanged}.
 *
 * @param startsInSuperclass whether the first link can be read before the initializers of the depending class have run
 */
public record ResolvedPath(List<PathLink> links, boolean startsInSuperclass) {
    /**
     * Returns the value at the end of the path, or null if a link is null. A path through elements has no single value, and
     * gives a new object at each call.
     */
    @Nullable
    Object readValue(Object target) {
        if (links.contains(PathLink.ToElements.INSTANCE)) {
            return new Object();
        }
        Object value = target;
        for (int i = 0; i < links.size() && value != null; i++) {
            value = links.get(i).readValue(value);
        }
        return value;
    }
}
