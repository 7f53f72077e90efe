package dev.propwright.internal.engine;

import dev.propwright.internal.metadata.PropertyDefinition;
import org.jspecify.annotations.Nullable;

/** The state of one node during one update. A value that nothing observes needs none to be invalidated. */
final class NodeUpdate {
    final DependentUpdater updater;
    final DependentNode node;

    /** Whether the node has to be updated although no other node needs it. */
    final boolean isEager;

    /** Null while there is nothing to notify. */
    @Nullable
    Change change;

    boolean isDone;
    boolean isListed;
    int changeCount;

    NodeUpdate(DependentUpdater updater, DependentNode node, boolean isEager) {
        this.updater = updater;
        this.node = node;
        this.isEager = isEager;
    }

    /** Returns the update of a source on the same object that is not done, or null if there is none. */
    @Nullable
    NodeUpdate findPendingSource() {
        for (PropertyDefinition property : node.slot.getMetadata().sources) {
            DependentNode source = node.findSource(property);
            NodeUpdate update = source == null ? null : source.update;
            if (update != null && update.updater == updater && !update.isDone) {
                return update;
            }
        }
        return null;
    }
}
