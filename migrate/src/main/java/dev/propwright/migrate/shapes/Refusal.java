package dev.propwright.migrate.shapes;

/** Ends the work on one property, which stays as it is. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public final Reason reason;

    Refusal(Reason reason, String message) {
        super(message, null, false, false);
        this.reason = reason;
    }
}
