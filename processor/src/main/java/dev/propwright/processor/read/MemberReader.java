package dev.propwright.processor.read;

import static java.util.Objects.requireNonNull;

import dev.propwright.processor.diagnostic.Site;
import dev.propwright.processor.model.Callback;
import dev.propwright.processor.model.Flaw;
import dev.propwright.processor.model.Kind;
import dev.propwright.processor.model.Marker;
import dev.propwright.processor.model.Member;
import dev.propwright.processor.model.NameUse;
import dev.propwright.processor.model.NewDefault;
import dev.propwright.processor.model.Property;
import dev.propwright.processor.model.PropertyNames;
import dev.propwright.processor.model.TreeKind;
import dev.propwright.processor.model.Type;
import dev.propwright.processor.source.FieldUses;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads a class's annotated fields and methods, in the order declared. */
final class MemberReader {
    /** A member has one of these at most. */
    private static final List<Marker> ROLES = List.of(
            Marker.DEPENDENCY_PROPERTY,
            Marker.ATTACHED_PROPERTY,
            Marker.OVERRIDE_PROPERTY,
            Marker.COMPUTED_PROPERTY,
            Marker.ON_CHANGED,
            Marker.COERCE,
            Marker.VALIDATE);

    final List<Property> properties = new ArrayList<>();
    final List<Callback> callbacks = new ArrayList<>();
    final List<NewDefault> newDefaults = new ArrayList<>();

    private final Compilation compilation;
    private final TypeElement owner;
    private final TypeReader types;
    private final TreeKind tree;
    private final List<Flaw> flaws;
    private @Nullable FieldUses fieldUses;

    MemberReader(Compilation compilation, TypeElement owner, TypeReader types, TreeKind tree, List<Flaw> flaws) {
        this.compilation = compilation;
        this.owner = owner;
        this.types = types;
        this.tree = tree;
        this.flaws = flaws;
    }

    static Marker markerOf(Kind kind) {
        return switch (kind) {
            case FIELD -> Marker.DEPENDENCY_PROPERTY;
            case COMPUTED -> Marker.COMPUTED_PROPERTY;
            case ATTACHED -> Marker.ATTACHED_PROPERTY;
        };
    }

    static String nameOf(Element member, Attributes attributes, TypeMirror type) {
        String given = attributes.string("name");
        boolean isBoolean = type.getKind() == TypeKind.BOOLEAN;
        if (!given.isEmpty()) {
            return given;
        }
        return member.getKind() == ElementKind.METHOD
                ? PropertyNames.fromMethod(Mirrors.simpleName(member), isBoolean)
                : PropertyNames.fromField(Mirrors.simpleName(member), isBoolean);
    }

    void readAll() {
        for (Element member : owner.getEnclosedElements()) {
            boolean isField = member.getKind() == ElementKind.FIELD;
            if ((isField || member.getKind() == ElementKind.METHOD)
                    && !member.getAnnotationMirrors().isEmpty()) {
                Site site = compilation.siteOf(member);
                try {
                    read(member, site);
                } catch (UnresolvedException unresolved) {
                    throw unresolved.at(site);
                }
            }
        }
    }

