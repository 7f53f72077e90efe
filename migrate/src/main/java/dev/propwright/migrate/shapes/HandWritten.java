package dev.propwright.migrate.shapes;

import java.util.List;

/** A property whose code is understood in full. */
public interface HandWritten {
    Candidate candidate();

    /** The flavor that its class needs, or empty if any will do. */
    String flavor();

    List<Accessor> accessors();
}
