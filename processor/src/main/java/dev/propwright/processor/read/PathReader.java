package dev.propwright.processor.read;

import static java.util.Objects.requireNonNull;

import dev.propwright.processor.model.DependencyPath;
import dev.propwright.processor.model.DependencyPath.Cause;
import dev.propwright.processor.model.DependencyPath.Fault;
import dev.propwright.processor.model.DependencyPath.Link;
import dev.propwright.processor.model.Member;
import dev.propwright.processor.model.PropertyNames;
import dev.propwright.processor.model.ToolkitProperty;
import dev.propwright.processor.model.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Resolves the names in annotations that lead beyond a class's own properties: paths, and other classes' attached properties. */
final class PathReader {
    private static final String OPTIONAL = "java.util.Optional";

    private final Compilation compilation;
    private final TypeElement owner;
    private final TypeReader types;

    /** A link, and the type of what it leads to. */
    private record Found(Link link, TypeMirror value) {}

    PathReader(Compilation compilation, TypeElement owner, TypeReader types) {
        this.compilation = compilation;
        this.owner = owner;
        this.types = types;
    }

    /** The property that a name such as {@code Theme.dark} means; null if it means none that the owner can have. */
    @Nullable
    ToolkitProperty attached(String text) {
        TypeElement declarer = declarerIn(text);
        LinkClass.Declared declared =
                declarer == null ? null : attachedIn(declarer).get(lastName(text));
        if (declarer == null
                || declared == null
                || !compilation.hierarchy.isOrExtends(owner, Mirrors.erasure(requireNonNull(declared.target())))) {
            return null;
        }
        return new ToolkitProperty(
                text, types.read(declared.type()), ToolkitProperty.Source.ATTACHED, null, types.className(declarer));
    }

    /** Returns null if {@code text} has no dot, and means no final field, JavaFX property or observable collection. */
    @Nullable
    DependencyPath readPath(String text) {
        TypeElement declarer = declarerIn(text);
        if (declarer != null) {
            Set<String> attached = attachedIn(declarer).keySet();
            Cause cause = attached.contains(lastName(text)) ? Cause.OTHER_TARGET : Cause.UNKNOWN;
            return new DependencyPath(
                    text, List.of(), null, new Fault(cause, lastName(text), Mirrors.simpleName(declarer), attached));
        }
        return text.contains(".") || findLink(owner.asType(), text, true) != null ? resolveLinks(text) : null;
    }

    /** Whether the annotated class declares or inherits a dependency property with {@code name}. */
    boolean hasDependencyProperty(String name) {
        return classOf(owner.asType(), true).dependencyProperties().containsKey(name);
    }

    private DependencyPath resolveLinks(String text) {
        List<Link> links = new ArrayList<>();
        TypeMirror type = owner.asType();
        for (String name : text.split("\\.", -1)) {
            if (!links.isEmpty()) {
                type = addElementLinks(type, name, links);
            }
            Found found = findLink(type, name, links.isEmpty());
            if (found == null) {
                return new DependencyPath(text, links, null, createFault(type, name));
            }
            links.add(found.link);
            type = upperBound(found.value);
        }
        if (isObservableCollection(type)) {
            links.add(new Link(DependencyPath.Kind.ELEMENTS, "", types.read(type), false));
        }
        return links.size() == 1 && links.get(0).isConstant()
                ? new DependencyPath(
                        text, links, null, new Fault(Cause.PLAIN_FIELD, text, Mirrors.simpleName(owner), Set.of()))
                : new DependencyPath(text, links, types.read(type), null);
    }

    /** Adds a link for each container around the objects that have {@code nextName}, and returns the type of those. */
    private TypeMirror addElementLinks(TypeMirror container, String nextName, List<Link> links) {
        TypeMirror type = container;
        // A class that is a collection of itself would never end, so the search stops at a user's class that has the
        // link.
        Set<String> visitedClasses = new HashSet<>();
        for (TypeMirror element = findElementType(type); element != null; element = findElementType(type)) {
            boolean isUserClass = type.getKind() == TypeKind.DECLARED
                    && !Mirrors.erasure(type).matches("(java|javafx)\\..*");
            if (isUserClass
                    && (findLink(type, nextName, false) != null || !visitedClasses.add(Mirrors.erasure(type)))) {
                break;
            }
            DependencyPath.Kind kind =
                    isA(type, OPTIONAL) ? DependencyPath.Kind.OPTIONAL_VALUE : DependencyPath.Kind.ELEMENTS;
            links.add(new Link(kind, "", types.read(type), false));
            type = element;
        }
        return type;
    }

    private @Nullable Found findLink(TypeMirror source, String name, boolean isFirst) {
        if (source.getKind() != TypeKind.DECLARED || !SourceVersion.isIdentifier(name)) {
            return null;
        }
        LinkClass type = classOf(source, isFirst);
        Type from = types.read(source);
        LinkClass.Declared declared = type.dependencyProperties().get(name);
        if (declared != null && declared.target() == null) {
            return new Found(
                    new Link(DependencyPath.Kind.PROPERTY, name, from, declared.isInheritedField()), declared.type());
        }
        TypeMirror fxValue = type.fxValue(name);
        if (fxValue != null) {
            ExecutableElement method = requireNonNull(type.findMethod(PropertyNames.fxMethod(name)));
            types.noteDeprecation(method);
            return new Found(new Link(DependencyPath.Kind.FX_PROPERTY, name, from, type.isInherited(method)), fxValue);
        }
        Found field = isFirst ? findFinalField(type, name, from) : null;
        return field != null ? field : findGetterLink(type, name, from);
    }

