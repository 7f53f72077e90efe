package dev.propwright.processor.check;

import dev.propwright.processor.diagnostic.Message;
import dev.propwright.processor.diagnostic.Problem;
import dev.propwright.processor.model.Flavor;
import dev.propwright.processor.model.Kind;
import dev.propwright.processor.model.Library;
import dev.propwright.processor.model.Marker;
import dev.propwright.processor.model.Owner;
import dev.propwright.processor.model.Property;
import dev.propwright.processor.model.Surroundings;
import dev.propwright.processor.model.TreeKind;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The flavor fits the class, and the libraries that the base will need are there. */
final class FlavorCheck extends Check {
    FlavorCheck(Owner owner, Surroundings surroundings, List<Problem> problems) {
        super(owner, surroundings, problems);
    }

    @Override
    void check() {
        if (owner.flavor() == Flavor.SWING
                && owner.lineage().tree() != TreeKind.SWING
                && owner.lineage().tree() != TreeKind.ANY) {
            report(
                    Message.CONTRADICTORY_OPTIONS,
                    owner.site()
                            .annotation(Marker.DEPENDENCY_OBJECT.qualifiedName())
                            .attribute("flavor"),
                    "flavor = SWING",
                    "a superclass that is not a java.awt.Component (BEANS suits any class)",
                    owner.simpleName());
        }
        // One is enough: the missing library brings those that it needs.
        needed().stream()
                .filter(library -> !surroundings.sees(library))
                .max(Comparator.comparing(library -> library == Library.SWING || library == Library.JAVAFX))
                .ifPresent(library -> report(
                        Message.MISSING_DEPENDENCY,
                        owner.site(),
                        owner.simpleName(),
                        library.artifact(),
                        advice(library)));
    }

    private Set<Library> needed() {
        Set<Library> needed = EnumSet.of(Library.RUNTIME);
        needed.addAll(owner.flavor().libraries(!owner.instanceProperties().isEmpty()));
        for (Property property : owner.properties()) {
            if (property.kind() == Kind.ATTACHED
                    || property.options().inherits()
                    || !property.options().affects().isEmpty()) {
                addToolkit(property.tree(), needed);
            }
        }
        if (owner.members().newDefaults().stream()
                .anyMatch(override -> !override.affects().isEmpty())) {
            addToolkit(owner.lineage().tree(), needed);
        }
        return needed;
    }

    private static void addToolkit(TreeKind tree, Set<Library> needed) {
        if (tree == TreeKind.SWING) {
            needed.add(Library.SWING);
        } else if (tree.isJavaFx()) {
            needed.add(Library.JAVAFX);
        }
    }

    private static String advice(Library library) {
        String requires = "\"requires " + library.module() + ";\" to module-info.java";
        return library == Library.DESKTOP
                ? "Add " + requires + "."
                : "Add it as a dependency, and in a module add " + requires + ".";
    }
}
