package dev.propwright.processor.read;

import dev.propwright.processor.model.PropertyNames;
import dev.propwright.processor.model.ToolkitProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Finds the properties that a class inherits from Swing or JavaFX, and whether they report changes. */
final class ToolkitProperties {
    private static final String OBSERVABLE_VALUE = "javafx.beans.value.ObservableValue";

    private static final Set<String> BOUNDS = Set.of("x", "y", "width", "height", "location", "size", "bounds");
    private static final Map<String, TypeKind> PRIMITIVE_VALUES = Map.of(
            "javafx.beans.value.ObservableBooleanValue", TypeKind.BOOLEAN,
            "javafx.beans.value.ObservableIntegerValue", TypeKind.INT,
            "javafx.beans.value.ObservableLongValue", TypeKind.LONG,
            "javafx.beans.value.ObservableFloatValue", TypeKind.FLOAT,
            "javafx.beans.value.ObservableDoubleValue", TypeKind.DOUBLE);

    private final Compilation compilation;
    private final TypeElement owner;
    private final List<Ancestor> searched;
    private final TypeReader types;

    private record Found(ExecutableElement method, Ancestor declarer) {}

    ToolkitProperties(Compilation compilation, TypeElement owner, TypeReader types) {
        this(compilation, owner, compilation.hierarchy.above(owner), types);
    }

    /** Looks in the given classes, and not in those above the owner. */
    ToolkitProperties(Compilation compilation, TypeElement owner, List<Ancestor> searched, TypeReader types) {
        this.compilation = compilation;
        this.owner = owner;
        this.searched = searched;
        this.types = types;
    }

    @Nullable
    ToolkitProperty find(String name) {
        for (Found found : methods(PropertyNames.fxMethod(name), 0)) {
            TypeMirror value = valueOf(seen(found));
            if (value != null && !Mirrors.is(found.method, Modifier.ABSTRACT)) {
                types.noteDeprecation(found.method);
                return new ToolkitProperty(name, types.read(value), ToolkitProperty.Source.FX_PROPERTY, null);
            }
        }
        List<Found> getters = new ArrayList<>(methods(PropertyNames.getter(name, false), 0));
        getters.addAll(methods(PropertyNames.getter(name, true), 0));
        if (getters.isEmpty()
                || !PropertyNames.withoutPrefix("get" + PropertyNames.capitalised(name), "get")
                        .equals(name)
                || !compilation.hierarchy.isOrExtends(owner, "java.awt.Component")) {
            return null;
        }
        ExecutableElement getter = getters.get(0).method;
        types.noteDeprecation(getter);
        return new ToolkitProperty(
                name,
                types.read(seen(getters.get(0))),
                swingSource(name, getters),
                getter.getThrownTypes().isEmpty() ? getter.getSimpleName().toString() : null);
    }

    Set<String> names() {
        Set<String> names = new TreeSet<>();
        for (Ancestor ancestor : searched) {
            for (String member : compilation.membersOf(ancestor.element()).keySet()) {
                String name = member.endsWith("Property")
                        ? member.substring(0, member.length() - "Property".length())
                        : PropertyNames.withoutPrefix(member, "set");
                ToolkitProperty found = name.equals(member) ? null : find(name);
                if (found != null && found.source() != ToolkitProperty.Source.NONE) {
                    names.add(name);
                }
            }
        }
        return names;
    }

    private ToolkitProperty.Source swingSource(String name, List<Found> getters) {
        if (name.equals("visible")) {
            return compilation.hierarchy.isOrExtends(owner, "javax.swing.JPopupMenu")
                    ? ToolkitProperty.Source.BEAN_EVENT
                    : ToolkitProperty.Source.COMPONENT_EVENT;
        }
        if (BOUNDS.contains(name)) {
            return ToolkitProperty.Source.BOUNDS;
        }
        List<Found> setters = methods(PropertyNames.setter(name), 1);
        // A setter of the user's own may fire an event; nothing here can tell that it does not.
        boolean bound = false;
        boolean jdkHasSetter = setters.stream().anyMatch(setter -> isJdk(setter.declarer));
        for (Found setter : setters) {
            Attributes described = Attributes.of(setter.method, "java.beans.BeanProperty");
            if (isJdk(setter.declarer)) {
                bound |= SwingEvents.isFired(
                        Mirrors.simpleName(setter.declarer.element()),
                        name,
                        described != null && described.flag("bound", true));
            } else {
                bound |= described != null ? described.flag("bound", true) : !jdkHasSetter && !isMarkedUnbound(getters);
            }
        }
        return bound ? ToolkitProperty.Source.BEAN_EVENT : ToolkitProperty.Source.NONE;
    }

    private static boolean isMarkedUnbound(List<Found> getters) {
        Attributes described = Attributes.of(getters.get(0).method, "java.beans.BeanProperty");
        return described != null && !described.flag("bound", true);
    }

    private static boolean isJdk(Ancestor ancestor) {
        return Mirrors.name(ancestor.element()).matches("(java\\.awt|javax\\.swing)\\..*");
    }

    /** The type of the value in an {@code ObservableValue}; null for any other type. */
    @Nullable
    TypeMirror valueOf(TypeMirror property) {
        if (property.getKind() != TypeKind.DECLARED) {
            return null;
        }
        for (Map.Entry<String, TypeKind> primitive : PRIMITIVE_VALUES.entrySet()) {
            if (compilation.hierarchy.isOrExtends(Mirrors.element(property), primitive.getKey())) {
                return compilation.types.getPrimitiveType(primitive.getValue());
            }
        }
        Ancestor observable = compilation.hierarchy.asSuper((DeclaredType) property, OBSERVABLE_VALUE);
        TypeMirror value = observable == null
                ? null
                : observable.arguments().values().iterator().next();
        if (value != null && value.getKind() == TypeKind.WILDCARD) {
            return Objects.requireNonNullElseGet(((WildcardType) value).getExtendsBound(), compilation::object);
        }
        return value;
    }

    private TypeMirror seen(Found found) {
        return found.declarer.specialise(compilation.hierarchy.typeOf(found.method), compilation.types);
    }

    private List<Found> methods(String name, int parameters) {
        List<Found> found = new ArrayList<>();
        for (Ancestor ancestor : searched) {
            for (ExecutableElement method :
                    ElementFilter.methodsIn(compilation.membersNamed(ancestor.element(), name))) {
                if (ancestor.isClass()
                        && method.getParameters().size() == parameters
                        && method.getTypeParameters().isEmpty()
                        && !Mirrors.is(method, Modifier.STATIC)
                        && Mirrors.isReachable(method, Mirrors.packageOf(owner))) {
                    found.add(new Found(method, ancestor));
                }
            }
        }
        return found;
    }
}
