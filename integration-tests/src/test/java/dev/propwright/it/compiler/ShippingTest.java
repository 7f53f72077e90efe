package dev.propwright.it.compiler;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.propwright.testing.Workspace;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A packaged program works, or fails at once and says how to fix it. */
class ShippingTest {
    private static final String WORKS = "1 deg 1000 [A.angle, A.unit] true";

    private static final String SAVES_A_STYLED_VALUE = """
            public class Main extends MainBase implements java.io.Serializable {
                interface Painter { void paint(); }
                @DependencyProperty private Painter painter;
                public static void main(String[] args) throws Exception {
                    Main main = new Main();
                    Painter styled = () -> {};
                    PAINTER_PROPERTY.set(main, styled, ValueOrigin.STYLE);
                    new java.io.ObjectOutputStream(java.io.OutputStream.nullOutputStream()).writeObject(main);
                    System.out.print(main.painter == styled);
                }
            }""";

    @TempDir
    Path folder;

    private Workspace program;

    @BeforeEach
    void compile() throws IOException {
        program = new Workspace(folder).add("p.A", """
                @DependencyObject(extending = JComponent.class)
                public class A extends ABase {
                    enum Unit { deg }
                    @DependencyProperty(affects = RENDER) private double angle;
                    @DependencyProperty(inherits = true) private Unit unit;
                    int repaints, changes;
                    @OnChanged("angle") private void turned() { changes++; }
                    @Override public void repaint() { repaints++; }
                }""").add("p.Main", """
                public class Main {
                    public static void main(String[] args) {
                        Object keys = PropertyKey.allOf(A.class);
                        A outer = new A(), inner = new A();
                        ((JPanel) outer.add(new JPanel())).add(inner);
                        outer.setUnit(A.Unit.deg);
                        for (int i = 1; i <= 1000; i++) { inner.repaints = 0; inner.setAngle(i); }
                        System.out.print(inner.repaints + " " + inner.getUnit() + " " + inner.changes + " " + keys + " " + (A.ANGLE_PROPERTY.origin(inner) == ValueOrigin.LOCAL));
                    }
                }""");
        program.compile(Workspace.Compiler.JAVAC).assertSucceeded();
        program.classPath.clear();
    }

    private void unpack(String... artifacts) throws IOException {
        for (String artifact : artifacts) {
            try (JarFile jar = new JarFile(Workspace.findLibraries(name -> name.startsWith("propwright-" + artifact))
                    .get(0)
                    .toFile())) {
                for (JarEntry entry : jar.stream()
                        .filter(each -> !each.isDirectory() && !each.getName().equals("module-info.class"))
                        .toList()) {
                    program.write(
                            "classes/" + entry.getName(),
                            jar.getInputStream(entry).readAllBytes());
                }
            }
        }
    }

    @Test
    void oneToolkitsServiceFileMayReplaceTheOthers() throws Exception {
        unpack("annotations", "runtime", "swing", "javafx");
        assertThat(program.main("p.Main").output()).isEqualTo(WORKS);
        Workspace.delete(program.classes.resolve("META-INF"));
        assertThat(program.main("p.Main").output()).isEqualTo(WORKS);
    }

    @Test
    void aToolkitThatIsMinimisedAwayIsNamedAtOnce() throws Exception {
        unpack("annotations", "runtime", "swing");
        Workspace.delete(program.classes.resolve("dev/propwright/swing"));
        assertThat(program.main("p.Main").output()).containsMatch("A.angle needs .*SwingToolkit.*keep that class");
    }

    @Test
    @Tag("external-tools")
    void proGuardNeedsOnlyTheRulesInOurJars() throws Exception {
        assertThat(runShrunk()).isEqualTo(WORKS);
    }

    @Test
    @Tag("external-tools")
    void proGuardShrinksAViewModelThatHasOnlyJavaFxBase() throws Exception {
        Workspace model = new Workspace(folder.resolve("model")).add("p.Main", """
                @DependencyObject(flavor = Flavor.JAVAFX) public class Main extends MainBase {
                    @DependencyProperty private int count;
                    public static void main(String[] args) { Main main = new Main(); main.countProperty().set(2); COUNT_PROPERTY.of(main).follow(dev.propwright.javafx.FxRefs.ofInteger(new javafx.beans.property.SimpleIntegerProperty(3))); System.out.print(main.getCount()); }
                }""");
        model.compile(Workspace.Compiler.JAVAC).assertClean();
        program = model;
        unpack("annotations", "runtime", "javafx");

        assertThat(shrinkAndRun(Workspace.findLibraries(name -> name.matches("javafx-base-[\\d.]+-.*"))))
                .isEqualTo("3");
    }

