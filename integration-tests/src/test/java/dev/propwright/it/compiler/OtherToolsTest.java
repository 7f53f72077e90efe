package dev.propwright.it.compiler;

import static com.google.common.truth.Truth.assertThat;

import dev.propwright.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.IClassCoverage;
import org.jacoco.core.data.ExecutionDataStore;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other compilers and checkers. Error Prone and NullAway see the bases of this build's own modules. */
class OtherToolsTest {
    @TempDir
    Path folder;

    private Workspace workspace;

    @BeforeEach
    void addAClassOfEachFlavor() throws IOException {
        workspace = new Workspace(folder)
                .add("p.A", """
                        @DependencyObject(extending = JPanel.class) public class A extends ABase {
                            private static final long serialVersionUID = 1;
                            /** The level. */
                            @DependencyProperty private int level = 1;
                            @DependencyProperty private @org.jspecify.annotations.NonNull String unit = "";
                            @Coerce(value = "level", dependsOn = "width") private int limit(int wanted) { return Math.min(wanted, 10); }
                            @OnChanged({"visible", "enabled"}) private void shown(boolean now) {}
                            @Override public void setUnit(String unit) { super.setUnit(unit.trim()); }
                            static Object run() { A a = new A(); a.setLevel(12); return a.getLevel(); }
                        }""")
                .add("p.B", """
                        @DependencyObject(extending = javafx.scene.Group.class) class B<T> extends BBase<T> {
                            @DependencyProperty @Css("-x") @CssPseudoClass("x") boolean on;
                            @DependencyProperty(readOnly = true) private List<T> items;
                            @AttachedProperty private static final int slot = 0;
                        }""")
                .add(
                        "p.C",
                        "@DependencyObject(flavor = Flavor.BEANS) class C extends CBase { @ComputedProperty(dependsOn = {}) int computeX() { return 1; } }");
    }

    @Test
    @Tag("external-tools")
    void theCompilerOfNetBeansGetsItsBases() throws Exception {
        String compiler = "com.dukescript.nbjavac:nb-javac:jdk-26+35:jar";
        // Without the JDK's own compiler module, the one on the class path is used.
        List<String> command = new ArrayList<>(List.of(
                Workspace.getToolPath("java"),
                "--limit-modules",
                "java.base,java.xml,java.logging,jdk.zipfs",
                "-cp",
                Workspace.join(List.of(workspace.fetch(compiler), workspace.fetch(compiler + ":api"))),
                "com.sun.tools.javac.Main",
                "--release",
                "17"));
        Files.delete(folder.resolve("src/p/B.java"));
        command.addAll(workspace.arguments(Workspace.Compiler.JAVAC));

        workspace.execute(command).assertSucceeded();

        assertThat(workspace.run("p.A")).isEqualTo("10");
    }

    @Test
    void aClassThatComesBackFromItsClassFileKeepsItsBase() throws IOException {
        workspace.compile(Workspace.Compiler.JAVAC).assertSucceeded();
        String base = workspace.generated("p.ABase");
        Files.delete(folder.resolve("src/p/A.java"));
        workspace.classPath.add(workspace.classes);

        workspace.compile(Workspace.Compiler.JAVAC, "p.A").assertSucceeded();

        assertThat(workspace.generated("p.ABase")).isEqualTo(base);
    }

    @Test
    void ecjHasNoWarningForABase() throws IOException {
        Workspace.Result result =
                workspace.compile(Workspace.Compiler.ECJ, "-warn:+unused,serial,unchecked,raw,deprecation");

        result.assertSucceeded();
        assertThat(result.output()).contains("A.java");
        assertThat(result.output()).doesNotContain("Base.java");
    }

    @Test
    void jaCoCoCountsNoGeneratedLine() throws IOException {
        workspace.compile(Workspace.Compiler.JAVAC, "-g").assertSucceeded();
        CoverageBuilder coverage = new CoverageBuilder();

        new Analyzer(new ExecutionDataStore(), coverage).analyzeAll(workspace.classes.toFile());

        assertThat(coverage.getClasses().stream()
                        .filter(type -> type.getLineCounter().getTotalCount() > 0)
                        .map(IClassCoverage::getName)
                        .toList())
                .containsExactly("p/A", "p/B", "p/C");
    }
}
