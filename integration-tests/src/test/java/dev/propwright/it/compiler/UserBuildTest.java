package dev.propwright.it.compiler;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.propwright.testing.Workspace;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Installs Propwright from a fresh copy, into a repository of its own, and builds users' projects against it. */
@Tag("external-tools")
class UserBuildTest {
    private static final Path WORK = Path.of("target/user-builds").toAbsolutePath();
    private static final String MAIN = "src/main/java/quickstart/";

    @TempDir
    static Path checkout;

    @TempDir
    Path folder;

    @BeforeAll
    static void install() throws Exception {
        // What the outer build has fetched is served from its repository, and anything else as usual.
        String served = "<id>outer</id><url>"
                + Path.of(System.getProperty("maven.repository")).toUri()
                + "</url><releases><checksumPolicy>ignore</checksumPolicy></releases>";
        Files.writeString(
                Files.createDirectories(WORK).resolve("settings.xml"),
                "<settings><profiles><profile><id>outer</id><repositories><repository>" + served
                        + "</repository></repositories><pluginRepositories><pluginRepository>" + served
                        + "</pluginRepository></pluginRepositories></profile></profiles>"
                        + "<activeProfiles><activeProfile>outer</activeProfile></activeProfiles></settings>");
        Path clone = checkout.resolve("propwright");
        if (System.getProperty("propwright.clone") != null) {
            new Workspace(checkout)
                    .execute(List.of(
                            "git", "clone", "-q", Workspace.PROJECT.toUri().toString(), "propwright"))
                    .assertSucceeded();
        } else {
            copy(Workspace.PROJECT, clone);
        }
        // A module descriptor records the version of JavaFX that it was compiled against.
        String javaFx = "-Djavafx.version=" + System.getProperty("propwright.javafx");
        maven(
                        new Workspace(clone),
                        "install",
                        "-Dquick",
                        "-DskipTests",
                        javaFx,
                        "-pl",
                        "processor,runtime/swing,runtime/javafx",
                        "-am")
                .assertSucceeded();
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> entries = Files.list(from)) {
            Files.createDirectories(to);
            for (Path entry : entries.filter(path -> !path.endsWith("target") && !path.endsWith(".git"))
                    .toList()) {
                Path copy = to.resolve(entry.getFileName());
                if (Files.isDirectory(entry)) {
                    copy(entry, copy);
                } else {
                    Files.copy(entry, copy);
                }
            }
        }
    }

    private static Workspace.Result maven(Workspace project, String... arguments) throws Exception {
        boolean hasOwnSettings = Files.exists(Path.of(System.getProperty("user.home"), ".m2/settings.xml"));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("maven.home"), "bin", File.separatorChar == '/' ? "mvn" : "mvn.cmd")
                        .toString(),
                "-B",
                "-ntp",
                hasOwnSettings ? "-gs" : "-s",
                WORK.resolve("settings.xml").toString(),
                "-Dmaven.repo.local=" + WORK.resolve("repository")));
        command.addAll(List.of(arguments));
        return project.execute(command);
    }

    private Workspace quickstart() throws IOException {
        copy(checkout.resolve("propwright/examples/quickstart"), folder);
        return new Workspace(folder);
    }

    private void edit(String file, String old, String replacement) throws IOException {
        String text = Files.readString(folder.resolve(file));
        assertThat(text).contains(old);
        Files.writeString(folder.resolve(file), text.replace(old, replacement));
    }

    private static Path installed(String artifact, String suffix) {
        String version = System.getProperty("propwright.version");
        return WORK.resolve("repository/dev/propwright/propwright-%1$s/%2$s/propwright-%1$s-%2$s%3$s.jar"
                .formatted(artifact, version, suffix));
    }

    @Test
    void theQuickstartIsTestedAndRebuiltWithoutClean() throws Exception {
        Workspace project = quickstart();
        assertThat(maven(project, "verify").output()).containsMatch("(?s)Tests run: 1, Failures: 0.*BUILD SUCCESS");

        edit(MAIN + "LevelBar.java", "maximum", "limit");
        edit("src/test/java/quickstart/LevelBarTest.java", "setMaximum", "setLimit");
        maven(project, "verify").assertSucceeded();

        edit(MAIN + "LevelBar.java", "dependsOn = \"limit\"", "dependsOn = \"limti\"");
        assertThat(maven(project, "compile").output()).containsMatch("(?s)PropwrightUnknownProperty.*\\b1 error\\b");
        edit(MAIN + "LevelBar.java", "limti", "limit");
        maven(project, "verify").assertSucceeded();
    }

    private Workspace filesOf(String tutorial) throws IOException {
        Workspace project = new Workspace(folder);
        Matcher file = Pattern.compile("(?s)Save this as `(.*?)`.*?```\\w+\n(.*?)```")
                .matcher(Files.readString(Workspace.PROJECT.resolve(tutorial)));
        while (file.find()) {
            project.write(file.group(1), file.group(2).getBytes(UTF_8));
        }
        return project;
    }

    @Test
    void theFormTutorialBuildsAndSavesAsWritten() throws Exception {
        Workspace project =
                filesOf("docs/tutorial-form.md").write("src/main/java/stock/Typist.java", """
                package stock;
                public class Typist { public static void main(String[] arguments) throws Exception {
                    StockPanel[] panel = new StockPanel[1];
                    java.awt.EventQueue.invokeAndWait(() -> panel[0] = new StockPanel(java.util.List.of(new Article("Bolt", 5))));
                    for (String typed : java.util.List.of("-1", "0")) {
                        java.awt.EventQueue.invokeAndWait(() -> panel[0].count.setText(typed));
                        java.awt.EventQueue.invokeAndWait(() -> {});
                        java.awt.EventQueue.invokeAndWait(() -> panel[0].save.doClick(0));
                        System.out.print("[" + panel[0].table.getValueAt(0, 1) + " " + panel[0].table.getValueAt(0, 2) + "]");
                    }
                    System.exit(0);
                } }""".getBytes(UTF_8));
        assertThat(maven(project, "compile", "exec:java", "-Dexec.mainClass=stock.Typist", "-Djava.awt.headless=true")
                        .output())
                .contains("[5 false][0 true]");
    }

    @Test
    void theWalkThroughBuildsAsWritten() throws Exception {
        Workspace project = filesOf("docs/walk-through.md");
        maven(project, "compile").assertSucceeded();
        assertThat(Files.readString(folder.resolve("target/generated-sources/annotations/first/BatteryBase.java")))
                .contains("setCharge");
        edit("src/main/java/first/Battery.java", "\"charge\"", "\"chrage\"");
        assertThat(maven(project, "compile").output()).containsMatch("PropwrightUnknownProperty.*charge");
    }

    @Test
    void aProjectMayBeAModule() throws Exception {
        maven(
                        quickstart()
                                .write(
                                        "src/main/java/module-info.java",
                                        "module quickstart { requires dev.propwright.swing; }".getBytes(UTF_8)),
                        "verify")
                .assertSucceeded();
    }

    @Test
    void gradleBuildsTheQuickstartIncrementallyFromItsConfigurationCache() throws Exception {
        assumeGradle();
        Workspace project =
                quickstart().add("quickstart.Other", "class Other extends OtherBase { @DependencyProperty int size; }");
        Files.move(folder.resolve("src/quickstart/Other.java"), folder.resolve(MAIN + "Other.java"));
        maven(project, "verify").assertSucceeded();
        assertThat(gradle(project)).contains("BUILD SUCCESSFUL");
        edit(
                MAIN + "LevelBar.java",
                "private int level;",
                "private int level; @DependencyProperty private int gap; { setGap(1); }");
        String edited = gradle(project);
        assertThat(edited)
                .containsMatch(
                        "(?s)Reusing configuration cache.*Incremental compilation of \\d+ classes.*BUILD SUCCESSFUL");
        edit(MAIN + "LevelBar.java", "dependsOn = \"maximum\"", "dependsOn = \"maximun\"");
        assertThat(gradle(project)).containsMatch("(?s)PropwrightUnknownProperty.*\\b1 error\\b");
        edit(MAIN + "LevelBar.java", "maximun", "maximum");
        edit(MAIN + "LevelBar.java", "int gap; { setGap(1); }", "Color tint;");
        assertThat(gradle(project)).containsMatch("(?s)class Color.*\\b1 error\\b");
        edit(MAIN + "LevelBar.java", "Color tint", "java.awt.Color tint");
        assertThat(gradle(project)).contains("BUILD SUCCESSFUL");
    }

    /** AutoService is an aggregating processor, so Gradle hands its classes to all processors at each build. */
    @Test
    void gradleLeavesTheBaseOfAClassThatItProcessesAgain() throws Exception {
        assumeGradle();
        Workspace project = quickstart().add("quickstart.Job", """
                        @com.google.auto.service.AutoService(Runnable.class)
                        public class Job extends JobBase implements Runnable {
                            /** What the job is called. */
                            @DependencyProperty private String title = "";
                            @Override public void setTitle(String title) { super.setTitle(title.trim()); }
                            @Override public void run() {}
                        }""");
        maven(project, "verify").assertSucceeded();
        Files.move(folder.resolve("src/quickstart/Job.java"), folder.resolve(MAIN + "Job.java"));
        edit("build.gradle.kts", "dependencies {", """
                dependencies {
                    compileOnly("com.google.auto.service:auto-service-annotations:1.1.1")
                    annotationProcessor("com.google.auto.service:auto-service:1.1.1")""");
        assertThat(gradle(project)).contains("BUILD SUCCESSFUL");
        Path base = folder.resolve("build/generated/sources/annotationProcessor/java/main/quickstart/JobBase.java");
        String whole = Files.readString(base);

        edit(MAIN + "LevelBar.java", "private int level;", "private int level = 1;");

        assertThat(gradle(project)).containsMatch("(?s)Incremental compilation of \\d+ classes.*BUILD SUCCESSFUL");
        assertThat(Files.readString(base)).isEqualTo(whole);
        assertThat(project.execute(List.of(Workspace.getToolPath("jar"), "tf", "build/libs/quickstart.jar"))
                        .output())
                .contains("JobBase.class");
    }

    /** The trip's source never names the stop, so only its base can tell Gradle that it depends on that class. */
    @Test
    void gradleChecksAPathAgainWhenTheClassOfALinkChanges() throws Exception {
        assumeGradle();
        Workspace project = quickstart()
                .add("quickstart.Stop", "class Stop extends StopBase { @DependencyProperty int minutes; }")
                .add("quickstart.Leg", "class Leg extends LegBase { @DependencyProperty Stop end; }")
                .add("quickstart.Trip", """
                        class Trip extends TripBase {
                            @DependencyProperty Leg last;
                            @ComputedProperty(dependsOn = "last.end.minutes") int computeLength() { return 0; }
                        }""");
        for (String name : List.of("Stop.java", "Leg.java", "Trip.java")) {
            Files.move(folder.resolve("src/quickstart/" + name), folder.resolve(MAIN + name));
        }
        maven(project, "verify").assertSucceeded();
        assertThat(gradle(project)).contains("BUILD SUCCESSFUL");

        edit(MAIN + "Stop.java", "int minutes", "int seconds");

        assertThat(gradle(project))
                .containsMatch("(?s)Trip.java.*PropwrightUnknownProperty.*Stop has no property \"minutes\"");
    }

    @Test
    void gradle_afterEditOfClassNamedOnlyInStrings_buildsIncrementally() throws Exception {
        assumeGradle();
        Workspace project = quickstart()
                .add(
                        "quickstart.Theme",
                        "class Theme extends ThemeBase { @AttachedProperty static final int ACCENT = 1; }")
                .add("quickstart.Stop", "class Stop extends StopBase { @DependencyProperty int minutes; }")
                .add("quickstart.Leg", "class Leg extends LegBase { @DependencyProperty Stop end; }")
                .add("quickstart.Card", "class Card extends CardBase { @OnChanged(\"Theme.accent\") void update() {} }")
                .add("quickstart.Trip", """
                        class Trip extends TripBase {
                            @DependencyProperty Leg last;
                            @OnChanged("last.end.minutes") void update() {}
                        }""");
        for (String name : List.of("Theme.java", "Stop.java", "Leg.java", "Card.java", "Trip.java")) {
            Files.move(folder.resolve("src/quickstart/" + name), folder.resolve(MAIN + name));
        }
        maven(project, "verify").assertSucceeded();
        assertThat(gradle(project)).contains("BUILD SUCCESSFUL");

        edit(MAIN + "Theme.java", "ACCENT = 1", "ACCENT = 2");
        edit(MAIN + "Stop.java", "int minutes", "int minutes = 2");

        assertThat(gradle(project)).containsMatch("(?s)Incremental compilation of \\d+ classes.*BUILD SUCCESSFUL");
    }

    @Test
    void spotBugsAndPmdFindNothingInTheQuickstartWithItsSettings() throws Exception {
        maven(quickstart(), "verify", "-Panalysis").assertSucceeded();
    }

    private static void assumeGradle() {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(bin -> Files.isExecutable(Path.of(bin, "gradle"))),
                "There is no gradle on the PATH");
    }

    /** Offline, from what Maven has just fetched for the same project. */
    private static String gradle(Workspace project) throws Exception {
        return project.execute(List.of(
                        "gradle",
                        "build",
                        "--offline",
                        "--no-daemon",
                        "--configuration-cache",
                        "--info",
                        "--gradle-user-home",
                        WORK.resolve("gradle").toString(),
                        "-Dmaven.repo.local=" + WORK.resolve("repository")))
                .output();
    }

    @Test
    void theReadmesJavacLineWorks() throws Exception {
        Workspace project = quickstart();
        for (String artifact : List.of("annotations", "runtime", "swing", "processor")) {
            project.write("lib/" + installed(artifact, "").getFileName(), Files.readAllBytes(installed(artifact, "")));
        }
        project.write("src/LevelBar.java", Files.readAllBytes(folder.resolve(MAIN + "LevelBar.java")));
        String line = Files.readAllLines(Workspace.PROJECT.resolve("README.md")).stream()
                .filter(text -> text.startsWith("javac "))
                .findFirst()
                .orElseThrow();
        project.execute(List.of("sh", "-c", line)).assertClean();
        assertThat(project.generated("quickstart.LevelBarBase")).contains("setLevel");
    }

    @Test
    void eachJarComesWithSourcesAndJavadocAndIsBuiltTheSameEachTime() throws IOException {
        for (String artifact : List.of("annotations", "runtime", "swing", "javafx", "processor")) {
            assertThat(Files.size(installed(artifact, "-sources"))).isGreaterThan(1000);
            assertThat(Files.size(installed(artifact, "-javadoc"))).isGreaterThan(1000);
            Path ours = Workspace.findLibraries(name -> name.startsWith("propwright-" + artifact))
                    .get(0);
            assertWithMessage(artifact)
                    .that(Files.mismatch(installed(artifact, ""), ours))
                    .isEqualTo(-1);
        }
    }
}
