package dev.propwright.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static java.util.stream.Collectors.joining;

import com.google.common.truth.Truth;
import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.propwright.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pins the generated text. After a deliberate change, run with {@code -Dgolden.update} and read the difference. */
class GoldenTest {
    private static final Path GOLDEN = Path.of("src/test/resources/golden");

    @Test
    void base_perProperty_hasAtMost25LinesOfCode() throws IOException {
        Truth.assertThat(countLinesOfCode(2)).isAtMost(120);
        Truth.assertThat(countLinesOfCode(10) - countLinesOfCode(2)).isAtMost(8 * 25);
    }

    private static long countLinesOfCode(int properties) throws IOException {
        String fields = IntStream.range(0, properties)
                .mapToObj(i -> "@DependencyProperty(affects = RENDER) private double p" + i + ";")
                .collect(joining());
        return Compiler.javac()
                .withProcessors(new PropwrightProcessor())
                .compile(JavaFileObjects.forSourceString(
                        "A",
                        Workspace.IMPORTS
                                + "@DependencyObject(extending = JComponent.class) public class A extends ABase {"
                                + fields + "}"))
                .generatedSourceFile("ABase")
                .orElseThrow()
                .getCharContent(false)
                .toString()
                .lines()
                .filter(line -> !line.strip().matches("|(import |package |/|\\*).*"))
                .count();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Gauge", "Picker", "Rating"})
    void generate_sampleClass_matchesGoldenFile(String name) throws IOException {
        Compilation compilation = Compiler.javac()
                .withProcessors(new PropwrightProcessor())
                .withOptions("-Xlint:all,-processing,-classfile", "-Werror")
                .compile(JavaFileObjects.forSourceString(
                        "demo." + name, Files.readString(GOLDEN.resolve(name + ".java"))));
        assertThat(compilation).succeededWithoutWarnings();
        Path pinned = GOLDEN.resolve(name + "Base.java");
        if (System.getProperty("golden.update") != null) {
            Files.writeString(
                    pinned,
                    compilation
                            .generatedSourceFile("demo." + name + "Base")
                            .orElseThrow()
                            .getCharContent(false));
        }
        assertThat(compilation)
                .generatedSourceFile("demo." + name + "Base")
                .contentsAsUtf8String()
                .isEqualTo(Files.readString(pinned));
    }
}
