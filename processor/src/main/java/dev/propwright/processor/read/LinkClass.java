package dev.propwright.processor.read;

import dev.propwright.processor.model.DependencyPath;
import dev.propwright.processor.model.Kind;
import dev.propwright.processor.model.Marker;
import dev.propwright.processor.model.PropertyNames;
import dev.propwright.processor.model.ToolkitProperty;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** The class of an object on a path, and the properties that a path can name in it. */
final class LinkClass {
    private static final String LISTENER = "java.beans.PropertyChangeListener";

    private final Compilation compilation;
    private final TypeElement element;
    private final List<Ancestor> line;
    private final ToolkitProperties toolkit;
    private final String viewerPackage;

    /** Whether the object is the depending one, whose protected members the base can reach. */
    private final boolean isSelf;

    /**
     * A dependency property.
     *
     * @param target the type of an attached property's targets; null for any other
     * @param isInheritedField whether a superclass declares it, and it is not computed
     */
    record Declared(TypeMirror type, @Nullable TypeMirror target, boolean isInheritedField) {}

    LinkClass(Compilation compilation, DeclaredType type, TypeElement viewer, TypeReader types, boolean isSelf) {
        this.isSelf = isSelf;
        this.compilation = compilation;
        this.element = Mirrors.element(type);
        this.line = compilation.hierarchy.lineOf(type);
        this.toolkit = new ToolkitProperties(compilation, element, line, types);
        this.viewerPackage = Mirrors.packageOf(viewer);
    }

    /** Its dependency properties by name, whether their classes are in this compilation or already compiled. */
    Map<String, Declared> dependencyProperties() {
        Map<String, Declared> found = new LinkedHashMap<>();
        for (Ancestor level : line) {
            Attributes generated = Attributes.of(level.element(), Marker.GENERATED_BASE);
            if (compilation.isPending(level.element())) {
                level.element().getEnclosedElements().forEach(member -> addFromSource(level, member, found));
            } else if (generated != null) {
                Stream.of("properties", "computed", "attached")
                        .flatMap(kind -> generated.strings(kind).stream())
                        .forEach(name -> addFromBase(
                                level, name, generated.strings("properties").contains(name), found));
            }
        }
        return found;
    }

    private void addFromSource(Ancestor level, Element member, Map<String, Declared> found) {
        for (Kind kind : Kind.values()) {
            Attributes attributes = compilation.attributes(member, MemberReader.markerOf(kind));
            if (attributes != null) {
                TypeMirror type = compilation.hierarchy.typeOf(member);
                TypeMirror target = kind == Kind.ATTACHED
                        ? Objects.requireNonNullElseGet(attributes.type("target"), compilation::object)
                        : null;
                found.putIfAbsent(
                        MemberReader.nameOf(member, attributes, type),
                        new Declared(
                                level.specialise(type, compilation.types),
                                target,
                                kind == Kind.FIELD && !level.element().equals(element)));
            }
        }
    }

    private void addFromBase(Ancestor base, String name, boolean isField, Map<String, Declared> found) {
        for (boolean isBoolean : List.of(true, false)) {
            for (ExecutableElement getter : ElementFilter.methodsIn(
                    compilation.membersNamed(base.element(), PropertyNames.getter(name, isBoolean)))) {
                TypeMirror target = getter.getParameters().isEmpty()
                        ? null
                        : getter.getParameters().get(0).asType();
                found.putIfAbsent(
                        name,
                        new Declared(base.specialise(getter.getReturnType(), compilation.types), target, isField));
            }
        }
    }

    /** The type of the value that {@code xProperty()} holds; null if there is no such method. */
    @Nullable
    TypeMirror fxValue(String name) {
        ExecutableElement method = findMethod(PropertyNames.fxMethod(name));
        return method == null ? null : toolkit.valueOf(typeOf(method));
    }

    @Nullable
    ExecutableElement findGetter(String name) {
        ExecutableElement getter = findMethod(PropertyNames.getter(name, false));
        return getter != null ? getter : findMethod(PropertyNames.getter(name, true));
    }

    boolean hasSetter(String name) {
        return !listMethods(PropertyNames.setter(name)).isEmpty();
    }

    boolean isInherited(Element member) {
        return !element.equals(member.getEnclosingElement()) && !Mirrors.is(member, Modifier.ABSTRACT);
    }

