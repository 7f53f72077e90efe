package dev.propwright.processor;

import dev.propwright.processor.read.AnnotatedClasses;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * The JDK's annotations that generated getters carry. {@code -Xlint:processing} warns if no processor claims them, but a
 * claim hides them from every later processor. So they are claimed only if no other processor can need them.
 */
final class BeanAnnotations {
    static final Set<String> NAMES = Set.of("java.beans.BeanProperty", "java.beans.Transient");

    private BeanAnnotations() {}

    /** Whether the round has such an annotation on a hand-written member, or has one at all and there is another processor. */
    static boolean mayBeNeeded(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        List<Element> annotatedMembers = new ArrayList<>();
        for (TypeElement annotation : annotations) {
            if (NAMES.contains(annotation.getQualifiedName().toString())) {
                annotatedMembers.addAll(round.getElementsAnnotatedWith(annotation));
            }
        }
        return !annotatedMembers.isEmpty()
                && (hasOtherProcessors() || !annotatedMembers.stream().allMatch(AnnotatedClasses::isInGeneratedBase));
    }

    private static boolean hasOtherProcessors() {
        return BeanAnnotations.class
                        .getClassLoader()
                        .resources("META-INF/services/" + Processor.class.getName())
                        .distinct()
                        .count()
                > 1;
    }
}
