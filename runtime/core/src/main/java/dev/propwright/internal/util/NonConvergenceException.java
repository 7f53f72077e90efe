package dev.propwright.internal.util;

/** Ends changes that keep causing each other. Bindings propagate it, although they catch other exceptions. */
public final class NonConvergenceException extends IllegalStateException {
    public static final int MAX_ITERATIONS = 1000;

    private static final long serialVersionUID = 1L;

    public NonConvergenceException(Object propertyOrBinding) {
        super(propertyOrBinding + " did not converge in " + MAX_ITERATIONS
                + " iterations: a callback, coercer, listener, binding or trigger keeps changing it");
    }
}
