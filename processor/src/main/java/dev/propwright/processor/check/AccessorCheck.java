package dev.propwright.processor.check;

import dev.propwright.processor.diagnostic.Message;
import dev.propwright.processor.diagnostic.Problem;
import dev.propwright.processor.diagnostic.Site;
import dev.propwright.processor.model.Accessor;
import dev.propwright.processor.model.Flavor;
import dev.propwright.processor.model.FxType;
import dev.propwright.processor.model.Kind;
import dev.propwright.processor.model.Member;
import dev.propwright.processor.model.Method;
import dev.propwright.processor.model.Owner;
import dev.propwright.processor.model.Property;
import dev.propwright.processor.model.Surroundings;
import dev.propwright.processor.model.Type;
import java.util.List;
import javax.lang.model.element.Modifier;

/** No generated method collides with one that is written by hand, and each that is overridden can be. */
final class AccessorCheck extends Check {
    private final Property property;

    AccessorCheck(Owner owner, Surroundings surroundings, Property property, List<Problem> problems) {
        super(owner, surroundings, problems);
        this.property = property;
    }

    /** Reports only the first fault: the one mend often removes them all. */
    @Override
    void check() {
        if (!fxTypeFits()) {
            return;
        }
        List<Accessor> accessors = Accessor.allOf(surroundings, owner.flavor(), property);
        boolean anyOverridden = accessors.stream().anyMatch(Accessor::isOverridden);
        for (Accessor accessor : accessors) {
            if (!ownFits(accessor) || !inheritedFit(accessor, anyOverridden)) {
                return;
            }
        }
    }

    private boolean fxTypeFits() {
        String chosen = property.options().fxType();
        if (chosen == null) {
            return true;
        }
        Site site = property.annotation().attribute("fxType");
        if (owner.flavor() != Flavor.JAVAFX) {
            report(Message.CONTRADICTORY_OPTIONS, site, "fxType", "the flavor " + owner.flavor(), property.name());
            return false;
        }
        if (FxType.all(property).stream().noneMatch(type -> type.isNamed(chosen))) {
            report(
                    Message.FX_TYPE,
                    site,
                    chosen.substring(chosen.lastIndexOf('.') + 1),
                    property.name(),
                    fxAdvice(chosen));
            return false;
        }
        return true;
    }

    private String fxAdvice(String wanted) {
        String typed = FxType.natural(property, property.isWritable()).display();
        String asObject =
                FxType.ofKind(property, "Object", property.isWritable()).display();
        String choices = "Use " + typed + (typed.equals(asObject) ? "" : " or " + asObject);
        if (wanted.contains("Styleable") && property.css() == null && property.isWritable()) {
            return choices + ", or add @Css to the field.";
        }
        boolean wantsWritable = !wanted.contains("ReadOnly") || wanted.endsWith("Wrapper");
        return choices + (property.options().readOnly() && wantsWritable ? ", or remove readOnly." : ".");
    }

    private boolean ownFits(Accessor accessor) {
        Method own = accessor.own();
        if (own == null) {
            return hasNoStrayOverride(accessor);
        }
        if (own.site().equals(property.member().site())) {
            report(
                    Message.NAME_CLASH,
                    own.site(),
                    quoted(),
                    signature(accessor),
                    own.declarer(),
                    "Rename the method to " + HabitCheck.computedName(property.name()) + ".");
            return false;
        }
        if (property.kind() == Kind.ATTACHED || !own.overrides()) {
            report(
                    Message.NAME_CLASH,
                    property.annotation().attribute("name"),
                    quoted(),
                    signature(accessor),
                    own.declarer(),
                    clashAdvice(accessor, own));
            return false;
        }
        String fault = null;
        if (own.is(Modifier.PRIVATE) || own.is(Modifier.STATIC)) {
            fault = "it is " + (own.is(Modifier.PRIVATE) ? "private" : "static");
        } else if (!canOverride(accessor, own.result())) {
            fault = "it returns " + own.result().display();
        }
        if (fault != null) {
            report(
                    Message.ACCESSOR_OVERRIDE,
                    own.site(),
                    accessor.name(),
                    property.name(),
                    fault,
                    declaration(accessor));
        }
        return fault == null;
    }

