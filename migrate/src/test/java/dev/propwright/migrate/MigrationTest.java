package dev.propwright.migrate;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.propwright.testing.Workspace;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The migration tool, through its jar. Run with {@code -Dgolden.update} to pin a new result, and read it. */
class MigrationTest {
    private static final Path SAMPLES = Path.of("src/test/resources/migration");

    @TempDir
    Path directory;

    private Workspace workspace;

    @BeforeEach
    void createWorkspace() throws IOException {
        workspace = new Workspace(directory);
    }

    private void copySamples() throws IOException {
        for (Path file : Workspace.listFiles(SAMPLES.resolve("before"), ".java")) {
            workspace.write("src/demo/" + file.getFileName(), Files.readAllBytes(file));
        }
    }

    private static String sample(String name) throws IOException {
        return Files.readString(SAMPLES.resolve(name));
    }

    private Map<Path, String> sources() throws IOException {
        Map<Path, String> sources = new TreeMap<>();
        for (Path file : Workspace.listFiles(directory.resolve("src"), "")) {
            sources.put(file, Files.readString(file, ISO_8859_1));
        }
        return sources;
    }

    private static void assertPinned(String name, String text) throws IOException {
        if (System.getProperty("golden.update") != null) {
            Files.writeString(SAMPLES.resolve(name), text);
        }
        assertThat(text).isEqualTo(sample(name));
    }

    @Test
    void migrate_samples_matchesGoldenFilesAndKeepsBehavior() throws Exception {
        copySamples();
        workspace.compile(Workspace.Compiler.JAVAC).assertSucceeded();
        Path original = Files.move(workspace.classes, directory.resolve("original"));
        Files.createDirectories(workspace.classes);

        assertPinned(
                "report.txt",
                MigrationRun.run(workspace, "--write", "src")
                                .output()
                                .replace(System.getProperty("propwright.version"), "VERSION")
                        + "\n");
        Map<Path, String> once = sources();
        for (Map.Entry<Path, String> file : once.entrySet()) {
            if (!file.getValue().equals(sample("before/" + file.getKey().getFileName()))) {
                assertPinned("after/" + file.getKey().getFileName(), file.getValue());
            }
        }
        MigrationRun.run(workspace, "--write", "src").assertSucceeded();
        assertThat(sources()).isEqualTo(once);

        workspace.compile(Workspace.Compiler.JAVAC).assertSucceeded();
        List<String> classes = MigrationRun.migratedClasses(workspace);
        Map<String, String> before = MigrationRun.facts(workspace, original, classes);
        assertThat(before.get("demo.Shelf write setOpen[boolean]")).contains("openProperty false>true");
        assertThat(MigrationRun.differences(before, MigrationRun.facts(workspace, workspace.classes, classes)))
                .isEmpty();
    }

    /** Each class in the sample goes wrong in silence if the tool misjudges it. A comment says what must stay, and why. */
    @Test
    void migrate_pitfalls_leavesWhatWouldChangeBehavior() throws Exception {
        String source = sample("Pitfalls.java");
        workspace.write("src/demo/Pitfalls.java", source.getBytes(UTF_8));
        workspace.compile(Workspace.Compiler.JAVAC, "-Xlint:none").assertSucceeded();
        Object before = workspace.run("demo.Pitfalls");

        String report = MigrationRun.run(workspace, "--standard-names", "--write", "src")
                .output();
        List<MatchResult> staying = Pattern.compile("// (\\w+) stays: (.*)")
                .matcher(source)
                .results()
                .toList();
        for (MatchResult expected : staying) {
            assertThat(report)
                    .containsMatch(" " + expected.group(1) + " stays, because .*" + Pattern.quote(expected.group(2)));
        }
        assertThat(report).contains("Left: " + staying.size() + ".");
        assertThat(report).containsMatch("no serialVersionUID.*: demo.Paint$");
        workspace.compile(Workspace.Compiler.JAVAC, "-Xlint:none").assertSucceeded();
        assertThat(workspace.run("demo.Pitfalls")).isEqualTo(before);
        assertThat(Files.readString(directory.resolve("src/demo/Pitfalls.java")))
                .containsMatch(
                        "(?s)The gap between cells.*The value is in pixels.*Setting it moves every cell.*@DependencyProperty");
    }

    @Test
    void migrate_buildForOlderJava_warns() throws Exception {
        copySamples();
        workspace.write("pom.xml", "<maven.compiler.source>1.8</maven.compiler.source>".getBytes(UTF_8));
        assertThat(MigrationRun.run(workspace, "src").output())
                .containsMatch("(?s)pom.xml builds for Java 8,.*git apply in "
                        + Pattern.quote(directory.toRealPath().toString()));
    }

