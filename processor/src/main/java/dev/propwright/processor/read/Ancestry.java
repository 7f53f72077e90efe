package dev.propwright.processor.read;

import dev.propwright.processor.model.Flavor;
import dev.propwright.processor.model.InheritedProperty;
import dev.propwright.processor.model.Kind;
import dev.propwright.processor.model.Marker;
import dev.propwright.processor.model.PropertyNames;
import dev.propwright.processor.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** What a class takes over from Propwright superclasses, whether they are in this compilation or already compiled. */
final class Ancestry {
    private final Compilation compilation;
    private final TypeElement type;
    private final TypeReader types;

    Ancestry(Compilation compilation, TypeElement type, TypeReader types) {
        this.compilation = compilation;
        this.type = type;
        this.types = types;
    }

    boolean isRoot() {
        return superclasses().stream()
                .map(Ancestor::element)
                .noneMatch(
                        above -> compilation.isPending(above) || Attributes.of(above, Marker.GENERATED_BASE) != null);
    }

    boolean hasPendingBeansBase() {
        return superclasses().stream()
                .map(Ancestor::element)
                .anyMatch(above -> compilation.isPending(above)
                        && BaseDeclaration.of(compilation, above).flavor() == Flavor.BEANS);
    }

    Flavor flavor() {
        Flavor chosen = BaseDeclaration.of(compilation, type).flavor();
        if (chosen != null) {
            return chosen;
        }
        Flavor ofToolkit = Flavor.ofToolkit(name -> compilation.hierarchy.isOrExtends(type, name));
        if (ofToolkit != null) {
            return ofToolkit;
        }
        for (Ancestor ancestor : superclasses()) {
            Attributes generated = Attributes.of(ancestor.element(), Marker.GENERATED_BASE);
            Flavor inherited = compilation.isPending(ancestor.element())
                    ? BaseDeclaration.of(compilation, ancestor.element()).flavor()
                    : generated == null ? null : flavorOf(generated);
            if (inherited != null) {
                return inherited;
            }
        }
        return Flavor.PLAIN;
    }

    /** The base of a class with errors may have no flavor. */
    private static Flavor flavorOf(Attributes generated) {
        String name = generated.string("flavorName");
        return Flavor.valueOf(name.isEmpty() ? "PLAIN" : name);
    }

    /** Nearest superclass first. */
    List<InheritedProperty> properties() {
        List<InheritedProperty> found = new ArrayList<>();
        TypeElement below = type;
        for (Ancestor ancestor : superclasses()) {
            Attributes generated = Attributes.of(ancestor.element(), Marker.GENERATED_BASE);
            if (compilation.isPending(ancestor.element())) {
                addFromSource(ancestor, found);
            } else if (generated != null) {
                addFromBase(ancestor, below, generated.strings("properties"), Kind.FIELD, found);
                addFromBase(ancestor, below, generated.strings("computed"), Kind.COMPUTED, found);
                addFromBase(ancestor, below, generated.strings("attached"), Kind.ATTACHED, found);
            }
            below = ancestor.element();
        }
        return List.copyOf(found);
    }

    private void addFromSource(Ancestor ancestor, List<InheritedProperty> found) {
        for (Element member : ancestor.element().getEnclosedElements()) {
            for (Kind kind : Kind.values()) {
                Attributes attributes = compilation.attributes(member, MemberReader.markerOf(kind));
                if (attributes != null && MemberReader.inheritedComputation(compilation, member) == null) {
                    TypeMirror declared = compilation.hierarchy.typeOf(member);
                    found.add(new InheritedProperty(
                            MemberReader.nameOf(member, attributes, declared),
                            kind,
                            seen(ancestor, declared),
                            Mirrors.simpleName(ancestor.element())));
                }
            }
        }
    }

    /** Only public members are asked: a compiled class's private ones may have been stripped. */
    private void addFromBase(
            Ancestor base, TypeElement owner, List<String> names, Kind kind, List<InheritedProperty> found) {
        for (String name : names) {
            Stream.of(true, false)
                    .flatMap(isBoolean -> ElementFilter.methodsIn(
                            compilation.membersNamed(base.element(), PropertyNames.getter(name, isBoolean)))
                            .stream())
                    .findFirst()
                    .ifPresent(getter -> found.add(new InheritedProperty(
                            name, kind, seen(base, getter.getReturnType()), Mirrors.simpleName(owner))));
        }
    }

    /** Most inherited properties are never named by the subclass, so their types must not add to its lints. */
    private Type seen(Ancestor ancestor, TypeMirror declared) {
        Set<String> before = Set.copyOf(types.lints);
        Type seen = types.read(ancestor.specialise(declared, compilation.types));
        types.lints.retainAll(before);
        return seen;
    }

    private List<Ancestor> superclasses() {
        return compilation.hierarchy.above(type).stream()
                .filter(Ancestor::isClass)
                .toList();
    }
}
