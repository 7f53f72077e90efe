package dev.propwright.processor;

import static java.util.Objects.requireNonNull;

import com.google.auto.service.AutoService;
import dev.propwright.processor.model.Marker;
import dev.propwright.processor.read.AnnotatedClasses;
import dev.propwright.processor.read.DependencyResolver;
import dev.propwright.processor.source.SourceTrees;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Generates a base for each class with Propwright annotations. Compilers find it by themselves. */
@AutoService(Processor.class)
public final class PropwrightProcessor extends AbstractProcessor {
    private @Nullable BaseFiles files;
    private @Nullable DependencyResolver dependencies;
    private @Nullable Generation generation;

    /** For the compiler. */
    public PropwrightProcessor() {}

    @Override
    public synchronized void init(ProcessingEnvironment environment) {
        super.init(environment);
        files = new BaseFiles(environment.getFiler());
        dependencies = new DependencyResolver(environment);
        SourceTrees.of(environment).installChecks(dependencies);
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    /** Those that bases carry are claimed too, or {@code -Xlint:processing} would warn of them. */
    @Override
    public Set<String> getSupportedAnnotationTypes() {
        Set<String> names = new TreeSet<>(Set.of(Marker.GENERATED_BASE, Marker.GENERATED_CODE));
        names.addAll(BeanAnnotations.NAMES);
        for (Marker marker : Marker.values()) {
            names.add(marker.qualifiedName());
        }
        return names;
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed ones are a warning under -Xlint:processing.
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        Generation running = generation != null
                ? generation
                : new Generation(processingEnv, requireNonNull(files), requireNonNull(dependencies));
        // Eclipse uses one instance for several passes.
        generation = round.processingOver() ? null : running;
        running.round(AnnotatedClasses.in(annotations, round, SourceTrees.of(processingEnv)), round);
        return !BeanAnnotations.mayBeNeeded(annotations, round);
    }
}
