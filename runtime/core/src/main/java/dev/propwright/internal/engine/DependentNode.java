package dev.propwright.internal.engine;

import dev.propwright.internal.metadata.PropertyDefinition;
import org.jspecify.annotations.Nullable;

/** A computed or coerced property of one object, as a node of the dependency graph. */
final class DependentNode {
    final Slot slot;

    /** False while the computation or the coercer has to run. */
    boolean isValid;

    /**
     * Whether the dependents have been invalidated together with this node, so that a further change can stop here. It is
     * false for a value that has never been computed, or whose computation has thrown.
     */
    boolean isPropagated;

    /** Whether the user's method is running. */
    boolean isComputing;

    /** Whether the last computation threw. */
    boolean hasFailed;

    /** See {@link PathActivation}. */
    boolean awaitsFirstUse;

    /** What the computation threw. Reads throw it again until the running {@link DependencyEvaluator} has finished. */
    @Nullable
    Throwable failure;

    /** While an evaluator visits the sources: the node that needs this one, or this node if it is the first. */
    @Nullable
    DependentNode caller;

    /** The node's entry in the running {@link DependentUpdater}. */
    @Nullable
    NodeUpdate update;

    private int sourceIndex;
    private @Nullable PathWatcher pathWatcher;

    DependentNode(Slot slot, boolean isValid) {
        this.slot = slot;
        this.isValid = isValid;
    }

    PathWatcher getPathWatcher() {
        if (pathWatcher == null) {
            pathWatcher = new PathWatcher(this);
        }
        return pathWatcher;
    }

    boolean hasOutdatedPaths() {
        return pathWatcher != null && pathWatcher.hasOutdatedNodes();
    }

    /** Makes {@link #findStaleSource} start at the first source. */
    void beginVisit(DependentNode newCaller) {
        caller = newCaller;
        sourceIndex = 0;
        // After an invalidation the edges are current, and have marked what is outdated.
        if (slot.getMetadata().hasPaths && (!isPropagated || pathWatcher == null || pathWatcher.isIncomplete())) {
            getPathWatcher().beginVisit();
        }
    }

    /** Returns the next source that {@code evaluator} has to update first, or null when all are up to date. */
    @Nullable
    DependentNode findStaleSource(DependencyEvaluator evaluator) {
        PropertyDefinition[] sources = slot.getMetadata().sources;
        while (sourceIndex < sources.length) {
            DependentNode source = findSource(sources[sourceIndex++]);
            if (source != null && evaluator.isStale(source)) {
                return source;
            }
        }
        return pathWatcher == null ? null : pathWatcher.findStaleSource(evaluator);
    }

    /** Returns the node of another property of the same object, or null if nothing is derived for it. */
    @Nullable
    DependentNode findSource(PropertyDefinition source) {
        if (source.isComputed) {
            return source.property.getSlot(slot.getTarget()).findNode();
        }
        Slot sourceSlot = source.isCoerced ? source.property.findSlot(slot.getTarget()) : null;
        return sourceSlot == null ? null : sourceSlot.findNode();
    }
}
