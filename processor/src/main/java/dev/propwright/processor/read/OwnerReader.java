package dev.propwright.processor.read;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeVariableName;
import dev.propwright.processor.diagnostic.Site;
import dev.propwright.processor.model.BaseClass;
import dev.propwright.processor.model.Callback;
import dev.propwright.processor.model.Constructor;
import dev.propwright.processor.model.DependencyPath;
import dev.propwright.processor.model.Flaw;
import dev.propwright.processor.model.Lineage;
import dev.propwright.processor.model.Members;
import dev.propwright.processor.model.MissingBase;
import dev.propwright.processor.model.NameUse;
import dev.propwright.processor.model.Owner;
import dev.propwright.processor.model.PropertyNames;
import dev.propwright.processor.model.Subject;
import dev.propwright.processor.model.Surroundings;
import dev.propwright.processor.model.ToolkitProperty;
import dev.propwright.processor.model.TreeKind;
import dev.propwright.processor.model.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads one annotated class. */
public final class OwnerReader {
    private final Compilation compilation;
    private final TypeElement type;
    private final List<Flaw> flaws;
    private final TypeReader types;
    private final BaseDeclaration base;

    /** A class, and the way to ask about its hierarchy for as long as the round lasts. */
    public record Reading(Owner owner, Surroundings surroundings) {}

    private OwnerReader(Compilation compilation, TypeElement type, List<Flaw> flaws) {
        this.compilation = compilation;
        this.type = type;
        this.flaws = flaws;
        this.types = new TypeReader(compilation, type);
        this.base = BaseDeclaration.of(compilation, type);
    }

    /**
     * Reads it, adding the flaws that the model cannot express.
     *
     * @return null for an interface, enum or record
     * @throws UnresolvedException if a name that the base needs is unknown so far
     */
    public static @Nullable Reading read(Compilation compilation, TypeElement type, List<Flaw> flaws) {
        Flaw notAClass = ClassShape.notAClass(type);
        if (notAClass != null) {
            flaws.add(notAClass);
            return null;
        }
        return new OwnerReader(compilation, type, flaws).read();
    }

    /** The base that a class is waiting for, found with as little reading as can be; null if it is not waiting. */
    public static @Nullable MissingBase missingBase(TypeElement type) {
        TypeMirror superclass = type.getSuperclass();
        String name = Mirrors.isUnknown(superclass) ? Mirrors.writtenName(superclass) : "";
        boolean expected = name.equals(BaseDeclaration.defaultName(type))
                || type.getAnnotationMirrors().stream()
                        .flatMap(annotation -> annotation.getElementValues().values().stream())
                        .anyMatch(value -> name.equals(value.getValue()));
        return expected && PropertyNames.isLegal(name)
                ? new MissingBase(
                        ClassName.get(Mirrors.packageOf(type), name),
                        type.getTypeParameters().stream()
                                .map(Mirrors::simpleName)
                                .toList(),
                        false)
                : null;
    }

    /** A base that the class misspells, has left over from a rename, or implements. Nobody will write it. */
    public static @Nullable MissingBase mistakenBase(Compilation compilation, TypeElement type) {
        ClassName own = BaseDeclaration.of(compilation, type).name();
        for (TypeMirror written : Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
                .toList()) {
            String name = Mirrors.isUnknown(written) ? Mirrors.writtenName(written) : "";
            if (PropertyNames.isLegal(name)
                    && (name.toLowerCase(Locale.ROOT).endsWith("base")
                            || name.startsWith(Mirrors.simpleName(type))
                            || name.endsWith(Mirrors.simpleName(type)))) {
                ClassName mistaken = own.peerClass(name);
                if (mistaken.equals(own) || !compilation.isPendingBase(mistaken)) {
                    List<String> variables = IntStream.range(
                                    0,
                                    ((DeclaredType) written).getTypeArguments().size())
                            .mapToObj(i -> "T" + i)
                            .toList();
                    return new MissingBase(
                            mistaken, variables, type.getInterfaces().contains(written));
                }
            }
        }
        return null;
    }

