package dev.propwright.processor.check;

import dev.propwright.processor.diagnostic.Message;
import dev.propwright.processor.diagnostic.Problem;
import dev.propwright.processor.model.Callback;
import dev.propwright.processor.model.DependencyPath;
import dev.propwright.processor.model.InheritedProperty;
import dev.propwright.processor.model.Kind;
import dev.propwright.processor.model.Marker;
import dev.propwright.processor.model.Member;
import dev.propwright.processor.model.Method;
import dev.propwright.processor.model.NameUse;
import dev.propwright.processor.model.Owner;
import dev.propwright.processor.model.Property;
import dev.propwright.processor.model.PropertyNames;
import dev.propwright.processor.model.Subject;
import dev.propwright.processor.model.Surroundings;
import dev.propwright.processor.model.ToolkitProperty;
import dev.propwright.processor.model.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Each callback names properties that it can act on, and has a signature that fits them. */
final class CallbackCheck extends Check {
    private final Map<String, Callback> coercers = new HashMap<>();

    CallbackCheck(Owner owner, Surroundings surroundings, List<Problem> problems) {
        super(owner, surroundings, problems);
    }

    @Override
    void check() {
        for (Callback callback : owner.members().callbacks()) {
            if (callback.marker() == Marker.COMPUTED_PROPERTY) {
                continue;
            }
            checkReachable(callback.method());
            if (callback.properties().isEmpty()) {
                report(
                        Message.NO_PROPERTY_NAMED,
                        callback.annotation().attribute("value"),
                        callback.marker().written(),
                        callback.method().name());
            }
            boolean signatureReported = false;
            for (NameUse use : callback.properties()) {
                Type type = typeOf(callback, use);
                if (type != null && !signatureReported) {
                    signatureReported = !fits(callback, use.name(), type);
                }
            }
        }
    }

    /** Null, after a report, if the callback cannot name the property. */
    private @Nullable Type typeOf(Callback callback, NameUse use) {
        Subject subject = owner.members().subjects().get(use.name());
        if (subject == null) {
            return toolkitType(callback, use);
        }
        if (subject instanceof InheritedProperty inherited && inherited.kind() == Kind.ATTACHED) {
            return refuse(
                    callback,
                    use,
                    "it is attached, and only " + inherited.owner() + " can give it callbacks",
                    "To react to its value on this object, write @OnChanged(\"" + inherited.owner() + "." + use.name()
                            + "\").");
        }
        if (subject.kind() == Kind.COMPUTED && callback.marker() != Marker.ON_CHANGED) {
            return refuse(
                    callback,
                    use,
                    "it is computed, and never written",
                    "Put the check in the method that computes it.");
        }
        if (subject instanceof InheritedProperty && subject.type().hidden() != null) {
            report(Message.INACCESSIBLE_TYPE, use.site(), subject.type().hidden(), use.name());
            return null;
        }
        Callback earlier = callback.marker() == Marker.COERCE ? coercers.putIfAbsent(use.name(), callback) : null;
        if (earlier != null) {
            report(
                    Message.DUPLICATE_COERCER,
                    use.site(),
                    use.name(),
                    earlier.method().name(),
                    callback.method().name());
        }
        // A property without a value has been reported, and nothing could fit it.
        return subject.type().is("void") ? null : subject.type();
    }

    private @Nullable Type toolkitType(Callback callback, NameUse use) {
        ToolkitProperty property = owner.members().toolkitProperties().get(use.name());
        DependencyPath path = owner.members().paths().get(use.name());
        if (path != null) {
            return getPathType(callback, use, path);
        }
        if (property == null) {
            if (surroundings.methodsNamed(PropertyNames.fxMethod(use.name())).stream()
                    .anyMatch(method -> method.origin() == Method.Origin.OWN_CLASS)) {
                return refuse(
                        callback,
                        use,
                        "the base cannot call " + PropertyNames.fxMethod(use.name()) + "()",
                        "Make that method package-private, or make the property a @DependencyProperty.");
            }
            reportUnknown(
                    use, callback.marker() == Marker.ON_CHANGED ? surroundings.toolkitPropertyNames() : List.of());
            return null;
        }
        if (callback.marker() != Marker.ON_CHANGED) {
            return refuse(
                    callback,
                    use,
                    property.declarer() == null ? "the toolkit manages it" : "another class declares it",
                    "Only @OnChanged can name such a property.");
        }
        if (property.source() == ToolkitProperty.Source.BOUNDS) {
            return refuse(
                    callback, use, "it is not a bound property, so Swing reports no change", throughComputed(use));
        }
        if (property.source() == ToolkitProperty.Source.NONE) {
            return refuse(
                    callback,
                    use,
                    "it is not a bound property, so Swing reports no change",
                    "Add the component's own kind of listener, or use SwingRefs.");
        }
        return property.type();
    }

