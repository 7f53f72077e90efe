package dev.propwright.migrate;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.propwright.testing.Workspace;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Migrates released libraries from their sources jars. {@code -Dpropwright.libraries=REGEX} chooses among them. */
@Tag("external-tools")
class MigratedLibraryTest {
    private static final Pattern MOVED = Pattern.compile("Properties moved: (\\d+)\\..*");

    /** A property object's bean and name in a fact, which {@code --standard-names} may change. */
    private static final Pattern IDENTITY = Pattern.compile("\\{[^{}]* of [^{}]*} ");

    /** A bound value is now validated, which the manual names as a difference. */
    private static final String BOUND_VALUE_REFUSED =
            "org.controlsfx.control.SnapshotView bind fixedSelectionRatioProperty";

    /** Without a cell factory its {@code invalidated()} fails on a null, which the tool cannot foresee. */
    private static final String HOOK_FAILS =
            "javafx\\.scene\\.control\\.skin\\.VirtualFlow (write setC|bind c)ellCount.*";

    @TempDir
    Path directory;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
    org.controlsfx:controlsfx:11.2.2         | 160 | 17 | org.openjfx:javafx-media:21.0.12:jar:linux
    io.github.mkpaz:atlantafx-base:2.1.0     |  35 | 21 | org.jetbrains:annotations:24.1.0
    org.openjfx:javafx-controls:21.0.12      | 380 | 17 |
    com.github.vlsi.mxgraph:jgraphx:4.2.2    |  78 | 17 |
    eu.hansolo:Medusa:11.7                   | 100 | 17 |
    io.github.palexdev:materialfx:11.17.0    | 140 | 17 | io.github.palexdev:mfxcore:11.8.0 io.github.palexdev:mfxeffects:11.3.0 io.github.palexdev:mfxlocalization:11.1.0 io.github.palexdev:mfxresources:11.9.1 io.github.palexdev:virtualizedfx:11.9.6
    """)
    void migrate_releasedLibrary_compilesAndKeepsBehavior(String library, int floor, int jdk, String needs)
            throws Exception {
        assumeTrue(Pattern.compile(System.getProperty("propwright.libraries", "^$"))
                .matcher(library)
                .find());
        assumeTrue(Runtime.version().feature() >= jdk, library + " needs JDK " + jdk);
        Workspace workspace = new Workspace(directory);
        for (String needed : needs == null ? new String[0] : needs.split(" ", -1)) {
            workspace.classPath.add(workspace.fetch(needed));
        }
        Path original = workspace.fetch(library + (library.startsWith("org.openjfx") ? ":jar:linux" : ""));
        unpack(workspace.fetch(library + ":jar:sources"), workspace);

        long start = System.nanoTime();
        Workspace.Result run = MigrationRun.run(workspace, "--standard-names", "--write", "src");
        long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
        run.assertSucceeded();
        MatchResult moved = MOVED.matcher(run.output()).results().findFirst().orElseThrow();
        assertThat(Integer.parseInt(moved.group(1))).isAtLeast(floor);
        assertThat(MigrationRun.run(workspace, "--standard-names", "src").output())
                .contains("Properties to move: 0.");

        Files.deleteIfExists(directory.resolve("src/module-info.java"));
        workspace.compile(Workspace.Compiler.JAVAC, "-Xlint:none").assertSucceeded();
        // For its style sheets and other resources.
        workspace.classPath.add(original);
        List<String> classes = MigrationRun.migratedClasses(workspace);
        Map<String, String> before = MigrationRun.facts(workspace, original, classes);
        long created = before.keySet().stream()
                .filter(fact -> fact.endsWith(" picture"))
                .count();
        System.out.printf(
                "%s: %s Took %d s. Compared %d classes, %d of them created.%n",
                library, moved.group(), seconds, classes.size(), created);
        assertThat(created).isGreaterThan(0);
        Map<String, String> after = MigrationRun.facts(workspace, workspace.classes, classes);
        // What differs between two runs of the original, such as the time of day, says nothing.
        before.entrySet()
                .retainAll(MigrationRun.facts(workspace, original, classes).entrySet());
        before.keySet().removeIf(fact -> fact.equals(BOUND_VALUE_REFUSED) || fact.matches(HOOK_FAILS));
        List.of(before, after)
                .forEach(facts ->
                        facts.replaceAll((key, fact) -> IDENTITY.matcher(fact).replaceAll("")));
        assertThat(MigrationRun.differences(before, after)).isEmpty();
    }

    private static void unpack(Path jar, Workspace workspace) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            for (Path file : Workspace.listFiles(zip.getPath("/"), ".java")) {
                workspace.write("src" + file, Files.readAllBytes(file));
            }
        }
    }
}
