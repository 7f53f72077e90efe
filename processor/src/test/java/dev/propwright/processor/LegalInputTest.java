package dev.propwright.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.propwright.testing.Workspace;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Awkward but legal classes compile without a warning, and run, on both compilers. */
class LegalInputTest {
    @TempDir
    Path directory;

    /** Each case is one or more classes, and {@code A.run()} must give the text after the arrow. */
    static Stream<Arguments> cases() throws IOException {
        return Workspace.readCases("legal.txt");
    }

    @ParameterizedTest(name = "{0} on {1}")
    @MethodSource("cases")
    void compile_legalInput_runs(String title, Workspace.Compiler compiler, String sources) throws Exception {
        new Workspace(directory).assertCaseHolds(title, compiler, sources);
    }

    @ParameterizedTest
    @EnumSource
    void compile_withPrecompiledSuperclass_runs(Workspace.Compiler compiler) throws Exception {
        Workspace library = new Workspace(directory.resolve("library")).add("lib.Top", """
                @DependencyObject(flavor = Flavor.BEANS)
                public class Top<T> extends TopBase<T> {
                    @DependencyProperty private T item;
                    @DependencyProperty private boolean isOpen;
                    @ComputedProperty(dependsOn = "item") private String computeText() { return "<" + item + ">"; }
                }""");
        library.compile(Workspace.Compiler.JAVAC).assertClean();
        Workspace workspace = new Workspace(directory.resolve("user")).add("p.A", """
                @DependencyObject(extending = lib.Top.class, typeArguments = String.class)
                class A extends ABase {
                    @OverrideProperty static final boolean DEFAULT_OPEN = true;
                    @DependencyProperty String log = "";
                    @Coerce("item") String upper(String wanted) { return wanted.toUpperCase(Locale.ROOT); }
                    @OnChanged("text") void shown(String old, String now) { setLog(old + now); }
                    static Object run() { A a = new A(); a.addPropertyChangeListener(e -> {}); a.setItem("x"); return a.getLog() + a.isOpen(); }
                }""");
        workspace.classPath.add(library.classes);
        assertThat(workspace.compile(compiler).succeeded()).isTrue();
        assertThat(workspace.run("p.A")).isEqualTo("<null><X>true");
    }

    @Test
    void compile_largestClass_runs() throws Exception {
        String members = IntStream.range(0, 1500)
                .mapToObj(i -> """
                        @DependencyProperty(affects = {MEASURE, RENDER}) @Css("-p#") @CssPseudoClass("p#") private boolean p#;
                        @OnChanged("p#") private void c#(boolean old, boolean now) { calls++; }
                        @Coerce("p#") private boolean k#(boolean wanted) { return wanted; }
                        @Validate("p#") private boolean v#(boolean value) { return true; }
                        """.replace("#", String.valueOf(i)))
                .collect(Collectors.joining());
        Workspace workspace = new Workspace(directory)
                .add(
                        "p.A",
                        "@DependencyObject(extending = javafx.scene.Group.class) public class A extends ABase { int calls;"
                                + members
                                + "static Object run() { A a = new A(); a.setP1499(true); a.setP1499(false); a.p700Property().set(true); return a.calls; } }");
        workspace.compile(Workspace.Compiler.JAVAC).assertClean();
        assertThat(workspace.run("p.A")).isEqualTo("3");
    }

    @Test
    void generate_withAnyLineEndingEncodingOrLocale_givesTheSameBase() throws Exception {
        String source = "package p; " + Workspace.IMPORTS + """

                public class A extends ABase {
                    /**
                     * Die Größe.
                     * Zweite Zeile.
                     */
                    @DependencyProperty int größe;
                    @AttachedProperty static final int DEFAULT_INDEX = 0;
                    @DependencyProperty int item;
                }""";
        Workspace plain = new Workspace(directory.resolve("plain")).write("src/p/A.java", source.getBytes(UTF_8));
        plain.compile(Workspace.Compiler.JAVAC).assertClean();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            for (Workspace.Compiler compiler : Workspace.Compiler.values()) {
                Workspace legacy = new Workspace(directory.resolve(compiler.name()))
                        .write("src/p/A.java", source.replace("\n", "\r\n").getBytes(Charset.forName("windows-1252")));
                legacy.compile(compiler, "-encoding", "windows-1252").assertClean();
                // Only javac shows a field's initialiser.
                String defaults = compiler == Workspace.Compiler.ECJ ? "; the default is \\{@code 0}" : "^$";
                assertThat(legacy.generated("p.ABase").replaceAll(defaults, ""))
                        .isEqualTo(plain.generated("p.ABase").replaceAll(defaults, ""));
            }
        } finally {
            Locale.setDefault(before);
        }
        assertThat(plain.generated("p.ABase")).containsMatch("(?s)ITEM_PROPERTY.*getIndex");
    }

    @Test
    void compile_withStaleBase_replacesIt() throws Exception {
        Workspace workspace =
                new Workspace(directory).add("p.A", "class A extends ABase { @DependencyProperty int x; }");
        workspace.compile(Workspace.Compiler.JAVAC).assertClean();
        workspace.classPath.add(workspace.classes);
        workspace.add("p.A", """
                @DependencyObject(extending = Random.class) class A extends ABase {
                    private static final long serialVersionUID = 1;
                    @DependencyProperty String x = "new";
                    static Object run() { return new A().getX() + new A().nextInt(1); } }""");
        workspace.compile(Workspace.Compiler.JAVAC).assertClean();
        assertThat(workspace.run("p.A")).isEqualTo("new0");
    }

    @Test
    void compile_withDoclint_succeeds() throws Exception {
        Workspace workspace = new Workspace(directory).add("p.A", """

                /**
                 * A control.
                 * @param <T> an item
                 */
                @DependencyObject(extending = javafx.scene.Group.class)
                public class A<T> extends ABase<T> implements java.io.Serializable {
                    private static final long serialVersionUID = 1;
                    /** The first of a {@link List}; see {@link #limit the limit}. */
                    @DependencyProperty private transient T item;
                    @DependencyProperty @Css("-x") @CssPseudoClass("x") private transient boolean limit;
                    @AttachedProperty private static final int slot = 0;
                    /** Makes one. */
                    public A() {}
                }""").add("p.B", """

                /** A bean. */
                @DependencyObject(flavor = Flavor.BEANS)
                public class B extends BBase {
                    /** Makes one. */
                    public B() {}
                    /// A `List<T>` & more.
                    @DependencyProperty private int x;
                }""");
        Workspace.Result result = workspace.compile(Workspace.Compiler.JAVAC, "-Xdoclint:all/protected");
        result.assertSucceeded();
        assertThat(result.output()).doesNotContain("Base.java");
    }
}
