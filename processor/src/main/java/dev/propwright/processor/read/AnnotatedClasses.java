package dev.propwright.processor.read;

import static java.util.Objects.requireNonNull;

import dev.propwright.processor.model.Marker;
import dev.propwright.processor.source.SourceTrees;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/** Finds the classes that need a base. */
public final class AnnotatedClasses {
    private AnnotatedClasses() {}

    /** Their qualified names, sorted so that every compiler takes them in the same order. */
    public static Set<String> in(Set<? extends TypeElement> annotations, RoundEnvironment round, SourceTrees trees) {
        Set<String> names = new TreeSet<>();
        if (annotations.stream().anyMatch(annotation -> Mirrors.name(annotation).startsWith(Marker.PACKAGE))) {
            ElementFilter.typesIn(round.getRootElements()).forEach(type -> collect(type, trees, names));
        }
        return names;
    }

    /**
     * Whether a class comes from its class file, and has its base. An incremental build hands such classes to all
     * processors again, but a class file lacks the Javadoc and annotations that the base was made from.
     */
    private static boolean isAlreadyBuilt(TypeElement type, SourceTrees trees) {
        return trees.isFromClassFile(type)
                && type.getSuperclass().getKind() == TypeKind.DECLARED
                && Attributes.of(Mirrors.element(type.getSuperclass()), Marker.GENERATED_BASE) != null;
    }

    /** The names of a class's annotated fields and methods. */
    public static Set<String> markedMembers(TypeElement type) {
        return type.getEnclosedElements().stream()
                .filter(member -> !(member instanceof TypeElement) && isMarked(member))
                .map(Mirrors::simpleName)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static void collect(TypeElement type, SourceTrees trees, Set<String> names) {
        boolean marked = isMarked(type);
        for (Element member : type.getEnclosedElements()) {
            if (member instanceof TypeElement nested) {
                collect(nested, trees, names);
            } else {
                marked = marked || isMarked(member);
            }
        }
        if (marked && !isAlreadyBuilt(type, trees)) {
            names.add(Mirrors.name(type));
        }
    }

    private static boolean isMarked(Element element) {
        return element.getAnnotationMirrors().stream()
                .anyMatch(mirror -> Mirrors.name(mirror).startsWith(Marker.PACKAGE + "."));
    }

    public static boolean isInGeneratedBase(Element member) {
        return Attributes.of(requireNonNull(member.getEnclosingElement()), Marker.GENERATED_BASE) != null;
    }
}
