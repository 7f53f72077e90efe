package dev.propwright.migrate.source;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;

/** Ends a run with a message for the user. */
public final class MigrationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public MigrationException(String message) {
        super(message);
    }

    public MigrationException(String what, Path path, IOException cause) {
        super(what + " " + path + ": " + (cause instanceof AccessDeniedException ? "permission denied" : cause), cause);
    }
}
