package dev.propwright.internal.engine;

import dev.propwright.internal.metadata.ClassMetadata;
import dev.propwright.internal.metadata.PropertyDefinition;
import dev.propwright.internal.metadata.Registry;
import dev.propwright.internal.toolkit.Toolkit;
import dev.propwright.internal.toolkit.Toolkits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the values of inheriting properties consistent with their trees. */
public final class Inheritance {
    private Inheritance() {}

    /** Passes the value of {@code node} to its descendants, and returns what was thrown. */
    public static @Nullable Throwable updateDescendants(
            Property property, Object node, NotificationScope scope, @Nullable Throwable previousException) {
        return new InheritanceTraversal(property, Toolkits.of(node), scope, false, previousException)
                .traverse(node, false);
    }

    /** Updates a subtree that was added, moved or removed. A refusal is logged, and any other exception is returned. */
    public static @Nullable Throwable updateSubtree(Object node, @Nullable Throwable previousException) {
        Toolkit toolkit = Toolkits.of(node);
        toolkit.requireNoCycle(node, true);
        Object parent = toolkit.parent(node);
        List<Property> properties = new ArrayList<>(0);
        if (parent != null) {
            addInheritingProperties(parent, properties);
        }
        addInheritingProperties(node, properties);
        Throwable exception = previousException;
        for (Property property : properties) {
            exception = new InheritanceTraversal(
                            property, toolkit, NotificationScope.WITHOUT_DESCENDANTS, true, exception)
                    .traverse(node, true);
        }
        return exception;
    }

    private static void addInheritingProperties(Object node, List<Property> properties) {
        ClassMetadata type = Registry.findForInstance(node);
        for (PropertyDefinition definition : type == null ? List.<PropertyDefinition>of() : type.inheriting) {
            addIfValueStored(definition.property, definition.property.findSlot(node), properties);
        }
        AttachedStore store = AttachedStore.find(node);
        for (AttachedSlot slot = store == null ? null : store.firstSlot; slot != null; slot = slot.next) {
            Property property = slot.property.get();
            if (property != null && property.definition.inherits) {
                addIfValueStored(property, slot, properties);
            }
        }
    }

    private static void addIfValueStored(Property property, @Nullable Slot slot, List<Property> properties) {
        if (slot != null && BaseValues.findHighestStored(slot) != null && !properties.contains(property)) {
            properties.add(property);
        }
    }
}