    /** Returns null if the base cannot add a {@code PropertyChangeListener} to the class. */
    DependencyPath.@Nullable BeanListeners findBeanListeners() {
        boolean takeName = compilation.hierarchy.isOrExtends(element, "java.awt.Component")
                || !hasListenerMethod("addPropertyChangeListener", false);
        return hasListenerMethod("addPropertyChangeListener", takeName)
                ? new DependencyPath.BeanListeners(
                        takeName, hasListenerMethod("removePropertyChangeListener", takeName))
                : null;
    }

    private boolean hasListenerMethod(String name, boolean takesName) {
        List<String> parameters = takesName ? List.of("java.lang.String", LISTENER) : List.of(LISTENER);
        return listMethods(name).stream()
                .filter(this::isCallable)
                .anyMatch(method -> method.getParameters().stream()
                        .map(parameter -> Mirrors.erasure(parameter.asType()))
                        .toList()
                        .equals(parameters));
    }

    /** As for {@code java.beans}, a property is bound if its class takes listeners and does not say otherwise. */
    boolean isBound(String name) {
        if (compilation.hierarchy.isOrExtends(element, "java.awt.Component")) {
            ToolkitProperty property = toolkit.find(name);
            return property != null && property.source() == ToolkitProperty.Source.BEAN_EVENT;
        }
        boolean takesListeners = line.stream()
                .filter(level -> Attributes.of(level.element(), Marker.GENERATED_BASE) == null)
                .anyMatch(level -> !compilation
                        .membersNamed(level.element(), "addPropertyChangeListener")
                        .isEmpty());
        return takesListeners
                && Stream.of(
                                PropertyNames.getter(name, false),
                                PropertyNames.getter(name, true),
                                PropertyNames.setter(name))
                        .flatMap(accessor -> line.stream()
                                .flatMap(level -> compilation.membersNamed(level.element(), accessor).stream()))
                        .map(accessor -> Attributes.of(accessor, "java.beans.BeanProperty"))
                        .allMatch(described -> described == null || described.flag("bound", true));
    }

    /** The instance field of that name, nearest first. */
    @Nullable
    VariableElement field(String name) {
        return line.stream()
                .flatMap(level -> ElementFilter.fieldsIn(compilation.membersNamed(level.element(), name)).stream())
                .filter(field -> !Mirrors.is(field, Modifier.STATIC))
                .findFirst()
                .orElse(null);
    }

    TypeMirror typeOf(Element member) {
        return line.stream()
                .filter(level -> level.element().equals(member.getEnclosingElement()))
                .findFirst()
                .orElseThrow()
                .specialise(compilation.hierarchy.typeOf(member), compilation.types);
    }

    /** The names that a path could follow here. */
    Set<String> linkNames() {
        Set<String> names = new LinkedHashSet<>();
        dependencyProperties().forEach((name, declared) -> {
            if (declared.target == null) {
                names.add(name);
            }
        });
        line.stream()
                .flatMap(level -> compilation.membersOf(level.element()).keySet().stream())
                .sorted()
                .forEach(member -> {
                    String ofFx = member.replaceFirst("Property$", "");
                    String ofBean = PropertyNames.withoutPrefix(member, "set");
                    if (!ofFx.equals(member) && fxValue(ofFx) != null) {
                        names.add(ofFx);
                    } else if (!ofBean.equals(member) && findGetter(ofBean) != null && isBound(ofBean)) {
                        names.add(ofBean);
                    }
                });
        return names;
    }

    /** Finds the nearest instance method without parameters that the base can call. */
    @Nullable
    ExecutableElement findMethod(String name) {
        return listMethods(name).stream()
                .filter(method -> method.getParameters().isEmpty() && isCallable(method))
                .findFirst()
                .orElse(null);
    }

    private boolean isCallable(ExecutableElement method) {
        return method.getThrownTypes().isEmpty()
                && !Mirrors.is(method, Modifier.STATIC)
                && (isSelf ? Mirrors.isReachable(method, viewerPackage) : Mirrors.isVisible(method, viewerPackage));
    }

    private List<ExecutableElement> listMethods(String name) {
        return line.stream()
                .flatMap(level -> ElementFilter.methodsIn(compilation.membersNamed(level.element(), name)).stream())
                .toList();
    }
}
