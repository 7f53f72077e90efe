package dev.propwright.processor.source;

import dev.propwright.processor.model.Marker;
import dev.propwright.processor.model.PropertyNames;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** What the annotations on an attributed element declare. */
final class Declared {
    private Declared() {}

    static @Nullable AnnotationMirror annotation(@Nullable Element element, Marker marker) {
        return annotation(element, marker.qualifiedName());
    }

    static @Nullable AnnotationMirror annotation(@Nullable Element element, String name) {
        for (AnnotationMirror mirror : element == null ? List.<AnnotationMirror>of() : element.getAnnotationMirrors()) {
            if (((TypeElement) mirror.getAnnotationType().asElement())
                    .getQualifiedName()
                    .contentEquals(name)) {
                return mirror;
            }
        }
        return null;
    }

    static List<String> strings(AnnotationMirror annotation, String attribute) {
        return annotation.getElementValues().entrySet().stream()
                .filter(entry -> entry.getKey().getSimpleName().contentEquals(attribute))
                .flatMap(entry ->
                        entry.getValue().getValue() instanceof List<?> all ? all.stream() : Stream.of(entry.getValue()))
                .map(value -> String.valueOf(((AnnotationValue) value).getValue()))
                .toList();
    }

    /** The class itself, and then each class above it. */
    static Stream<TypeElement> withSuperclasses(TypeElement type, Types types) {
        return Stream.iterate(type, Objects::nonNull, level -> (TypeElement) types.asElement(level.getSuperclass()));
    }

    /** The name of the property that an annotated field or computed method declares. */
    static String propertyName(Element member, AnnotationMirror marker) {
        String simple = member.getSimpleName().toString();
        return strings(marker, "name").stream()
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElseGet(() -> member instanceof ExecutableElement method
                        ? PropertyNames.fromMethod(
                                simple, method.getReturnType().getKind() == TypeKind.BOOLEAN)
                        : PropertyNames.fromField(simple, member.asType().getKind() == TypeKind.BOOLEAN));
    }
}