    private String runShrunk() throws Exception {
        unpack("annotations", "runtime", "swing");
        return shrinkAndRun(List.of());
    }

    private String shrinkAndRun(List<Path> libraries) throws Exception {
        assumeTrue(
                Files.exists(Path.of(System.getProperty("java.home"), "jmods")),
                "ProGuard reads the JDK from its jmods");
        List<String> command = new ArrayList<>(List.of(
                Workspace.getToolPath("java"),
                "-cp",
                System.getProperty("java.class.path"),
                "proguard.ProGuard",
                "-injars classes -outjars small.jar -dontnote -optimizationpasses 2",
                "-libraryjars <java.home>/jmods/java.base.jmod(!**.jar;!module-info.class)",
                "-libraryjars <java.home>/jmods/java.desktop.jmod(!**.jar;!module-info.class)",
                "-keep class p.Main { public static void main(java.lang.String[]); } -keepclassmembers enum * { *; }"));
        libraries.forEach(jar -> command.add("-libraryjars " + jar + "(!module-info.class)"));
        Workspace.listFiles(program.classes, ".pro").forEach(rules -> command.add("@" + rules));
        program.execute(command).assertSucceeded();
        return program.execute(List.of(
                        Workspace.getToolPath("java"),
                        "-Djava.awt.headless=true",
                        "-cp",
                        "small.jar" + File.pathSeparator + Workspace.join(libraries),
                        "p.Main"))
                .output();
    }

    @Test
    void anImageFromJlinkWorks() throws Exception {
        assumeTrue(
                Files.exists(Path.of(System.getProperty("java.home"), "jmods")), "jlink reads the JDK from its jmods");
        List<Path> modules = new ArrayList<>(
                Workspace.findLibraries(name -> name.matches("propwright-(annotations|runtime|swing).*")));
        program.write("src/module-info.java", "module app { requires dev.propwright.swing; }".getBytes(UTF_8));
        program.compile(Workspace.Compiler.JAVAC, "--module-path", Workspace.join(modules))
                .assertSucceeded();
        modules.add(program.classes);
        program.execute(List.of(
                        Workspace.getToolPath("jlink"),
                        "-p",
                        Workspace.join(modules),
                        "--add-modules",
                        "app",
                        "--output",
                        "image"))
                .assertSucceeded();
        assertThat(program.execute(List.of(
                                folder.resolve("image/bin/java").toString(),
                                "-Djava.awt.headless=true",
                                "-m",
                                "app/p.Main"))
                        .output())
                .isEqualTo(WORKS);
    }

    @Test
    @Tag("external-tools")
    void aShrunkProgramDropsAStyledValueThatCannotBeSaved() throws Exception {
        program.classPath.addAll(
                Workspace.findLibraries(name -> name.matches("propwright-(annotations|runtime|swing).*")));
        program.add("p.Main", SAVES_A_STYLED_VALUE)
                .compile(Workspace.Compiler.JAVAC)
                .assertSucceeded();

        assertThat(runShrunk()).isEqualTo("true");
    }

    @Test
    void aModuleDropsAStyledValueThatCannotBeSaved() throws Exception {
        List<Path> modules = new ArrayList<>(
                Workspace.findLibraries(name -> name.matches("propwright-(annotations|runtime|swing).*")));
        program.write("src/module-info.java", "module app { requires dev.propwright.swing; }".getBytes(UTF_8))
                .add("p.Main", SAVES_A_STYLED_VALUE)
                .compile(Workspace.Compiler.JAVAC, "--module-path", Workspace.join(modules))
                .assertSucceeded();
        modules.add(program.classes);

        assertThat(program.execute(List.of(
                                Workspace.getToolPath("java"), "-p", Workspace.join(modules), "-m", "app/p.Main"))
                        .output())
                .isEqualTo("true");
    }
}
