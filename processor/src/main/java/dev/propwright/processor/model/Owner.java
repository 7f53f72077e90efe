package dev.propwright.processor.model;

import com.palantir.javapoet.ClassName;
import dev.propwright.processor.diagnostic.Site;
import java.util.List;

/**
 * An annotated class. It is plain data, and holds none of the compiler's objects.
 *
 * @param isNameable whether the base can refer to it
 */
public record Owner(Type type, Site site, boolean isNameable, BaseClass base, Lineage lineage, Members members) {
    public String simpleName() {
        return className().simpleName();
    }

    public ClassName className() {
        return (ClassName) type.erased();
    }

    public Flavor flavor() {
        return lineage.flavor();
    }

    public List<Property> properties() {
        return members.properties();
    }

    public List<Property> instanceProperties() {
        return properties().stream()
                .filter(property -> property.kind() != Kind.ATTACHED)
                .toList();
    }
}
