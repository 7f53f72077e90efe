package dev.propwright.processor.read;

import dev.propwright.processor.diagnostic.Site;
import dev.propwright.processor.model.Affects;
import dev.propwright.processor.model.Marker;
import dev.propwright.processor.model.NameUse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The values written in one annotation. Those left out take the defaults that the caller gives. */
final class Attributes {
    private final Map<String, Object> values = new HashMap<>();
    private final String annotation;
    private boolean skipsUnresolved;

    private Attributes(AnnotationMirror mirror) {
        annotation = Mirrors.simpleName(mirror.getAnnotationType().asElement());
        mirror.getElementValues().forEach((key, value) -> values.put(Mirrors.simpleName(key), value.getValue()));
    }

    static @Nullable Attributes of(Element element, Marker marker) {
        return of(element, marker.qualifiedName());
    }

    static @Nullable Attributes of(Element element, String annotation) {
        for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
            if (Mirrors.name(mirror).equals(annotation)) {
                return new Attributes(mirror);
            }
        }
        return null;
    }

    Attributes withoutUnresolved() {
        skipsUnresolved = true;
        return this;
    }

    String string(String name) {
        return first(all(name, String.class), "");
    }

    List<String> strings(String name) {
        return all(name, String.class);
    }

    boolean flag(String name, boolean otherwise) {
        return first(all(name, Boolean.class), otherwise);
    }

    String constant(String name, String otherwise) {
        return first(constants(name), otherwise);
    }

    List<String> constants(String name) {
        return all(name, VariableElement.class).stream()
                .map(Mirrors::simpleName)
                .toList();
    }

    Set<Affects> affects() {
        Set<Affects> flags = EnumSet.noneOf(Affects.class);
        constants("affects").forEach(flag -> flags.add(Affects.valueOf(flag)));
        return Collections.unmodifiableSet(flags);
    }

    @Nullable
    TypeMirror type(String name) {
        List<TypeMirror> types = types(name);
        return types.isEmpty() ? null : types.get(0);
    }

    List<TypeMirror> types(String name) {
        return all(name, TypeMirror.class);
    }

    /** Each name once, with its place. */
    List<NameUse> names(String attribute, Site annotationSite) {
        List<String> names = strings(attribute);
        Map<String, NameUse> uses = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            uses.putIfAbsent(
                    names.get(i),
                    new NameUse(
                            names.get(i), annotationSite.attribute(attribute).index(i)));
        }
        return List.copyOf(uses.values());
    }

    private <T> List<T> all(String name, Class<T> kind) {
        if (!values.containsKey(name)) {
            return List.of();
        }
        List<T> found = new ArrayList<>();
        Object value = values.get(name);
        for (Object item : value instanceof List<?> list ? list : Collections.singletonList(value)) {
            Object plain = item instanceof AnnotationValue wrapped ? wrapped.getValue() : item;
            // Both compilers stand this string in for a value that they cannot resolve.
            if (!kind.isInstance(plain)
                    || Objects.equals(plain, "<error>")
                    || (plain instanceof TypeMirror type && Mirrors.isUnknown(type))) {
                if (skipsUnresolved) {
                    continue;
                }
                // A string or a flag may be a constant that the class inherits through its base.
                boolean mayBeInherited = kind == String.class || kind == Boolean.class;
                throw new UnresolvedException("the " + name + " of @" + annotation, null, !mayBeInherited);
            }
            found.add(kind.cast(plain));
        }
        return found;
    }

    private static <T> T first(List<T> found, T otherwise) {
        return found.isEmpty() ? otherwise : found.get(0);
    }
}
