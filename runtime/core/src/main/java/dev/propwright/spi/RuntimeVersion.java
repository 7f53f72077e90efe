package dev.propwright.spi;

import dev.propwright.internal.util.Version;

/** Rejects a base that another version of the processor generated. Every version calls {@link #require} first. */
public final class RuntimeVersion {
    private RuntimeVersion() {}

    /**
     * Checks that the runtime has the version that a class was compiled with.
     *
     * @param version the version that {@code owner} was compiled with
     * @param owner the annotated class
     * @throws LinkageError if the runtime has another version; the message names both
     */
    public static void require(String version, Class<?> owner) {
        if (!version.equals(Version.NUMBER)) {
            throw new LinkageError(owner.getName() + " was compiled with Propwright " + version
                    + ", but the runtime is " + Version.NUMBER
                    + ". Use one version of all Propwright jars, and recompile the class with it.");
        }
    }
}
