package dev.propwright.migrate.shapes;

import com.sun.source.tree.MethodTree;
import dev.propwright.migrate.source.Program;

/**
 * A method that looks like the accessor of a hand-written property.
 *
 * @param name the property's name
 */
public record Candidate(Owner owner, String name, MethodTree method, Shape shape) {
    public Program program() {
        return owner.program;
    }
}
