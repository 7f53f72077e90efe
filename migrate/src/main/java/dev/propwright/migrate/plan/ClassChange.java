package dev.propwright.migrate.plan;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.propwright.migrate.shapes.AttachedProperty;
import dev.propwright.migrate.shapes.HandWritten;
import dev.propwright.migrate.shapes.Owner;
import dev.propwright.migrate.source.Program;
import dev.propwright.migrate.source.Syntax;
import dev.propwright.processor.model.PropertyNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** The properties of one class that move, and what is decided for all of them together. */
final class ClassChange {
    final Owner owner;
    final Program program;
    final List<HandWritten> properties;
    final boolean isOverridable;
    final String baseName;

    private final Set<String> claimed = new HashSet<>();

    ClassChange(Owner owner, List<HandWritten> properties) {
        this.owner = owner;
        this.program = owner.program;
        this.properties = properties;
        TypeElement base = owner.base();
        this.baseName = base != null ? base.getSimpleName().toString() : freeBaseName();
        this.isOverridable = base != null
                ? Owner.attribute(owner.type, "DependencyObject", "overridable").equals("true")
                : mostAccessorsAreOpen();
    }

    /** The fewer kind stay in the class as overrides, which keeps each as final as it was. */
    private boolean mostAccessorsAreOpen() {
        return properties.stream()
                        .filter(property -> !(property instanceof AttachedProperty))
                        .flatMap(property -> property.accessors().stream())
                        .filter(accessor -> accessor.isApi() && accessor.isPlain() && !accessor.isDecorated())
                        .mapToInt(accessor -> accessor.isFinal() ? -1 : 1)
                        .sum()
                > 0;
    }

    String usualBaseName() {
        List<String> names = new ArrayList<>();
        for (Element outer = owner.type; outer instanceof TypeElement; outer = outer.getEnclosingElement()) {
            names.add(0, outer.getSimpleName().toString());
        }
        return PropertyNames.base(names);
    }

    private String freeBaseName() {
        String name = usualBaseName();
        String packageName =
                program.elements.getPackageOf(owner.type).getQualifiedName().toString();
        while (!program.identifiers(name).isEmpty()
                || program.elements.getTypeElement(packageName.isEmpty() ? name : packageName + "." + name) != null) {
            name = name.replaceFirst("Base$", "PropertiesBase");
        }
        return name;
    }

    /** Whether a new member could have this name without hiding anything that the class refers to. */
    boolean isFree(String name, Collection<? extends Tree> going) {
        List<Element> gone = going.stream().map(program::element).toList();
        return SourceVersion.isName(name)
                && !claimed.contains(name)
                && gone.containsAll(program.members(owner.type, name))
                && program.identifiers(name).stream()
                        .filter(use -> program.isWithin(use, owner.tree))
                        .map(program::element)
                        .allMatch(meant -> meant == null
                                || gone.contains(meant)
                                || (meant instanceof VariableElement
                                        && !meant.getKind().isField()));
    }

    String claim(String name) {
        claimed.add(name);
        return name;
    }

    String claimFree(String wanted) {
        String name = wanted;
        // A local variable of the same name would capture the uses of a renamed field.
        Set<String> declared = Syntax.all(owner.tree, VariableTree.class).stream()
                .filter(variable -> !(program.parent(variable) instanceof ClassTree))
                .map(variable -> variable.getName().toString())
                .collect(Collectors.toSet());
        for (int number = 2; declared.contains(name) || !isFree(name, List.of()); number++) {
            name = wanted + number;
        }
        return claim(name);
    }
}
