package dev.propwright.processor.read;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.AnnotationSpec;
import dev.propwright.processor.model.Decoration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Finds the Javadoc, deprecation and nullness that a member passes to its accessors. */
final class DecorationReader {
    private static final Set<String> NON_NULL = Set.of("NonNull", "NotNull", "Nonnull");
    private static final Set<String> NULLABLE = Set.of("Nullable", "CheckForNull");

    private DecorationReader() {}

    /**
     * Reads them.
     *
     * @param name the property's
     */
    static Decoration read(
            Compilation compilation, TypeReader types, Element member, String name, @Nullable String defaultValue) {
        TypeMirror type = member instanceof ExecutableElement method ? method.getReturnType() : member.asType();
        Set<String> onType = new HashSet<>();
        boolean nonNull = false;
        for (AnnotationMirror annotation : type.getAnnotationMirrors()) {
            onType.add(Mirrors.name(annotation));
            nonNull |= forbidsNull(annotation);
        }
        AnnotationSpec deprecation = null;
        List<AnnotationSpec> onGetter = new ArrayList<>();
        List<AnnotationSpec> onParameter = new ArrayList<>();
        for (AnnotationMirror annotation : member.getAnnotationMirrors()) {
            nonNull |= forbidsNull(annotation);
            // Jackson pairs a field with its accessors by name.
            boolean unpaired = member.getKind() != ElementKind.FIELD
                    || !member.getSimpleName().contentEquals(name);
            if (unpaired && isJackson(annotation) && allows(annotation, "METHOD", true) && types.canCopy(annotation)) {
                onGetter.add(types.copy(annotation));
            }
            if (Mirrors.name(annotation).equals("java.lang.Deprecated")) {
                deprecation = types.copy(annotation);
            }

            // One that is also a type annotation comes along with the type.
            if (isNullness(annotation)
                    && types.canCopy(annotation)
                    && !onType.contains(Mirrors.name(annotation))
                    && !allows(annotation, "TYPE_USE", false)) {
                if (allows(annotation, "METHOD", true)) {
                    onGetter.add(types.copy(annotation));
                }
                if (allows(annotation, "PARAMETER", true)) {
                    onParameter.add(types.copy(annotation));
                }
            }
        }
        if (deprecation == null && compilation.elements.isDeprecated(member)) {
            deprecation = AnnotationSpec.builder(
                            types.className(requireNonNull(compilation.find("java.lang.Deprecated"))))
                    .build();
        }
        DocComment doc = DocComment.of(compilation, member);
        return new Decoration(
                doc.description(),
                doc.summary(),
                doc.tags(),
                doc.markdown(),
                deprecation,
                onGetter,
                onParameter,
                nonNull && !type.getKind().isPrimitive(),
                Stream.concat(type.getAnnotationMirrors().stream(), member.getAnnotationMirrors().stream())
                        .anyMatch(annotation -> NULLABLE.contains(simpleName(annotation))),
                defaultValue);
    }

    static boolean isConstraint(AnnotationMirror annotation) {
        return isMarked(annotation, name -> name.endsWith(".validation.Constraint"))
                || (annotation.getAnnotationType().asElement().getEnclosingElement() instanceof TypeElement repeated
                        && repeated.getAnnotationMirrors().stream()
                                .anyMatch(marker -> Mirrors.name(marker).endsWith(".validation.Constraint")));
    }

    /** One that a declaration can have too is the field's own, and would land on the accessor as a declaration's. */
    static boolean goesWithType(AnnotationMirror annotation) {
        return isNullness(annotation)
                || Stream.of("FIELD", "METHOD", "PARAMETER").noneMatch(place -> allows(annotation, place, true));
    }

    static boolean isNullness(AnnotationMirror annotation) {
        return NON_NULL.contains(simpleName(annotation)) || NULLABLE.contains(simpleName(annotation));
    }

    private static boolean forbidsNull(AnnotationMirror annotation) {
        return NON_NULL.contains(simpleName(annotation)) && !isConditional(annotation) && !isConstraint(annotation);
    }

    private static boolean isJackson(AnnotationMirror annotation) {
        return Mirrors.name(annotation).matches("(com\\.fasterxml|tools)\\.jackson\\..*")
                || isMarked(annotation, name -> name.startsWith("com.fasterxml.jackson.annotation.JacksonAnnotation"));
    }

    private static boolean isMarked(AnnotationMirror annotation, Predicate<String> marker) {
        return annotation.getAnnotationType().asElement().getAnnotationMirrors().stream()
                .map(Mirrors::name)
                .anyMatch(marker);
    }

    /** JSR 305 spells "nullable" as {@code @Nonnull(when = MAYBE)}. */
    private static boolean isConditional(AnnotationMirror annotation) {
        return annotation.getElementValues().entrySet().stream()
                .anyMatch(entry -> entry.getKey().getSimpleName().contentEquals("when")
                        && entry.getValue().getValue() instanceof VariableElement when
                        && !when.getSimpleName().contentEquals("ALWAYS"));
    }

    private static boolean allows(AnnotationMirror annotation, String place, boolean withoutTarget) {
        Attributes target = Attributes.of(annotation.getAnnotationType().asElement(), "java.lang.annotation.Target");
        return target == null ? withoutTarget : target.constants("value").contains(place);
    }

    private static String simpleName(AnnotationMirror annotation) {
        return Mirrors.simpleName(annotation.getAnnotationType().asElement());
    }
}
