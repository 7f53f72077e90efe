package dev.propwright.migrate.plan;

import dev.propwright.migrate.shapes.Candidate;
import java.util.List;

/** A file's new text, and the parts of it that were written for one property. */
public record EditedFile(String text, List<Span> spans) {
    public record Span(int start, int end, Candidate cause) {}
}
