package dev.propwright.it.compiler;

import static com.google.common.truth.Truth.assertThat;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the direction of dependencies. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> location.isJar() && !location.contains("javapoet"))
            .importPackages("dev.propwright");

    @ParameterizedTest
    @CsvSource({"processor, diagnostic model source read check emit", "javafx.internal, trees properties"})
    void eachFolderUsesOnlyThoseBeforeIt(String parent, String folders) {
        List<String> layers = Stream.of(folders.split(" ", -1))
                .map(folder -> "dev.propwright." + parent + "." + folder)
                .toList();
        assertThat(CLASSES.getPackage("dev.propwright." + parent).getSubpackages().stream()
                        .map(found -> found.getName())
                        .filter(name -> !name.endsWith("javapoet"))
                        .toList())
                .containsExactlyElementsIn(layers);
        for (int i = 0; i < layers.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(layers.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(layers.subList(i + 1, layers.size()).toArray(new String[0]))
                    .check(CLASSES);
        }
    }

    @Test
    void checksAndEmittersNeverTouchAnElement() {
        noClasses()
                .that()
                .resideInAnyPackage("..processor.check", "..processor.emit")
                .should()
                .dependOnClassesThat(resideInAPackage("javax.lang.model.*").and(not(simpleName("Modifier"))))
                .check(CLASSES);
    }

    @Test
    void theModelHoldsNoCompilerObjectAndTheReaderNeitherWordsNorWrites() {
        noClasses()
                .that()
                .resideInAPackage("..processor.model")
                .should()
                .dependOnClassesThat(resideInAPackage("javax.lang.model.*").and(not(simpleName("Modifier"))))
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAPackage("..processor.read")
                .and(not(simpleName("AnnotationCopier")))
                .should()
                .dependOnClassesThat(simpleName("Message").or(simpleName("CodeBlock")))
                .check(CLASSES);
    }

    @Test
    void generationNeedsNoSyntaxTrees() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..processor.source")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.sun.source..")
                .check(CLASSES);
    }

    @Test
    void onlyOneClassOfTheRuntimeLooksAtTheCallStack() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "dev.propwright", "..propwright.internal..", "..propwright.swing..", "..propwright.javafx..")
                .and(not(simpleName("CallStack")))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(StackWalker.class)
                .check(CLASSES);
    }

    @Test
    void runtime_utilities_dependOnNoOtherInternalPackage() {
        noClasses()
                .that()
                .resideInAPackage("dev.propwright.internal.util")
                .should()
                .dependOnClassesThat(
                        resideInAPackage("dev.propwright.internal..").and(not(resideInAPackage("..util"))))
                .check(CLASSES);
    }

    /** The thread's state holds the scheduler of its bindings. */
    @Test
    void runtime_engine_dependsOnNoFeature() {
        noClasses()
                .that()
                .resideInAnyPackage("..internal.engine", "..internal.metadata", "..internal.toolkit")
                .and(not(simpleName("ThreadState")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..internal.binding", "..internal.style", "..internal.serial")
                .check(CLASSES);
    }
}
