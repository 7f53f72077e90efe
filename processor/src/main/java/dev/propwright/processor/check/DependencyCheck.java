package dev.propwright.processor.check;

import static java.util.Objects.requireNonNull;

import dev.propwright.processor.diagnostic.Message;
import dev.propwright.processor.diagnostic.Problem;
import dev.propwright.processor.model.Callback;
import dev.propwright.processor.model.DependencyPath;
import dev.propwright.processor.model.InheritedProperty;
import dev.propwright.processor.model.Kind;
import dev.propwright.processor.model.Library;
import dev.propwright.processor.model.Method;
import dev.propwright.processor.model.NameUse;
import dev.propwright.processor.model.Owner;
import dev.propwright.processor.model.Property;
import dev.propwright.processor.model.Subject;
import dev.propwright.processor.model.Surroundings;
import dev.propwright.processor.model.ToolkitProperty;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Each name in {@code dependsOn} is a property or a path that can be observed, and no computed value rests on itself. */
final class DependencyCheck extends Check {
    DependencyCheck(Owner owner, Surroundings surroundings, List<Problem> problems) {
        super(owner, surroundings, problems);
    }

    @Override
    void check() {
        for (Property property : owner.properties()) {
            property.dependsOn().forEach(use -> checkDependency(use, property));
        }
        for (Callback callback : owner.members().callbacks()) {
            Subject coerced = callback.properties().isEmpty()
                    ? null
                    : owner.members()
                            .subjects()
                            .get(callback.properties().get(0).name());
            for (NameUse use : callback.dependsOn()) {
                if (coerced != null
                        && (use.name().equals(coerced.name())
                                || (coerced.kind() == Kind.COMPUTED
                                        && DependencyPath.getFirstLink(use.name())
                                                .equals(coerced.name())))) {
                    report(Message.DEPENDENCY_CYCLE, use.site(), use.name(), use.name() + " -> " + use.name());
                } else {
                    checkDependency(use, coerced);
                }
            }
        }
        Set<String> finished = new HashSet<>();
        owner.properties().forEach(property -> findCycles(property, finished));
    }

    private void checkDependency(NameUse use, @Nullable Subject dependent) {
        Subject dependency = owner.members().subjects().get(use.name());
        ToolkitProperty toolkit =
                dependency == null ? owner.members().toolkitProperties().get(use.name()) : null;
        DependencyPath path = owner.members().paths().get(use.name());
        if (path != null && dependent != null && dependent.kind() == Kind.ATTACHED) {
            refuse(
                    use,
                    "\"" + dependent.name() + "\" is attached, so a path has no object to start from",
                    "Remove it.");
        } else if (path != null) {
            Stream.ofNullable(PathCheck.check(path, use, "dependsOn", surroundings))
                    .forEach(problems::add);
        } else if (toolkit != null) {
            checkToolkitDependency(use, toolkit, dependent);
        } else if (dependency == null) {
            reportUnknown(use, surroundings.toolkitPropertyNames());
        } else if (dependent != null && (dependency.kind() == Kind.ATTACHED) != (dependent.kind() == Kind.ATTACHED)) {
            refuse(
                    use,
                    "only one of it and \"" + dependent.name() + "\" is attached, so they live on different objects",
                    "Remove it.");
        } else if (dependency instanceof InheritedProperty && dependency.kind() == Kind.ATTACHED) {
            refuse(use, "it is another class's attached property", "Call coerce from a listener on its key.");
        }
    }

    private void checkToolkitDependency(NameUse use, ToolkitProperty toolkit, @Nullable Subject dependent) {
        Method setter = switch (toolkit.source()) {
            case BOUNDS -> surroundings.superMethod("setBounds", "int", "int", "int", "int");
            case COMPONENT_EVENT -> surroundings.superMethod("setVisible", "boolean");
            default -> null;
        };
        String advice = "Call coerce on the dependent's key when it changes.";
        if (dependent != null && dependent.kind() == Kind.ATTACHED) {
            refuse(use, "\"" + dependent.name() + "\" is attached, so they live on different objects", "Remove it.");
        } else if (toolkit.source() == ToolkitProperty.Source.NONE) {
            refuse(use, "it is not a bound property, so Swing reports no change", advice);
        } else if (setter != null && setter.is(Modifier.FINAL)) {
            refuse(use, setter.declarer() + " has made " + setter.name() + " final", advice);
        } else if (toolkit.source() == ToolkitProperty.Source.FX_PROPERTY && !surroundings.sees(Library.JAVAFX)) {
            refuse(use, "the compiler cannot see " + Library.JAVAFX.artifact(), "Add it as a dependency.");
        }
    }

    private void refuse(NameUse use, String reason, String advice) {
        report(Message.UNOBSERVABLE_PROPERTY, use.site(), use.name(), "dependsOn", reason, advice);
    }

    /** Without recursion, as a chain may be as long as the class. */
    private void findCycles(Property start, Set<String> finished) {
        Map<String, Iterator<NameUse>> open = new HashMap<>();
        List<String> path = new ArrayList<>();
        if (!finished.contains(start.name())) {
            path.add(start.name());
            open.put(start.name(), start.dependsOn().iterator());
        }
        while (!path.isEmpty()) {
            String last = path.get(path.size() - 1);
            Iterator<NameUse> rest = requireNonNull(open.get(last));
            if (!rest.hasNext()) {
                finished.add(path.remove(path.size() - 1));
                open.remove(last);
                continue;
            }
            NameUse next = rest.next();
            String name = DependencyPath.getFirstLink(next.name());
            if (open.containsKey(name)) {
                String cycle = String.join(" -> ", path.subList(path.indexOf(name), path.size()));
                report(Message.DEPENDENCY_CYCLE, next.site(), name, cycle + " -> " + name);
            } else if (!finished.contains(name) && owner.members().subjects().get(name) instanceof Property own) {
                path.add(own.name());
                open.put(own.name(), own.dependsOn().iterator());
            }
        }
    }
}
