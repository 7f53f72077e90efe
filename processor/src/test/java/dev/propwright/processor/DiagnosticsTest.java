package dev.propwright.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.propwright.testing.Workspace;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each mistake gives one message, on the user's line, with no other error from either compiler. */
class DiagnosticsTest {
    private static final Pattern EXPECTED = Pattern.compile("// (\\w+) (.*)");

    @TempDir
    Path directory;

    static Stream<Arguments> mistakes() throws IOException {
        return Workspace.readCases("mistakes.txt");
    }

    @ParameterizedTest(name = "{0} on {1}")
    @MethodSource("mistakes")
    void compile_withMistake_reportsOneError(String name, Workspace.Compiler compiler, String source)
            throws IOException {
        Matcher expected = EXPECTED.matcher(source);
        assertThat(expected.find()).isTrue();
        long line = source.substring(0, expected.start()).lines().count();
        if (compiler == Workspace.Compiler.JAVAC) {
            String words = Stream.of(expected.group(2).split(" ", -1))
                    .map(word -> "(?=.*" + Pattern.quote(word) + ")")
                    .collect(Collectors.joining());
            assertOneError(
                    Compiler.javac(), source, (int) line, "^" + words + "\\[Propwright" + expected.group(1) + "]");
            return;
        }
        Workspace.Result result = new Workspace(directory).add("p.A", source).compile(compiler);
        String output = result.output();

        assertWithMessage(output).that(result.succeeded()).isFalse();
        assertWithMessage(output).that(result.errorCount()).isEqualTo(1);
        assertThat(output).contains("A.java (at line " + line + ")");
        String message = output.lines()
                .filter(text -> text.contains("[Propwright"))
                .findFirst()
                .orElse(output);
        assertThat(message).contains("[Propwright" + expected.group(1) + "]");
        for (String word : expected.group(2).split(" ", -1)) {
            assertThat(message).contains(word);
        }
    }

    private static Compilation compile(Compiler compiler, JavaFileObject... sources) {
        return compiler.withProcessors(new PropwrightProcessor()).compile(sources);
    }

    private static JavaFileObject source(String name, String body) {
        return JavaFileObjects.forSourceString("p." + name, "package p; " + Workspace.IMPORTS + body);
    }

    private static void assertOneError(Compiler compiler, String body, int line, String pattern) {
        JavaFileObject source = source("A", body);
        Compilation compilation = compile(compiler, source);
        assertThat(compilation).hadErrorCount(1);
        assertThat(compilation).hadErrorContainingMatch(pattern).inFile(source).onLine(line);
    }

    @Test
    void compile_withUnknownName_suggestsOwnPropertiesFirst() {
        String body = """
                @DependencyObject(extending = JSlider.class) class A extends ABase { @DependencyProperty int limit;
                @OnChanged("%s") void m() {} }""";

        assertOneError(Compiler.javac(), body.formatted("preferred"), 2, "Write one of: limit\\.$");
        assertOneError(Compiler.javac(), body.formatted("maximun"), 2, "Write one of: limit\\. Or .*\"maximum\"");
    }

    @Test
    void compile_withSeveralMistakes_reportsAllAndGeneratesOtherBases() throws IOException {
        Workspace workspace = new Workspace(directory)
                .add(
                        "p.A",
                        "class A extends ABase { @DependencyProperty final int x = 1;\n@OnChanged(\"y\") void m() {}\n@Css(\"-z\") int z; }")
                .add("p.B", "class B extends BBase { @DependencyProperty int x; }");
        assertThat(workspace.compile(Workspace.Compiler.JAVAC).errorCount()).isEqualTo(3);
        assertThat(workspace.generated("p.BBase")).contains("Metadata.X.beginChange(this, xSlot, oldValue, x)");
    }

    @Test
    void compile_withoutToolkitJar_namesTheJar() {
        List<File> classPath =
                Workspace.findLibraries(name -> name.matches("propwright-(annotations|runtime).*")).stream()
                        .map(Path::toFile)
                        .toList();
        assertOneError(
                Compiler.javac().withClasspath(classPath),
                "@DependencyObject(extending = JPanel.class) class A extends ABase { @DependencyProperty(inherits = true) int v; }",
                1,
                "PropwrightMissingDependency.*propwright-swing");
    }

    @Test
    void compile_withUnresolvedType_reportsOnTheField() {
        assertOneError(
                Compiler.javac(),
                "class A extends ABase {\n@DependencyProperty Missing x; }",
                2,
                "(?s)cannot find symbol.*Missing");
    }

    @Test
    void compile_withMemberThatEcjOmits_reportsIt() throws IOException {
        Workspace workspace = new Workspace(directory)
                .add("p.Top", "class Top { enum Side {} }")
                .add(
                        "p.A",
                        "@DependencyObject(extending = Top.class) class A extends ABase { @DependencyProperty A.Side side; }");
        assertThat(workspace.compile(Workspace.Compiler.ECJ).output())
                .containsMatch("PropwrightUnresolved.*a type in side");
        workspace.compile(Workspace.Compiler.JAVAC).assertClean();
        assertThat(workspace.generated("p.ABase")).contains("getSide");
    }

    @Test
    void compile_withTooManyProperties_statesTheLimit() {
        String fields = IntStream.range(0, 1501)
                .mapToObj(i -> "@DependencyProperty int p" + i + ";\n")
                .collect(Collectors.joining());
        assertOneError(Compiler.javac(), "class A extends ABase {" + fields + "}", 1, "PropwrightTooLarge.*1501.*1500");
    }

    @Test
    void compile_withFieldWriteOutsideInitializer_fails() throws IOException {
        String source = """
                class A extends ABase {
                    @DependencyProperty int x = 1;
                    @DependencyProperty(name = "shown") boolean isOn;
                    int plain = (x = 2);
                    { x = 3; }
                    A() {
                        x++;
                        Runnable later = () -> x = 4; // setX
                    }
                    void m(A other) {
                        other.x += 1; // setX
                        (this.x)--; // setX
                        new Object() { { isOn = true; } }; // setShown
                        plain = x;
                    }
                    @SuppressWarnings("propwright") void quiet() { x = 5; }
                }
                class B { B(A a) { a.x = 6; } } // setX
                """;
        Workspace.Result result = new Workspace(directory).add("p.A", source).compile(Workspace.Compiler.JAVAC);
        assertThat(result.succeeded()).isFalse();
        assertThat(Pattern.compile("A.java:(\\d+): error: \\[PropwrightFieldWrite].*Call (\\w+)")
                        .matcher(result.output())
                        .results()
                        .map(found -> found.group(1) + " " + found.group(2))
                        .toList())
                .containsExactly("8 setX", "11 setX", "12 setX", "13 setShown", "18 setX");
    }

    @Test
    void manual_diagnosticsPage_listsExactlyTheTags() throws IOException {
        List<String> documented = Pattern.compile("(?m)^\\| `(Propwright\\w+)`")
                .matcher(Files.readString(Workspace.PROJECT.resolve("docs/diagnostics.md")))
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(documented)
                .isEqualTo(Stream.of(dev.propwright.processor.diagnostic.Message.values())
                        .map(message -> message.tag())
                        .toList());
    }
}