    /** Returns null if an error has been reported. */
    private @Nullable Type getPathType(Callback callback, NameUse use, DependencyPath path) {
        Problem problem = PathCheck.check(path, use, callback.marker().written(), surroundings);
        if (problem != null) {
            problems.add(problem);
            return null;
        }
        if (callback.marker() != Marker.ON_CHANGED) {
            return refuse(
                    callback,
                    use,
                    "it is a path, which only dependsOn and @OnChanged follow",
                    "Put the rule in the class that declares the property.");
        }
        Member method = callback.method();
        if (!method.parameters().isEmpty() && path.findValuePath() == null) {
            report(
                    Message.CALLBACK_SIGNATURE,
                    method.site(),
                    method.signature(),
                    callback.marker().written(),
                    use.name(),
                    "the path leads through a collection, so it has no single value",
                    "void " + method.name() + "()");
            return null;
        }
        return path.valueType();
    }

    private static String throughComputed(NameUse use) {
        return "Declare a method with @ComputedProperty(dependsOn = \"" + use.name()
                + "\") that returns the value, name that property in @OnChanged, and call its getter once at the end of the constructor.";
    }

    private @Nullable Type refuse(Callback callback, NameUse use, String reason, String advice) {
        report(
                Message.UNOBSERVABLE_PROPERTY,
                use.site(),
                use.name(),
                callback.marker().written(),
                reason,
                advice);
        return null;
    }

    private boolean fits(Callback callback, String name, Type type) {
        Type target = owner.members().subjects().get(name) instanceof Property own ? own.target() : null;
        String fault = fault(callback, type, target);
        if (fault != null) {
            report(
                    Message.CALLBACK_SIGNATURE,
                    callback.method().site(),
                    callback.method().signature(),
                    callback.marker().written(),
                    name,
                    fault,
                    expected(callback, type, target));
        }
        return fault == null;
    }

    private @Nullable String fault(Callback callback, Type type, @Nullable Type target) {
        Member method = callback.method();
        boolean changed = callback.marker() == Marker.ON_CHANGED;
        if (target != null && !method.isStatic()) {
            return "the property is attached, so the method must be static";
        }
        if (target == null && method.isStatic() && changed) {
            return "it is static, so it could not tell which object changed";
        }
        if (method.isGeneric()) {
            return "it has type parameters";
        }
        List<Type> values = method.parameters();
        if (target != null && callback.marker() != Marker.VALIDATE) {
            if (values.isEmpty() || !surroundings.isSubtype(target, values.get(0))) {
                return "its first parameter must take the target, a " + target.display();
            }
            values = values.subList(1, values.size());
        }
        if (changed ? values.size() > 2 : values.size() != 1) {
            return "it has the wrong number of parameters";
        }
        for (Type parameter : values) {
            if (!surroundings.isSubtype(type, parameter)) {
                return "the property is a " + type.display() + ", not a " + parameter.display();
            }
        }
        Type result = method.type();
        boolean resultFits = callback.marker() == Marker.COERCE
                ? surroundings.isSubtype(result, type)
                : result.is(changed ? "void" : "boolean");
        return resultFits ? null : "it returns " + result.display();
    }

    private static String expected(Callback callback, Type type, @Nullable Type target) {
        String name = callback.method().name();
        String value = type.display();
        String modifier = target == null ? "" : "static ";
        String first = target == null ? "" : target.display() + " target, ";
        return switch (callback.marker()) {
            case COERCE -> modifier + value + " " + name + "(" + first + value + " wanted)";
            case VALIDATE -> modifier + "boolean " + name + "(" + value + " value)";
            default ->
                modifier + "void " + name + "(" + first + value + " old, " + value + " now), or leave out old, or both";
        };
    }
}