    private @Nullable Found findFinalField(LinkClass type, String name, Type from) {
        VariableElement field = type.field(name);
        if (field == null
                || !Mirrors.is(field, Modifier.FINAL)
                || !(owner.equals(field.getEnclosingElement())
                        || Mirrors.isReachable(field, Mirrors.packageOf(owner)))) {
            return null;
        }
        Member member = new Member(
                name,
                false,
                Set.copyOf(field.getModifiers()),
                types.read(type.typeOf(field)),
                List.of(),
                false,
                List.of(),
                compilation.siteOf(field));
        return new Found(
                new Link(DependencyPath.Kind.FINAL_FIELD, name, from, type.isInherited(field), null, null, member),
                type.typeOf(field));
    }

    /** Finds a bound property of a bean, or an observable collection that has only a getter. */
    private @Nullable Found findGetterLink(LinkClass type, String name, Type from) {
        ExecutableElement getter = type.findGetter(name);
        if (getter == null) {
            return null;
        }
        TypeMirror value = type.typeOf(getter);
        boolean isCollection = isObservableCollection(upperBound(value)) && !type.hasSetter(name);
        DependencyPath.BeanListeners listeners = !isCollection && type.isBound(name) ? type.findBeanListeners() : null;
        if (!isCollection && listeners == null) {
            return null;
        }
        types.noteDeprecation(getter);
        DependencyPath.Kind kind =
                isCollection ? DependencyPath.Kind.COLLECTION_GETTER : DependencyPath.Kind.BEAN_PROPERTY;
        String getterName = getter.getSimpleName().toString();
        return new Found(new Link(kind, name, from, type.isInherited(getter), getterName, listeners, null), value);
    }

    private Fault createFault(TypeMirror source, String name) {
        if (source.getKind() != TypeKind.DECLARED) {
            return new Fault(Cause.UNKNOWN, name, TypeReader.display(source), Set.of());
        }
        LinkClass type = classOf(source, false);
        boolean exists =
                SourceVersion.isIdentifier(name) && (type.findGetter(name) != null || type.field(name) != null);
        return new Fault(
                exists ? Cause.NOT_OBSERVABLE : Cause.UNKNOWN,
                name,
                Mirrors.simpleName(Mirrors.element(source)),
                type.linkNames());
    }

    /** Returns null unless {@code type} is an array, a collection, a map or an {@code Optional}. */
    private @Nullable TypeMirror findElementType(TypeMirror type) {
        if (type.getKind() == TypeKind.ARRAY) {
            return upperBound(((ArrayType) type).getComponentType());
        }
        for (String container : List.of("java.util.Collection", "java.util.Map", OPTIONAL)) {
            Ancestor ancestor =
                    isA(type, container) ? compilation.hierarchy.asSuper((DeclaredType) type, container) : null;
            if (ancestor != null) {
                List<? extends TypeParameterElement> parameters =
                        ancestor.element().getTypeParameters();
                return upperBound(ancestor.specialise(
                        parameters.get(parameters.size() - 1).asType(), compilation.types));
            }
        }
        return null;
    }

    private boolean isObservableCollection(TypeMirror type) {
        return isA(type, "javafx.beans.Observable")
                && (isA(type, "java.util.Collection") || isA(type, "java.util.Map"));
    }

    private boolean isA(TypeMirror type, String qualifiedName) {
        return type.getKind() == TypeKind.DECLARED
                && compilation.hierarchy.isOrExtends(Mirrors.element(type), qualifiedName);
    }

    private TypeMirror upperBound(TypeMirror type) {
        return type.getKind() == TypeKind.WILDCARD
                ? upperBound(
                        Objects.requireNonNullElseGet(((WildcardType) type).getExtendsBound(), compilation::object))
                : Mirrors.rawBound(type);
    }

    private LinkClass classOf(TypeMirror type, boolean isSelf) {
        return new LinkClass(compilation, (DeclaredType) type, owner, types, isSelf);
    }

    private Map<String, LinkClass.Declared> attachedIn(TypeElement declarer) {
        Map<String, LinkClass.Declared> properties =
                classOf(declarer.asType(), false).dependencyProperties();
        properties.values().removeIf(declared -> declared.target() == null);
        return properties;
    }

    /** The class before the last dot. Imports do not count, since not every compiler shows them. */
    private @Nullable TypeElement declarerIn(String text) {
        String name = text.substring(0, Math.max(0, text.lastIndexOf('.')));
        if (!SourceVersion.isName(name) || !Character.isUpperCase(lastName(name).charAt(0))) {
            return null;
        }
        TypeElement near = compilation.hierarchy.findType(name, owner);
        String home = Mirrors.packageOf(owner);
        near = near != null || home.isEmpty() ? near : compilation.findFrom(owner, home + "." + name);
        return near != null ? near : compilation.findFrom(owner, name);
    }

    private static String lastName(String text) {
        return text.substring(text.lastIndexOf('.') + 1);
    }
}