    private Reading read() {
        ClassShape shape = new ClassShape(compilation, type, base, types);
        boolean nameable = passes(shape.unnameable());
        boolean nameIsLegal = passes(shape.badName());
        boolean nameIsFree = passes(shape.takenName());
        if (nameIsLegal && nameIsFree && (nameable || base.isExtended())) {
            passes(shape.notExtended());
        }
        boolean extendable = passes(shape.badSuperclass());
        boolean argumentsFit = extendable && passes(shape.badTypeArguments());
        DeclaredType superclass = !extendable
                ? compilation.object()
                : argumentsFit ? base.superclass() : (DeclaredType) compilation.types.erasure(base.superclass());
        List<Constructor> constructors = new ConstructorReader(compilation, type, types).mirror(superclass);
        if (constructors.isEmpty() && base.extending() != null) {
            flaws.add(shape.noConstructor());
        }
        if (constructors.isEmpty() || !extendable) {
            superclass = compilation.object();
            constructors = List.of(new Constructor(List.of(), List.of(), List.of(), false, List.of()));
        }

        TreeKind tree = extendable ? compilation.hierarchy.treeOf(type) : TreeKind.ANY;
        Ancestry ancestry = new Ancestry(compilation, type, types);
        Lineage lineage = new Lineage(
                ancestry.flavor(),
                tree,
                ancestry.isRoot(),
                ancestry.hasPendingBeansBase(),
                compilation.hierarchy.isOrExtends(type, "java.io.Serializable"),
                ancestry.properties());
        Members members = readMembers(lineage);
        Type ownType = types.read(type.asType());
        if (compilation.isInNamedModule(type)) {
            types.lints.add("exports");
        }
        // The lints come last, since reading any type may add to them.
        BaseClass declaration = new BaseClass(
                base.name(),
                Mirrors.is(type, Modifier.PUBLIC) || Mirrors.is(type, Modifier.PROTECTED),
                nameIsFree && base.isExtended(),
                base.isOverridable(),
                typeVariables(),
                nullMarking(),
                types.read(superclass).plain(),
                constructors,
                Set.copyOf(types.lints));
        return new Reading(
                new Owner(ownType, Site.of(Mirrors.name(type)), nameable, declaration, lineage, members),
                new ElementSurroundings(compilation, type, types));
    }

    private Members readMembers(Lineage lineage) {
        MemberReader members = new MemberReader(compilation, type, types, lineage.tree(), flaws);
        members.readAll();
        Map<String, Subject> subjects = new LinkedHashMap<>();
        members.properties.forEach(property -> subjects.putIfAbsent(property.name(), property));
        lineage.inherited().forEach(property -> subjects.putIfAbsent(property.name(), property));

        List<NameUse> named = new ArrayList<>();
        members.properties.forEach(property -> named.addAll(property.dependsOn()));
        for (Callback callback : members.callbacks) {
            named.addAll(callback.properties());
            named.addAll(callback.dependsOn());
        }
        ToolkitProperties toolkit = new ToolkitProperties(compilation, type, types);
        Map<String, ToolkitProperty> toolkitProperties = new HashMap<>();
        PathReader beyond = new PathReader(compilation, type, types);
        Map<String, DependencyPath> paths = new HashMap<>();
        for (NameUse use : named) {
            String name = use.name();
            if (!subjects.containsKey(name)
                    && toolkitProperties.computeIfAbsent(name, name.contains(".") ? beyond::attached : toolkit::find)
                            == null) {
                paths.computeIfAbsent(name, beyond::readPath);
            }
        }
        return new Members(
                List.copyOf(members.properties),
                List.copyOf(members.callbacks),
                List.copyOf(members.newDefaults),
                Collections.unmodifiableMap(subjects),
                Map.copyOf(toolkitProperties),
                Map.copyOf(paths));
    }

    private boolean passes(@Nullable Flaw flaw) {
        if (flaw != null) {
            flaws.add(flaw);
        }
        return flaw == null;
    }

    private List<TypeVariableName> typeVariables() {
        return type.getTypeParameters().stream()
                .map(variable -> types.declare(variable, this::nameableBound))
                .toList();
    }

    private TypeMirror nameableBound(TypeMirror written) {
        TypeMirror bound = compilation.hierarchy.resolve(written, type);
        String hidden = types.hiddenFromHeader(bound);
        if (hidden == null) {
            return bound;
        }
        flaws.add(Flaw.Kind.HIDDEN_BOUND.at(Site.of(Mirrors.name(type)), hidden, type.getSimpleName()));
        return compilation.object();
    }

    /** The base is outside the class, so it would otherwise miss the class's nullness default. */
    private List<AnnotationSpec> nullMarking() {
        for (TypeElement level = type; level != null; level = Mirrors.outerOf(level)) {
            for (AnnotationMirror annotation : level.getAnnotationMirrors()) {
                if (Mirrors.name(annotation).matches("org\\.jspecify\\.annotations\\.Null(Marked|Unmarked)")) {
                    return List.of(types.copy(annotation));
                }
            }
        }
        return List.of();
    }

    /** Whether Lombok adds members to the class or to one that it extends. */
    public static boolean meetsLombok(Compilation compilation, TypeElement type) {
        return compilation.findFrom(type, "lombok.Getter") != null
                && Stream.concat(
                                Stream.of(type),
                                compilation.hierarchy.above(type).stream().map(Ancestor::element))
                        .flatMap(level -> Stream.concat(Stream.of(level), level.getEnclosedElements().stream()))
                        .flatMap(element -> element.getAnnotationMirrors().stream())
                        .anyMatch(annotation -> Mirrors.name(annotation).startsWith("lombok."));
    }
}
