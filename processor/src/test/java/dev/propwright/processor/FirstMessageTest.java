package dev.propwright.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.propwright.processor.model.Marker;
import dev.propwright.testing.Workspace;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A newcomer slips at each step of the README's example. The first thing that javac says leads to the mend. */
class FirstMessageTest {
    private static final String GAUGE = """
            package p;
            import static dev.propwright.annotations.Affects.RENDER;
            import dev.propwright.annotations.Coerce;
            import dev.propwright.annotations.DependencyObject;
            import dev.propwright.annotations.DependencyProperty;
            import dev.propwright.annotations.OnChanged;
            import java.awt.Color;
            import javax.swing.JComponent;
            @SuppressWarnings("serial")
            @DependencyObject(extending = JComponent.class)
            public class Gauge extends GaugeBase {
                @DependencyProperty(affects = RENDER) private double value;
                @DependencyProperty private double maximum = 100;
                @DependencyProperty private Color tint;
                @Coerce(value = "value", dependsOn = "maximum")
                private double clamp(double wanted) { return Math.min(wanted, maximum); }
                @OnChanged("value")
                private void changed(double now) { setToolTipText("At " + now); }
                @Override protected void paintComponent(java.awt.Graphics g) { g.setColor(getTint()); }
            }""";

    @TempDir
    Path directory;

    static Stream<Arguments> slips() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/slips.txt")).stream()
                .filter(line -> line.contains(" | "))
                .map(line -> Arguments.of((Object[])
                        Stream.of(line.split(" \\|", -1)).map(String::strip).toArray(String[]::new)));
    }

    private Workspace project(String gauge) throws IOException {
        return new Workspace(directory)
                .write("src/p/Gauge.java", gauge.getBytes(UTF_8))
                .add("p.Bystander", "class Bystander extends BystanderBase { @DependencyProperty int count; }");
    }

    /** Without the source line that javac echoes. */
    private static String firstMessage(Workspace.Result result) {
        return Stream.of(result.output().split("(?m)^(?=\\S+\\.java:\\d+: |\\d+ (error|warning))", -1))
                .findFirst()
                .orElseThrow()
                .replaceFirst("\n.*\n *\\^", "");
    }

    @Test
    void compile_correctExample_hasNoMessage() throws IOException {
        project(GAUGE).compile(Workspace.Compiler.JAVAC).assertClean();
    }

    @ParameterizedTest(name = "{0} as {1}")
    @MethodSource("slips")
    void compile_withTypicalMistake_explainsTheFixFirst(String right, String wrong, String mend) throws IOException {
        assertThat(GAUGE).contains(right);
        assertThat(firstMessage(project(GAUGE.replace(right, wrong)).compile(Workspace.Compiler.JAVAC)))
                .contains(mend);
    }

    @Test
    void compile_withMissingType_reportsOneErrorAndLeavesOnlyBases() throws IOException {
        for (Workspace.Compiler compiler : Workspace.Compiler.values()) {
            Workspace.Result result =
                    project(GAUGE.replace("import java.awt.Color;", "")).compile(compiler);
            assertWithMessage(result.output()).that(result.errorCount()).isEqualTo(1);
            assertThat(Workspace.listFiles(directory.resolve("generated"), ".java"))
                    .hasSize(2);
        }
    }

    @Test
    void compile_withProcessingDisabled_namesTheCause() throws IOException {
        assertThat(project(GAUGE)
                        .compile(Workspace.Compiler.JAVAC, "-proc:none")
                        .output())
                .contains("PropwrightProcessingOff");
    }

    @Test
    void compile_withStaticImportOfKey_suggestsWorkingImport() throws IOException {
        String reader =
                "package p; import static p.Gauge.VALUE_PROPERTY; class Reader { Object key = VALUE_PROPERTY; }";
        Workspace project = project(GAUGE).write("src/p/Reader.java", reader.getBytes(UTF_8));
        String advice =
                firstMessage(project.compile(Workspace.Compiler.JAVAC)).replaceFirst("(?s).*Write: (.*?;).*", "$1");
        project.write(
                "src/p/Reader.java", reader.replaceFirst("import .*?;", advice).getBytes(UTF_8));
        project.compile(Workspace.Compiler.JAVAC).assertClean();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "class A extends JPanel",
                "class A extends javax.swing.text.PlainDocument",
                "class A<T extends Number & Comparable<T>> extends ArrayList<T>",
                "class A<K> extends HashMap<K, String>",
                "class A<V> extends HashMap<String, V>",
                "class A<K, V> extends HashMap<V, K>",
                "class A extends ArrayList<List<String>>",
                "class A extends ArrayList",
                "class A extends Random"
            })
    void compile_withSuggestedFix_succeeds(String header) throws IOException {
        String variables = header.matches("class A<.*")
                ? header.substring("class A".length(), header.indexOf("> extends") + 1)
                : "";
        String superclass = header.substring(header.lastIndexOf("extends ") + "extends ".length());
        String body = " { @DependencyProperty int extra; " + superclass + " same() { return this; } }";
        Workspace project = new Workspace(directory).add("p.A", header + body);
        String advice = firstMessage(project.compile(Workspace.Compiler.JAVAC, "-nowarn"))
                .replaceFirst("(?s).*Write: ([^\n]*?)( \\(type[^\n]*)?(\n.*|$)", "$1");
        assertThat(advice).contains("class A" + variables);
        project.add("p.A", advice + body).compile(Workspace.Compiler.JAVAC).assertSucceeded();
    }

    @ParameterizedTest
    @EnumSource
    void marker_attributes_matchTheAnnotation(Marker marker) throws ClassNotFoundException {
        assertThat(marker.attributes())
                .containsExactlyEntriesIn(
                        Stream.of(Class.forName(marker.qualifiedName()).getDeclaredMethods())
                                .collect(Collectors.toMap(
                                        Method::getName,
                                        attribute -> attribute.getReturnType().getSimpleName())));
    }
}
