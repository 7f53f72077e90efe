package dev.propwright.processor.check;

import dev.propwright.processor.diagnostic.Message;
import dev.propwright.processor.diagnostic.Problem;
import dev.propwright.processor.diagnostic.Site;
import dev.propwright.processor.model.BeanSupport;
import dev.propwright.processor.model.Flavor;
import dev.propwright.processor.model.InheritedProperty;
import dev.propwright.processor.model.Method;
import dev.propwright.processor.model.Owner;
import dev.propwright.processor.model.Property;
import dev.propwright.processor.model.PropertyNames;
import dev.propwright.processor.model.Surroundings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Names are legal and unique, and no generated member collides with one that is written by hand. */
final class NameCheck extends Check {
    private static final List<String> ONE_LISTENER = List.of("java.beans.PropertyChangeListener");
    private static final List<String> NAMED_LISTENER = List.of("java.lang.String", "java.beans.PropertyChangeListener");

    /** A description of the property that took each name, key and setter. */
    private final Map<String, String> taken = new HashMap<>();

    NameCheck(Owner owner, Surroundings surroundings, List<Problem> problems) {
        super(owner, surroundings, problems);
    }

    @Override
    void check() {
        for (InheritedProperty inherited : owner.lineage().inherited()) {
            claim(inherited.name(), "the one that " + inherited.owner() + " declares");
        }
        for (Property property : owner.properties()) {
            Site site = property.annotation().attribute("name");
            if (isLegal(property, site) && isUnique(property, site)) {
                checkMembers(property, site);
            }
        }
        if (owner.flavor() == Flavor.BEANS) {
            checkListenerMethods();
        }
    }

    private boolean isLegal(Property property, Site site) {
        String name = property.name();
        String fault = null;
        if (!PropertyNames.isLegal(name)) {
            fault = "it is not a Java identifier";
        } else if (name.equals("class")) {
            fault = "it is reserved by Object.getClass()";
        } else if (owner.flavor().hasFxProperty(property.kind()) && name.endsWith("Property")) {
            fault = "FXML takes a name that ends in \"Property\" for the name of a method";
        }
        if (fault != null) {
            report(Message.ILLEGAL_NAME, site, name, fault);
        }
        return fault == null;
    }

    private boolean isUnique(Property property, Site site) {
        String name = property.name();
        for (Map.Entry<String, String> use : uses(name)) {
            String other = taken.get(use.getValue());
            if (other != null) {
                boolean inherited = owner.lineage().inherited().stream()
                        .anyMatch(above -> above.name().equals(name));
                report(
                        Message.DUPLICATE_NAME,
                        site,
                        name,
                        use.getKey(),
                        other,
                        inherited ? "Use @OverrideProperty to change its default, or rename this one." : RENAME);
                return false;
            }
        }
        claim(name, "the one on " + property.member().name());
        return true;
    }

    private void claim(String name, String description) {
        uses(name).forEach(use -> taken.putIfAbsent(use.getValue(), description));
    }

    private static List<Map.Entry<String, String>> uses(String name) {
        return List.of(
                Map.entry("name", name),
                Map.entry("key", "#" + PropertyNames.key(name)),
                Map.entry("accessors", PropertyNames.setter(name) + "()"));
    }

    private void checkMembers(Property property, Site site) {
        // A constant that holds the property's name is Swing's habit. It hides the key, which the base still has.
        if (surroundings.declaresField(property.key()) && !surroundings.declaresStringConstant(property.key())) {
            report(
                    Message.NAME_CLASH,
                    site,
                    quoted(property),
                    property.key(),
                    owner.simpleName(),
                    "Remove that field, or rename the property.");
        } else {
            new AccessorCheck(owner, surroundings, property, problems).check();
        }
    }

    /** A listener that these methods did not pass to the base would never be notified of a generated property. */
    private void checkListenerMethods() {
        if (BeanSupport.isInherited(owner, surroundings)) {
            return;
        }
        for (String name : List.of("addPropertyChangeListener", "removePropertyChangeListener")) {
            for (Method method : surroundings.methodsNamed(name)) {
                boolean inTheWay =
                        (method.origin() == Method.Origin.OWN_CLASS ? !method.overrides() : method.is(Modifier.FINAL))
                                || method.is(Modifier.STATIC);
                if (inTheWay && (method.takes(ONE_LISTENER) || method.takes(NAMED_LISTENER))) {
                    report(
                            Message.NAME_CLASH,
                            owner.site(),
                            "flavor = BEANS",
                            name,
                            method.declarer(),
                            "Remove that method, give it @Override and call super in it, or inherit it along with a protected firePropertyChange(String, Object, Object).");
                    return;
                }
            }
        }
    }

    private static String quoted(Property property) {
        return "The property \"" + property.name() + "\"";
    }
}
