package dev.propwright.processor.diagnostic;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Finds a problem's place again and hands it to the compiler. */
public final class Reporter {
    private final ProcessingEnvironment environment;

    public Reporter(ProcessingEnvironment environment) {
        this.environment = environment;
    }

    public static boolean suppressesWarnings(Element element) {
        SuppressWarnings suppressed = element.getAnnotation(SuppressWarnings.class);
        return suppressed != null
                && Stream.of(suppressed.value())
                        .anyMatch(key -> key.equals("all")
                                || key.toLowerCase(Locale.ROOT).startsWith("propwright"));
    }

    public void report(Problem problem) {
        Site site = problem.site();
        Messager messager = environment.getMessager();
        TypeElement type = environment.getElementUtils().getTypeElement(site.type());
        if (type == null) {
            messager.printMessage(Diagnostic.Kind.ERROR, problem.text());
            return;
        }
        Element element = type.getEnclosedElements().stream()
                .filter(member -> member.getSimpleName().toString().equals(site.member()))
                .<Element>map(member -> member)
                .skip(site.overload())
                .findFirst()
                .orElse(type);
        if (!problem.isError()) {
            if (Stream.iterate(element, Objects::nonNull, Element::getEnclosingElement)
                    .noneMatch(Reporter::suppressesWarnings)) {
                messager.printMessage(Diagnostic.Kind.WARNING, problem.text(), element);
            }
            return;
        }
        for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
            if (((TypeElement) annotation.getAnnotationType().asElement())
                    .getQualifiedName()
                    .toString()
                    .equals(site.annotation())) {
                AnnotationValue value = valueAt(site, annotation);
                if (value != null || site.attribute() == null) {
                    messager.printMessage(Diagnostic.Kind.ERROR, problem.text(), element, annotation, value);
                    return;
                }
            }
        }
        messager.printMessage(Diagnostic.Kind.ERROR, problem.text(), element);
    }

    private static @Nullable AnnotationValue valueAt(Site site, AnnotationMirror annotation) {
        for (var entry : annotation.getElementValues().entrySet()) {
            if (entry.getKey().getSimpleName().toString().equals(site.attribute())) {
                boolean oneOfSeveral =
                        site.index() >= 0 && entry.getValue().getValue() instanceof List<?> all && all.size() > 1;
                return oneOfSeveral
                        ? (AnnotationValue) ((List<?>) entry.getValue().getValue()).get(site.index())
                        : entry.getValue();
            }
        }
        return null;
    }
}