    @Test
    void migrate_withUnwritableDiff_fails() throws Exception {
        File full = new File("/dev/full");
        assumeTrue(full.exists());
        copySamples();
        Process run = new ProcessBuilder(MigrationRun.command(workspace, "src"))
                .directory(directory.toFile())
                .redirectOutput(full)
                .start();
        assertThat(new String(run.getErrorStream().readAllBytes(), UTF_8)).contains("Cannot write the diff");
        assertThat(run.waitFor()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, \\n, false", "UTF-8, \\r\\n, true", "ISO-8859-1, \\r\\n, false", "UTF-16LE, \\n, true"})
    void migrate_diff_givesTheSameBytesAsWriting(String encoding, String lineEnd, boolean hasMark) throws Exception {
        UnaryOperator<String> saved = text -> (hasMark ? "\uFEFF" : "")
                + text.stripTrailing()
                        .replace("    ", "\t")
                        .replace("Wood", "B\u00fcche")
                        .replace("\n", lineEnd.translateEscapes());
        workspace.write(
                "src/my demo/Shelf.java",
                saved.apply(sample("before/Shelf.java")).getBytes(encoding));
        List<String> options = encoding.startsWith("UTF-16") ? List.of("--encoding", "UTF-16", "src") : List.of("src");
        Process dryRun = new ProcessBuilder(MigrationRun.command(workspace, options.toArray(new String[0])))
                .directory(directory.toFile())
                .redirectOutput(directory.resolve("patch").toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(dryRun.waitFor()).isEqualTo(0);
        workspace
                .execute(List.of("git", "apply", "--whitespace=nowarn", "patch"))
                .assertClean();
        assertThat(Files.readString(directory.resolve("src/my demo/Shelf.java"), Charset.forName(encoding)))
                .isEqualTo(saved.apply(sample("after/Shelf.java")));
    }

    @Test
    void migrate_partlyMigratedClass_movesFixedProperty() throws Exception {
        workspace.write(
                "src/demo/Shelf.java",
                sample("after/Shelf.java")
                        .replace("new SimpleIntegerProperty(3)", "new SimpleIntegerProperty(this, \"pegs\", 3)")
                        .getBytes(UTF_8));
        assertThat(MigrationRun.run(workspace, "--write", "src").output()).contains("Properties moved: 1.");
        assertThat(Files.readString(directory.resolve("src/demo/Shelf.java")))
                .contains("@DependencyProperty private int pegs = 3;");
    }

    @Test
    void migrate_severalModules_listsRequiresForEach() throws Exception {
        for (String name : List.of("Shelf", "Dial")) {
            workspace
                    .write("src/" + name + "/pom.xml", new byte[0])
                    .write("src/" + name + "/java/module-info.java", "module m {}".getBytes(UTF_8))
                    .write(
                            "src/" + name + "/java/" + name + ".java",
                            sample("before/" + name + ".java").getBytes(UTF_8));
        }
        workspace.write(
                "src/Dial/target/Account.java", sample("before/Account.java").getBytes(UTF_8));
        assertThat(MigrationRun.run(workspace, "--write", "src").output())
                .containsMatch(
                        "(?s)Files changed: 2.*Dial.java.module-info.java: requires transitive dev.propwright.swing;.*Shelf.java.module-info.java: requires transitive dev.propwright.javafx;");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    --wirte src                       | There is no option --wirte
    --write                           | at least one source folder
    --write nowhere                   | nowhere is not a folder
    --write classes                   | no Java file under classes
    --write --class-path lost.jar src | lost.jar, which does not exist
    --write --encoding klingon src    | no encoding klingon
    --write src --encoding            | --encoding needs a value
    --write --encoding US-ASCII broken     | Broken.java is not in US-ASCII
    --write src broken                | Broken.java:1: error
    --write wide                      | is in another encoding
    '--write src '                    | folder's name is empty
    --write src                       | Shelf.java is read-only
    """)
    void migrate_withBadInput_namesItAndChangesNothing(String arguments, String message) throws Exception {
        copySamples();
        workspace.write("broken/Broken.java", "class Broken { Caf\u00e9 missing; }".getBytes(UTF_8));
        workspace.write("wide/Wide.java", "class Wide {}".getBytes(UTF_16LE));
        assertThat(directory.resolve("src/demo/Shelf.java").toFile().setReadOnly())
                .isTrue();
        Map<Path, String> before = sources();
        Workspace.Result result = MigrationRun.run(workspace, arguments.split(" ", -1));
        assertThat(result.output()).contains(message);
        assertThat(result.output()).doesNotContain("\tat ");
        assertThat(result.succeeded()).isFalse();
        assertThat(sources()).isEqualTo(before);
    }

    @Test
    void migrate_readmeExample_matchesTheReadme() throws Exception {
        String diff = Files.readString(Workspace.PROJECT.resolve("README.md"))
                .replaceFirst("(?s).*```diff\n(.*?)```.*", "$1");
        workspace.add(
                "docs.Lamp",
                "import javafx.beans.property.*; import javafx.scene.layout.Region;\n"
                        + diff.replaceAll("(?m)^\\+.*\n|^.", ""));
        MigrationRun.run(workspace, "--write", "src").assertSucceeded();
        assertThat(Files.readString(directory.resolve("src/docs/Lamp.java")))
                .endsWith(diff.replaceAll("(?m)^-.*\n|^.", ""));
    }
}
