package dev.propwright.benchmarks.subjects;

/** An object with a computed value, a clamped one, and one that it shares with a partner. */
public abstract class Model {
    public static final double LIMIT = 100;

    public double sum;

    /** Binds the shared value both ways to that of a partner of the same class, and listens to all three. */
    public abstract void listen(Model partner);

    /** Writes a property that the computed value depends on. */
    public abstract void writeDependency(double value);

    public abstract void writeClamped(double value);

    public abstract void writeShared(double value);
}
