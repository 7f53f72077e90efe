package dev.propwright.processor.read;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import dev.propwright.processor.model.Library;
import dev.propwright.processor.model.Marker;
import dev.propwright.processor.model.Method;
import dev.propwright.processor.model.PathObservers;
import dev.propwright.processor.model.Surroundings;
import dev.propwright.processor.model.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Answers from the compiler's elements. */
final class ElementSurroundings implements Surroundings {
    private final Compilation compilation;
    private final TypeElement owner;
    private final TypeReader types;
    private final String packageName;
    private final List<Ancestor> ancestors;
    private final ToolkitProperties toolkit;
    private final Map<ClassName, Boolean> shadowed = new HashMap<>();
    private final Map<String, List<Method>> methods = new HashMap<>();

    ElementSurroundings(Compilation compilation, TypeElement owner, TypeReader types) {
        this.compilation = compilation;
        this.owner = owner;
        this.types = types;
        this.packageName = Mirrors.packageOf(owner);
        this.ancestors = compilation.hierarchy.above(owner);
        this.toolkit = new ToolkitProperties(compilation, owner, types);
    }

    static List<String> erasures(ExecutableElement method, UnaryOperator<TypeMirror> adapt) {
        return method.getParameters().stream()
                .map(parameter -> Mirrors.erasure(adapt.apply(parameter.asType())))
                .toList();
    }

    @Override
    public List<Method> methodsNamed(String name) {
        return methods.computeIfAbsent(name, this::findMethods);
    }

    private List<Method> findMethods(String name) {
        List<Method> found = new ArrayList<>(0);
        addMethods(new Ancestor(owner, Map.of()), name, Method.Origin.OWN_CLASS, found);
        for (Ancestor ancestor : ancestors) {
            addMethods(ancestor, name, ancestor.isClass() ? Method.Origin.SUPERCLASS : Method.Origin.INTERFACE, found);
        }
        return found;
    }

    private void addMethods(Ancestor declarer, String name, Method.Origin origin, List<Method> found) {
        // A base may override the initializer of a superclass's base, which exists only if that has been generated
        // already.
        if (name.equals(PathObservers.INITIALIZER)
                && Attributes.of(declarer.element(), Marker.GENERATED_BASE) != null) {
            return;
        }
        for (Element member : compilation.membersNamed(declarer.element(), name)) {
            boolean inherited = Mirrors.isReachable(member, packageName)
                    && !(origin == Method.Origin.INTERFACE && Mirrors.is(member, Modifier.STATIC));
            if (member instanceof ExecutableElement method && (origin == Method.Origin.OWN_CLASS || inherited)) {
                UnaryOperator<TypeMirror> adapt =
                        type -> declarer.specialise(resolvedIfKnown(type, declarer.element()), compilation.types);
                found.add(new Method(
                        name,
                        erasures(method, adapt),
                        erasures(method, type -> type),
                        types.readForComparison(adapt.apply(method.getReturnType())),
                        Set.copyOf(method.getModifiers()),
                        Mirrors.simpleName(declarer.element()),
                        origin,
                        origin == Method.Origin.OWN_CLASS && Attributes.of(method, "java.lang.Override") != null,
                        origin == Method.Origin.OWN_CLASS && isByLombok(method),
                        compilation.siteOf(method)));
            }
        }
    }

    /** Lombok marks what it writes with its own annotation, or at least with {@code @SuppressWarnings("all")}. */
    private boolean isByLombok(ExecutableElement method) {
        Attributes suppressed = Attributes.of(method, "java.lang.SuppressWarnings");
        return Attributes.of(method, "lombok.Generated") != null
                || (suppressed != null
                        && suppressed.withoutUnresolved().strings("value").contains("all")
                        && OwnerReader.meetsLombok(compilation, owner));
    }

    /** A method that only shares a name with an accessor is no reason to wait for its types. */
    private TypeMirror resolvedIfKnown(TypeMirror type, TypeElement scope) {
        try {
            return compilation.hierarchy.resolve(type, scope);
        } catch (UnresolvedException unknown) {
            return type;
        }
    }

    @Override
    public boolean declaresField(String name) {
        return !ElementFilter.fieldsIn(compilation.membersNamed(owner, name)).isEmpty();
    }

    @Override
    public boolean declaresStringConstant(String name) {
        return ElementFilter.fieldsIn(compilation.membersNamed(owner, name)).stream()
                .anyMatch(field -> Mirrors.is(field, Modifier.STATIC)
                        && Mirrors.is(field, Modifier.FINAL)
                        && Mirrors.erasure(field.asType()).equals("java.lang.String"));
    }

    @Override
    public boolean isOrExtends(String qualifiedName, String supertype) {
        TypeElement type = compilation.findFrom(owner, qualifiedName);
        return type != null && compilation.hierarchy.isOrExtends(type, supertype);
    }

    @Override
    public boolean inheritsField(String name) {
        for (Ancestor ancestor : ancestors) {
            for (Element member : compilation.membersNamed(ancestor.element(), name)) {
                if (member.getKind().isField() && Mirrors.isReachable(member, packageName)) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public boolean superclassIs(String qualifiedName) {
        return compilation.hierarchy.isOrExtends(
                Mirrors.element(requireNonNull(compilation.hierarchy.superclassOf(owner))), qualifiedName);
    }

    @Override
    public boolean isSubtype(Type value, Type wanted) {
        return compilation.hierarchy.isSubtype(types.mirrorOf(value), types.mirrorOf(wanted));
    }

    @Override
    public Set<String> toolkitPropertyNames() {
        return toolkit.names();
    }

    @Override
    public boolean sees(Library library) {
        return compilation.findFrom(owner, library.witness()) != null;
    }

    @Override
    public boolean shadows(ClassName type) {
        return shadowed.computeIfAbsent(type, types::shadows);
    }

    @Override
    public boolean usesSimpleName(String name) {
        return types.simpleNames.contains(name);
    }
}
