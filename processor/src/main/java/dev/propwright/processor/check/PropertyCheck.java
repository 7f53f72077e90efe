package dev.propwright.processor.check;

import dev.propwright.processor.diagnostic.Message;
import dev.propwright.processor.diagnostic.Problem;
import dev.propwright.processor.diagnostic.Site;
import dev.propwright.processor.diagnostic.Suggestions;
import dev.propwright.processor.model.Affects;
import dev.propwright.processor.model.InheritedProperty;
import dev.propwright.processor.model.Kind;
import dev.propwright.processor.model.Marker;
import dev.propwright.processor.model.Member;
import dev.propwright.processor.model.NewDefault;
import dev.propwright.processor.model.Owner;
import dev.propwright.processor.model.Property;
import dev.propwright.processor.model.Subject;
import dev.propwright.processor.model.Surroundings;
import dev.propwright.processor.model.TreeKind;
import dev.propwright.processor.model.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Each property and new default is declared on the right kind of member, with options that can act. */
final class PropertyCheck extends Check {
    PropertyCheck(Owner owner, Surroundings surroundings, List<Problem> problems) {
        super(owner, surroundings, problems);
    }

    @Override
    void check() {
        for (Property property : owner.properties()) {
            checkModifiers(property);
            checkReachable(property.member());
            checkOptions(property);
        }
        Set<String> overridden = new HashSet<>();
        for (NewDefault override : owner.members().newDefaults()) {
            checkStaticFinal(Marker.OVERRIDE_PROPERTY, override.field());
            checkReachable(override.field());
            checkFlags(
                    override.affects(), override.annotation(), owner.lineage().tree(), owner.simpleName());
            checkOverride(override, overridden.add(override.name()));
        }
    }

    private void checkModifiers(Property property) {
        Member member = property.member();
        if (property.kind() == Kind.ATTACHED) {
            checkStaticFinal(Marker.ATTACHED_PROPERTY, member);
        } else if (property.kind() == Kind.FIELD && (member.isStatic() || member.isFinal())) {
            report(
                    Message.WRONG_MODIFIERS,
                    member.site(),
                    Marker.DEPENDENCY_PROPERTY.written(),
                    "a field that is neither static nor final",
                    member.name());
        } else if (property.kind() == Kind.COMPUTED
                && (member.isStatic()
                        || member.isGeneric()
                        || !member.parameters().isEmpty()
                        || member.type().is("void"))) {
            report(
                    Message.WRONG_MODIFIERS,
                    member.site(),
                    Marker.COMPUTED_PROPERTY.written(),
                    "a method that returns a value, is not static, and has no parameters or type parameters",
                    member.name());
        }
    }

    private void checkStaticFinal(Marker marker, Member field) {
        if (!field.isStatic() || !field.isFinal()) {
            report(
                    Message.WRONG_MODIFIERS,
                    field.site(),
                    marker.written(),
                    "a static final field, whose value is the default",
                    field.name());
        }
    }

    private void checkOptions(Property property) {
        Property.Options options = property.options();
        Type target = property.target();
        if (target != null && (target.isPrimitive() || target.is("void"))) {
            report(
                    Message.NO_TREE,
                    property.annotation().attribute("target"),
                    "@AttachedProperty",
                    target.display(),
                    "is not an object",
                    "Set target to a class.");
            return;
        }
        if (target != null && target.hidden() != null && owner.isNameable()) {
            report(
                    Message.INACCESSIBLE_TYPE,
                    property.annotation().attribute("target"),
                    target.hidden(),
                    "the target of " + property.name());
        }
        String actsOn = target != null ? target.display() : owner.simpleName();
        checkFlags(options.affects(), property.annotation(), property.tree(), actsOn);
        if (options.inherits() && property.tree() == TreeKind.NONE) {
            reportNoTree(property.annotation().attribute("inherits"), "inherits", actsOn);
        }
        if (options.readOnly() && options.binds().equals("TWO_WAY")) {
            report(
                    Message.CONTRADICTORY_OPTIONS,
                    property.annotation().attribute("binds"),
                    "binds = TWO_WAY",
                    "readOnly",
                    property.name());
        }
    }

    private void checkFlags(Set<Affects> flags, Site annotation, TreeKind tree, String actsOn) {
        Site site = annotation.attribute("affects");
        if (!flags.isEmpty() && tree == TreeKind.NONE) {
            reportNoTree(site, "affects = " + flags.iterator().next(), actsOn);
        } else if (tree == TreeKind.FX_LEAF) {
            flags.stream()
                    .filter(flag -> !flag.actsOnParent())
                    .findFirst()
                    .ifPresent(flag -> report(
                            Message.NO_TREE,
                            site,
                            "affects = " + flag,
                            actsOn,
                            "is not a Parent and has no layout of its own",
                            "Use PARENT_MEASURE or PARENT_ARRANGE, or redraw in an @OnChanged method."));
        }
    }

    private void reportNoTree(Site site, String option, String actsOn) {
        report(
                Message.NO_TREE,
                site,
                option,
                actsOn,
                "is not part of a component tree",
                actsOn.equals(owner.simpleName())
                        ? "Name a Swing or JavaFX superclass, as in @DependencyObject(extending = JComponent.class), implement PropertyNode, or remove it."
                        : "Remove it, or use a Swing component, a JavaFX node or a class that implements PropertyNode.");
    }

    private void checkOverride(NewDefault override, boolean isFirst) {
        Site site = override.annotation().attribute("name");
        String name = override.name();
        Subject subject = owner.members().subjects().get(name);
        if (subject == null) {
            List<String> inherited = owner.lineage().inherited().stream()
                    .map(InheritedProperty::name)
                    .toList();
            report(
                    Message.INVALID_OVERRIDE,
                    site,
                    name,
                    "no superclass has that property",
                    inherited.isEmpty()
                            ? "Extend the class that declares it."
                            : Suggestions.forName(name, inherited, List.of()));
        } else if (subject instanceof Property) {
            report(
                    Message.INVALID_OVERRIDE,
                    site,
                    name,
                    "it is the class's own",
                    "Put the default in its initialiser.");
        } else if (subject.kind() != Kind.FIELD) {
            report(
                    Message.INVALID_OVERRIDE,
                    site,
                    name,
                    "it is " + subject.kind().name().toLowerCase(Locale.ROOT),
                    "Remove the annotation.");
        } else if (!isFirst) {
            report(Message.INVALID_OVERRIDE, site, name, "another field already does", "Keep one of them.");
        } else if (!surroundings.isSubtype(override.field().type(), subject.type())) {
            report(
                    Message.INVALID_OVERRIDE,
                    override.field().site(),
                    name,
                    "the field is a " + override.field().type().display(),
                    "Declare it as " + subject.type().display() + ".");
        }
    }
}
