package dev.propwright.processor.model;

import dev.propwright.processor.diagnostic.Site;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/**
 * A method that the class declares or inherits, for finding clashes.
 *
 * @param parameters their erased, qualified names, as the class sees them
 * @param declaredParameters the same before the class's type arguments are put in
 * @param overrides whether it is the class's own and has {@code @Override}
 */
public record Method(
        String name,
        List<String> parameters,
        List<String> declaredParameters,
        Type result,
        Set<Modifier> modifiers,
        String declarer,
        Origin origin,
        boolean overrides,
        boolean isByLombok,
        Site site) {

    /** Where a method is declared. */
    public enum Origin {
        OWN_CLASS,
        SUPERCLASS,
        INTERFACE
    }

    public boolean is(Modifier modifier) {
        return modifiers.contains(modifier);
    }

    public boolean takes(List<String> erasures) {
        return parameters.equals(erasures) || declaredParameters.equals(erasures);
    }
}