    private void read(Element element, Site site) {
        List<Marker> markers = ROLES.stream()
                .filter(marker -> Attributes.of(element, marker) != null)
                .toList();
        for (Marker marker : markers) {
            if (marker.isForFields() != element.getKind().isField()) {
                flaws.add(misplaced(marker, element, site.annotation(marker.qualifiedName())));
                return;
            }
        }
        if (markers.size() > 1) {
            flaws.add(Flaw.Kind.TWO_ANNOTATIONS.at(
                    site.annotation(markers.get(1).qualifiedName()),
                    markers.get(1).written(),
                    markers.get(0).written(),
                    element.getSimpleName()));
        }
        for (Marker css : List.of(Marker.CSS, Marker.CSS_PSEUDO_CLASS)) {
            boolean fits = markers.contains(Marker.DEPENDENCY_PROPERTY)
                    || (css == Marker.CSS_PSEUDO_CLASS
                            && markers.contains(Marker.COMPUTED_PROPERTY)
                            && inheritedComputation(compilation, element) == null);
            if (!fits && Attributes.of(element, css) != null) {
                flaws.add(Flaw.Kind.CSS_WITHOUT_PROPERTY.at(
                        site.annotation(css.qualifiedName()), css.written(), element.getSimpleName()));
            }
        }
        if (markers.isEmpty()) {
            return;
        }
        Marker marker = markers.get(0);
        Attributes attributes = requireNonNull(compilation.attributes(element, marker));
        Member member = member(element, site);
        Site annotation = site.annotation(marker.qualifiedName());
        switch (marker) {
            case DEPENDENCY_PROPERTY -> properties.add(property(Kind.FIELD, element, member, attributes, annotation));
            case ATTACHED_PROPERTY -> properties.add(property(Kind.ATTACHED, element, member, attributes, annotation));
            case COMPUTED_PROPERTY -> addComputed(element, member, attributes, annotation);
            case OVERRIDE_PROPERTY ->
                newDefaults.add(new NewDefault(
                        nameOf(element, attributes, types.mirrorOf(member.type())),
                        member,
                        annotation,
                        attributes.affects()));
            default -> addCallback(marker, (ExecutableElement) element, member, attributes, annotation);
        }
    }

    /** An override that repeats the annotation declares no property. It adds to what the inherited one depends on. */
    private void addComputed(Element element, Member member, Attributes attributes, Site annotation) {
        String inherited = inheritedComputation(compilation, element);
        if (inherited == null) {
            properties.add(property(Kind.COMPUTED, element, member, attributes, annotation));
            return;
        }
        callbacks.add(new Callback(
                Marker.COMPUTED_PROPERTY,
                member,
                annotation,
                List.of(new NameUse(inherited, annotation)),
                attributes.names("dependsOn", annotation),
                ""));
    }

    /** The name of the computed property whose method the member overrides; null if it overrides none. */
    static @Nullable String inheritedComputation(Compilation compilation, Element member) {
        if (!(member instanceof ExecutableElement method)
                || !method.getParameters().isEmpty()) {
            return null;
        }
        TypeElement owner = requireNonNull(Mirrors.outerOf(member));
        String topmost = null;
        for (Ancestor ancestor : compilation.hierarchy.above(owner)) {
            for (ExecutableElement above :
                    ElementFilter.methodsIn(compilation.membersNamed(ancestor.element(), Mirrors.simpleName(member)))) {
                Attributes attributes = Attributes.of(above, Marker.COMPUTED_PROPERTY);
                if (attributes != null && Mirrors.isReachable(above, Mirrors.packageOf(owner))) {
                    topmost = nameOf(above, attributes, above.getReturnType());
                }
            }
        }
        return topmost;
    }

    private static Flaw misplaced(Marker marker, Element element, Site site) {
        String name = Mirrors.simpleName(element);
        if (!(element instanceof ExecutableElement method)) {
            return Flaw.Kind.ANNOTATION_ON_FIELD.at(site, marker.written(), name);
        }
        List<? extends VariableElement> parameters = method.getParameters();
        boolean isSetter = method.getReturnType().getKind() == TypeKind.VOID && !parameters.isEmpty();
        TypeMirror type = isSetter ? parameters.get(parameters.size() - 1).asType() : method.getReturnType();
        for (String prefix : List.of("get", "set", "is")) {
            name = PropertyNames.withoutPrefix(name, prefix);
        }
        return Flaw.Kind.ANNOTATION_ON_METHOD.at(
                site, marker.written(), method.getSimpleName(), TypeReader.display(type), name);
    }

    private Member member(Element element, Site site) {
        types.noteDeprecation(element);
        List<Type> parameters = List.of();
        List<String> checked = List.of();
        boolean generic = false;
        if (element instanceof ExecutableElement method) {
            parameters = method.getParameters().stream()
                    .map(parameter -> types.read(compilation.hierarchy.typeOf(parameter, method)))
                    .toList();
            checked = method.getThrownTypes().stream()
                    .map(thrown -> compilation.hierarchy.resolve(Mirrors.rawBound(thrown), owner))
                    .filter(this::isChecked)
                    .map(TypeReader::display)
                    .toList();
            generic = !method.getTypeParameters().isEmpty();
        }
        return new Member(
                Mirrors.simpleName(element),
                element instanceof ExecutableElement,
                Set.copyOf(element.getModifiers()),
                types.read(compilation.hierarchy.typeOf(element)),
                parameters,
                generic,
                checked,
                site);
    }

