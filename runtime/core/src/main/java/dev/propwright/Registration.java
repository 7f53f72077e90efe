package dev.propwright;

/** Stands for a listener, binding, style or transition that has been added, and lets you remove it. */
public interface Registration extends AutoCloseable {
    /** Removes what was added. Call this on the thread that uses the target. A second call does nothing. */
    @Override
    void close();
}
