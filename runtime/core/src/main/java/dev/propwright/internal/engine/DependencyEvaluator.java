package dev.propwright.internal.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Brings a node up to date after its sources, without recursion. The getters that a computation calls then find cached
 * values, so the call stack does not grow with the length of a chain.
 */
class DependencyEvaluator {
    private @Nullable List<DependentNode> failedNodes;

    /** Brings the sources of {@code slot} up to date, and observes the objects that are on its paths now. */
    static void updateSources(Slot slot) {
        DependencyEvaluator evaluator = new DependencyEvaluator();
        try {
            evaluator.visitSources(slot.getOrCreateNode());
        } finally {
            evaluator.clearFailures();
        }
    }

    /** Computes the value of {@code node}, and returns what the computation threw. */
    static @Nullable Throwable computeValue(DependentNode node) {
        DependencyEvaluator evaluator = new DependencyEvaluator();
        try {
            evaluator.evaluateNode(node);
            return node.failure;
        } finally {
            evaluator.clearFailures();
        }
    }

    /** Whether {@code source} has to be updated before its dependent. A cycle ends at a node that is being visited. */
    final boolean isStale(DependentNode source) {
        return source.caller == null && !source.isComputing && needsUpdate(source);
    }

    /** The sources of an unused object are visited first too, so that the first use of a chain is not recursive. */
    boolean needsUpdate(DependentNode node) {
        return node.awaitsFirstUse || needsComputation(node);
    }

    private static boolean needsComputation(DependentNode node) {
        return !node.isValid && node.failure == null && node.slot instanceof ComputedSlot && node.slot.isConstructed();
    }

    final void evaluateNode(DependentNode node) {
        visitSources(node);
        updateNode(node);
    }

    private void visitSources(DependentNode root) {
        // A coercer in a cycle may read a value whose sources an outer evaluator is visiting.
        DependentNode outerCaller = root.caller;
        DependentNode node = root;
        try {
            root.beginVisit(root);
            for (DependentNode source = root.findStaleSource(this);
                    source != null || node != root;
                    source = node.findStaleSource(this)) {
                DependentNode previous = node;
                if (source != null) {
                    node = source;
                    source.beginVisit(previous);
                } else {
                    node = requireNonNull(previous.caller);
                    previous.caller = null;
                    updateNode(previous);
                }
            }
        } finally {
            // These statements make no call, so they also run when the stack has overflowed.
            while (node != root && node != null) {
                DependentNode caller = node.caller;
                node.caller = null;
                node = caller;
            }
            root.caller = outerCaller;
        }
    }

    /** Called when the sources of {@code node} are up to date. */
    void updateNode(DependentNode node) {
        if (needsComputation(node)) {
            ((ComputedSlot) node.slot).runComputation();
            if (node.failure != null) {
                if (failedNodes == null) {
                    failedNodes = new ArrayList<>();
                }
                failedNodes.add(node);
            }
        }
    }

    /** Lets the next read of each failed value run its computation again. */
    final void clearFailures() {
        if (failedNodes != null) {
            for (DependentNode node : failedNodes) {
                node.failure = null;
            }
            failedNodes = null;
        }
    }
}