    private boolean isChecked(TypeMirror thrown) {
        return Stream.of("java.lang.RuntimeException", "java.lang.Error")
                .noneMatch(unchecked -> compilation.hierarchy.isOrExtends(Mirrors.element(thrown), unchecked));
    }

    private Property property(Kind kind, Element element, Member member, Attributes attributes, Site annotation) {
        Type target = null;
        TreeKind actsOn = tree;
        if (kind == Kind.ATTACHED) {
            TypeMirror literal = Objects.requireNonNullElseGet(attributes.type("target"), compilation::object);
            target = types.readLiteral(literal);
            actsOn = literal.getKind() == TypeKind.DECLARED
                    ? compilation.hierarchy.treeOf(Mirrors.element(literal))
                    : TreeKind.NONE;
        }
        TypeMirror fxType = attributes.type("fxType");
        CssReader css = new CssReader(compilation, owner, types, element, member, flaws);
        String name = nameOf(element, attributes, types.mirrorOf(member.type()));
        String initial = defaultOf(element);
        return new Property(
                name,
                kind,
                member,
                annotation,
                new Property.Options(
                        attributes.affects(),
                        attributes.flag("inherits", false),
                        attributes.flag("readOnly", false),
                        attributes.constant("binds", "ONE_WAY"),
                        fxType == null || fxType.getKind() == TypeKind.VOID ? null : Mirrors.erasure(fxType),
                        kind == Kind.FIELD
                                && (!member.isPrivate() || fieldUses().mayBeRead(member.name()))),
                target,
                actsOn,
                attributes.names("dependsOn", annotation),
                DecorationReader.read(compilation, types, element, name, initial),
                kind == Kind.FIELD ? css.css(initial) : null,
                kind == Kind.ATTACHED ? null : css.pseudoClass());
    }

    private FieldUses fieldUses() {
        if (fieldUses == null) {
            fieldUses = compilation.trees.fieldUses(owner);
        }
        return fieldUses;
    }

    private @Nullable String defaultOf(Element member) {
        if (!(member instanceof VariableElement field)) {
            return null;
        }
        Object constant = field.getConstantValue();
        if (constant != null) {
            return constant instanceof String
                    ? "\"" + constant + "\""
                    : constant instanceof Character ? "'" + constant + "'" : constant.toString();
        }
        return fieldUses().initialValue(Mirrors.simpleName(field));
    }

    private void addCallback(
            Marker marker, ExecutableElement element, Member method, Attributes attributes, Site annotation) {
        List<NameUse> named = attributes.names("value", annotation);
        Set<String> covered = marker == Marker.COERCE ? Set.of() : namedByOverridden(element, marker);
        List<NameUse> added =
                named.stream().filter(use -> !covered.contains(use.name())).toList();
        if (named.isEmpty() || !added.isEmpty()) {
            callbacks.add(new Callback(
                    marker,
                    method,
                    annotation,
                    added,
                    attributes.names("dependsOn", annotation),
                    attributes.string("message")));
        }
    }

    /** A superclass already calls a method that overrides its callback, so repeating the annotation adds no call. */
    private Set<String> namedByOverridden(ExecutableElement method, Marker marker) {
        Set<String> names = new HashSet<>();
        for (Ancestor ancestor :
                Mirrors.is(method, Modifier.STATIC) ? List.<Ancestor>of() : compilation.hierarchy.above(owner)) {
            for (ExecutableElement above :
                    ElementFilter.methodsIn(compilation.membersNamed(ancestor.element(), Mirrors.simpleName(method)))) {
                Attributes attributes = Attributes.of(above, marker);
                if (attributes != null
                        && Mirrors.isReachable(above, Mirrors.packageOf(owner))
                        && ElementSurroundings.erasures(above, type -> ancestor.specialise(type, compilation.types))
                                .equals(ElementSurroundings.erasures(method, type -> type))) {
                    names.addAll(attributes.strings("value"));
                }
            }
        }
        return names;
    }
}