    private String clashAdvice(Accessor accessor, Method own) {
        if (own.isByLombok()) {
            String annotation = accessor.role() == Accessor.Role.SETTER ? "@Setter" : "@Getter";
            return "Lombok writes that method. Put " + annotation + "(AccessLevel.NONE) on the field.";
        }
        return property.kind() == Kind.ATTACHED
                ? "Remove or rename that method."
                : "Remove that method, or give it @Override and call super." + accessor.name() + " in it.";
    }

    /** One with other parameters, which overrides nothing else either. */
    private boolean hasNoStrayOverride(Accessor accessor) {
        List<Method> named = surroundings.methodsNamed(accessor.name());
        for (Method method : named) {
            if (method.overrides()
                    && property.kind() != Kind.ATTACHED
                    && named.stream()
                            .noneMatch(above ->
                                    above.origin() != Method.Origin.OWN_CLASS && above.takes(method.parameters()))) {
                report(
                        Message.ACCESSOR_OVERRIDE,
                        method.site(),
                        accessor.name(),
                        property.name(),
                        "its parameters differ",
                        declaration(accessor));
                return false;
            }
        }
        return true;
    }

    private boolean canOverride(Accessor accessor, Type result) {
        return switch (accessor.role()) {
            case GETTER -> returns(result, property.type());
            case SETTER -> result.is("void");
            case FX_PROPERTY -> {
                FxType generated = FxType.of(surroundings, property);
                yield generated.is(result) || (!generated.isNamed(result.erasure()) && extendsType(result, generated));
            }
        };
    }

    private boolean extendsType(Type result, FxType generated) {
        return surroundings.isOrExtends(result.erasure(), generated.raw().canonicalName())
                && (property.options().fxType() != null || !result.erasure().startsWith("javafx."));
    }

    /** An inherited method with a body gives way only where the class shows, by an override, that it means to. */
    private boolean inheritedFit(Accessor accessor, boolean anyOverridden) {
        List<String> erasures =
                accessor.parameters().stream().map(Type::erasure).toList();
        for (Method above : accessor.inherited()) {
            boolean isOpen = above.origin() == Method.Origin.INTERFACE || above.is(Modifier.ABSTRACT);
            boolean canGiveWay = property.kind() != Kind.ATTACHED
                    && !above.is(Modifier.FINAL)
                    && !above.is(Modifier.STATIC)
                    && above.parameters().equals(erasures);
            boolean onlyOwnImplements = accessor.isOverridden()
                    && above.origin() == Method.Origin.INTERFACE
                    && !surroundings.superclassIs(above.site().type());
            boolean fits = onlyOwnImplements || canImplement(accessor, above.result());
            if (!canGiveWay || !fits || !(isOpen || anyOverridden)) {
                String advice = RENAME;
                if (canGiveWay && fits) {
                    advice = "To replace it, declare it here with @Override and call super." + accessor.name() + ". "
                            + RENAME;
                } else if (canGiveWay && accessor.role() == Accessor.Role.FX_PROPERTY) {
                    advice = "It returns " + above.result().display() + ". "
                            + fxAdvice(above.result().erasure());
                }
                report(
                        Message.NAME_CLASH,
                        property.annotation().attribute("name"),
                        quoted(),
                        signature(accessor),
                        above.declarer(),
                        advice);
                return false;
            }
        }
        return true;
    }

    private boolean canImplement(Accessor accessor, Type declared) {
        return switch (accessor.role()) {
            case GETTER -> returns(property.type(), declared);
            case SETTER -> declared.is("void") && (property.isWritable() || accessor.isOverridden());
            case FX_PROPERTY -> FxType.of(surroundings, property).isA(declared, surroundings, property);
        };
    }

    private boolean returns(Type actual, Type declared) {
        return actual.isPrimitive() == declared.isPrimitive() && surroundings.isSubtype(actual, declared);
    }

    private String declaration(Accessor accessor) {
        String type = property.type().display();
        return "@Override public "
                + switch (accessor.role()) {
                    case GETTER -> type + " " + accessor.name() + "()";
                    case SETTER -> "void " + accessor.name() + "(" + type + " value)";
                    case FX_PROPERTY -> FxType.of(surroundings, property).display() + " " + accessor.name() + "()";
                };
    }

    private static String signature(Accessor accessor) {
        return Member.signature(accessor.name(), accessor.parameters());
    }

    private String quoted() {
        return "The property \"" + property.name() + "\"";
    }
}
