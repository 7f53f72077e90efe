package dev.propwright.it.compiler;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.propwright.it.support.Checks;
import dev.propwright.testing.Workspace;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Parts of Propwright that do not fit each other say so, and name both versions. */
class VersionTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"0.3.0", "0.10.0"})
    void loadClass_compiledWithAnotherVersion_namesBothVersions(String otherVersion) throws Exception {
        String version = System.getProperty("propwright.version");
        Workspace workspace = new Workspace(folder)
                .add(
                        "p.A",
                        "class A extends ABase { @DependencyProperty int x; static Object run() { return new A(); } }");
        workspace.compile(Workspace.Compiler.JAVAC).assertClean();
        String base = workspace.generated("p.ABase");
        assertThat(base).contains("require(\"" + version + "\"");

        workspace.write("src/p/ABase.java", base.replace(version, otherVersion).getBytes(UTF_8));
        workspace.compile(Workspace.Compiler.JAVAC, "-proc:none").assertClean();

        Checks.fails(
                LinkageError.class,
                () -> workspace.run("p.A"),
                "p.A was compiled with Propwright " + otherVersion,
                "runtime is " + version,
                "recompile");
    }

    @ParameterizedTest
    @CsvSource({
        "swing, 0.0.1, dev.propwright.swing.SwingRefs.text(new JLabel()).follow(X_PROPERTY.of(new A()).map(String::valueOf))",
        "swing, 9.9.9, dev.propwright.swing.SwingRefs.text(new JLabel())",
        "javafx, 0.0.1, new A().xProperty()",
        "javafx, 9.9.9, new A().xProperty()"
    })
    void aToolkitOfAnotherVersionNamesBoth(String toolkit, String other, String use) throws Exception {
        String version = System.getProperty("propwright.version");
        Workspace workspace =
                new Workspace(folder).add("p.A", """
                @DependencyObject(flavor = Flavor.%s)
                public class A extends ABase {
                    @DependencyProperty int x;
                    public static void main(String[] args) { %s; }
                }""".formatted(toolkit.equals("javafx") ? "JAVAFX" : "PLAIN", use));
        workspace.compile(Workspace.Compiler.JAVAC).assertClean();
        // The class folder comes first on the class path, so these copies stand for a jar of the other version.
        try (FileSystem jar =
                FileSystems.newFileSystem(Workspace.findLibraries(name -> name.startsWith("propwright-" + toolkit))
                        .get(0))) {
            for (Path file : Workspace.listFiles(jar.getPath("/dev"), ".class")) {
                workspace.write(
                        "classes" + file,
                        Files.readString(file, ISO_8859_1)
                                .replace(version, other)
                                .getBytes(ISO_8859_1));
            }
        }

        assertThat(workspace.main("p.A").output())
                .containsMatch("LinkageError: .*Propwright " + other + ", but the runtime is " + version);
    }
}
