package dev.propwright.processor.read;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import dev.propwright.processor.diagnostic.Site;
import dev.propwright.processor.model.Marker;
import dev.propwright.processor.source.SourceTrees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** The compiler's services for one round, with what is worth working out only once in it. */
public final class Compilation {
    final Elements elements;
    final Types types;
    final SourceTrees trees;
    final Hierarchy hierarchy;

    private final Set<String> pending;
    private final boolean lenient;
    private final Map<String, Optional<TypeElement>> visible = new HashMap<>();
    private final Map<TypeElement, Map<String, List<Element>>> members = new HashMap<>();

    /**
     * Starts a round.
     *
     * @param pending the annotated classes whose bases do not exist yet, or may be stale
     * @param lenient whether to pass over names that cannot be resolved, so that a stand-in can be written
     */
    public Compilation(ProcessingEnvironment environment, Set<String> pending, boolean lenient) {
        this.lenient = lenient;
        this.elements = environment.getElementUtils();
        this.types = environment.getTypeUtils();
        this.trees = SourceTrees.of(environment);
        this.pending = pending;
        this.hierarchy = new Hierarchy(this);
    }

    public @Nullable TypeElement find(String name) {
        return elements.getTypeElement(name);
    }

    /** A class as the module of the given one sees it. */
    @Nullable
    TypeElement findFrom(TypeElement viewer, String name) {
        ModuleElement module = elements.getModuleOf(viewer);
        boolean named = module != null && !module.isUnnamed();
        return visible.computeIfAbsent(
                        named ? requireNonNull(module).getQualifiedName() + "/" + name : name,
                        key -> Optional.ofNullable(
                                named ? elements.getTypeElement(module, name) : elements.getTypeElement(name)))
                .orElse(null);
    }

    boolean isInNamedModule(TypeElement type) {
        ModuleElement module = elements.getModuleOf(type);
        return module != null && !module.isUnnamed();
    }

    DeclaredType object() {
        return (DeclaredType) requireNonNull(find("java.lang.Object")).asType();
    }

    /** What stands for a type that nobody knows, if anything may. */
    DeclaredType unknownType(String name) {
        if (!lenient) {
            throw UnresolvedException.ofType(name);
        }
        return object();
    }

    @Nullable
    Attributes attributes(Element element, Marker marker) {
        Attributes attributes = Attributes.of(element, marker);
        return attributes != null && lenient ? attributes.withoutUnresolved() : attributes;
    }

    /** Whether a class that is waiting for its base would get one of this name. */
    boolean isPendingBase(ClassName name) {
        return pending.stream()
                .map(this::find)
                .anyMatch(type ->
                        type != null && BaseDeclaration.of(this, type).name().equals(name));
    }

    boolean isPending(TypeElement type) {
        return pending.contains(Mirrors.name(type));
    }

    /** A class's own members, by simple name. */
    Map<String, List<Element>> membersOf(TypeElement type) {
        return members.computeIfAbsent(type, key -> {
            Map<String, List<Element>> byName = new HashMap<>();
            for (Element member : type.getEnclosedElements()) {
                byName.computeIfAbsent(Mirrors.simpleName(member), name -> new ArrayList<>(1))
                        .add(member);
            }
            return byName;
        });
    }

    List<Element> membersNamed(TypeElement type, String name) {
        return membersOf(type).getOrDefault(name, List.of());
    }

    Site siteOf(Element member) {
        TypeElement type = requireNonNull(Mirrors.outerOf(member));
        String name = Mirrors.simpleName(member);
        return Site.of(Mirrors.name(type))
                .member(name, Math.max(0, membersNamed(type, name).indexOf(member)));
    }
}
