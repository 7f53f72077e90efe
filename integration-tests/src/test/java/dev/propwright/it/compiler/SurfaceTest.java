package dev.propwright.it.compiler;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.propwright.testing.Workspace;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the public API, and what the jars contain. */
class SurfaceTest {
    /** These classes may change in any version. */
    private static final String CALLED_BY_GENERATED_CODE = ".*\\.(spi\\..*|Fx(Properties|Styles|Nodes)|BeanProperties)";

    /** What is listed may never go or change. To add to it, run with {@code -Dgolden.update}. */
    @Test
    void thePublicApiIsAsListed() throws Exception {
        List<String> lines = new ArrayList<>();
        for (Path jar : Workspace.findLibraries(name -> name.matches("propwright-(?!processor|test-support).*"))) {
            Set<String> exported = ModuleFinder.of(jar).findAll().iterator().next().descriptor().exports().stream()
                    .filter(export -> !export.isQualified())
                    .map(ModuleDescriptor.Exports::source)
                    .collect(Collectors.toSet());
            try (JarFile file = new JarFile(jar.toFile())) {
                for (String entry : file.stream()
                        .map(found -> found.getName())
                        .filter(name -> name.matches("[^-]*\\.class"))
                        .toList()) {
                    Class<?> type = Class.forName(
                            entry.replace(".class", "").replace('/', '.'),
                            false,
                            getClass().getClassLoader());
                    if (exported.contains(type.getPackageName())
                            && Modifier.isPublic(type.getModifiers())
                            && !type.getName().matches(CALLED_BY_GENERATED_CODE)) {
                        describe(type, lines);
                    }
                }
            }
        }
        String listed = lines.stream()
                .map(line -> line.replaceAll("java\\.(lang|util)(\\.[a-z]+)*\\.", ""))
                .sorted()
                .collect(Collectors.joining("\n", "", "\n"));
        Path pinned = Path.of("src/test/resources/golden/api.txt");
        assertWithMessage("Programs depend on each line of api.txt, so no update may drop or change one")
                .that(listed.lines().toList())
                .containsAtLeastElementsIn(Files.readAllLines(pinned));
        if (System.getProperty("golden.update") != null) {
            Files.writeString(pinned, listed);
        }
        assertThat(listed).isEqualTo(Files.readString(pinned));
    }

    private static void describe(Class<?> type, List<String> lines) {
        lines.add(type.getName());
        Stream.of(type.getDeclaredMethods(), type.getDeclaredConstructors(), type.getDeclaredFields())
                .<Member>flatMap(Stream::of)
                .filter(member ->
                        !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                .map(member -> member instanceof Field field
                        ? field.toGenericString()
                        : ((java.lang.reflect.Executable) member).toGenericString())
                .forEach(member -> lines.add(type.getName() + ": " + member.replace(type.getName() + ".", "")));
    }

    @Test
    void theProcessorJarHoldsOnlyItsOwnPackagesAndANotice() throws IOException {
        try (JarFile jar = new JarFile(Workspace.getProcessorJar().toFile())) {
            assertThat(jar.stream()
                            .map(entry -> entry.getName())
                            .filter(name -> name.endsWith(".class") && !name.startsWith("dev/propwright/processor/"))
                            .toList())
                    .isEmpty();
            assertThat(new String(
                            jar.getInputStream(jar.getEntry("META-INF/NOTICE")).readAllBytes(), UTF_8))
                    .contains("JavaPoet");
        }
    }
}
