package dev.propwright.testing;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.junit.jupiter.params.provider.Arguments;

/** A directory in which sources are compiled against the packaged jars, and run. */
public final class Workspace {
    public static final Path PROJECT =
            requireNonNull(Path.of("").toAbsolutePath().getParent());

    /** Put before each source, on its first line, so that line numbers stay as written. */
    public static final String IMPORTS =
            "import dev.propwright.*; import dev.propwright.annotations.*; import java.util.*; import javax.swing.*;"
                    + " import static dev.propwright.annotations.Affects.*; ";

    public enum Compiler {
        JAVAC,
        ECJ
    }

    public record Result(boolean succeeded, String output) {
        public void assertSucceeded() {
            assertWithMessage(output).that(succeeded).isTrue();
        }

        public void assertClean() {
            assertSucceeded();
            assertThat(output).isEmpty();
        }

        /** As either compiler prints them. */
        public long errorCount() {
            return Pattern.compile(": error: |\\d+\\. ERROR")
                    .matcher(output)
                    .results()
                    .count();
        }
    }

    public final Path root;
    public final Path classes;
    public final Path generated;
    public final List<Path> classPath = new ArrayList<>(
            findLibraries(name -> name.matches("propwright-(?!processor|test-support).*|javafx-.*|jspecify.*")));

    public final List<Path> processors = new ArrayList<>(List.of(getProcessorJar()));

    public Workspace(Path root) throws IOException {
        this.root = root;
        this.classes = Files.createDirectories(root.resolve("classes"));
        this.generated = Files.createDirectories(root.resolve("generated"));
    }

    public static List<Path> findLibraries(Predicate<String> nameFilter) {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(path -> path.toString().endsWith(".jar")
                        && nameFilter.test(path.getFileName().toString()))
                .toList();
    }

    /** The title, a compiler and the text of each case in a corpus, for each compiler that the title allows. */
    public static Stream<Arguments> readCases(String corpus) throws IOException {
        return Stream.of(Files.readString(Path.of("src/test/resources", corpus)).split("(?m)^== "))
                .skip(1)
                .map(text -> text.split("\n", 2))
                .flatMap(parts -> Stream.of(Compiler.values())
                        .filter(compiler -> compiler == Compiler.JAVAC || !parts[0].contains("javac only"))
                        .map(compiler -> Arguments.of(parts[0], compiler, parts[1])));
    }

    public static Path getProcessorJar() {
        return getPackagedJar("processor");
    }

    /** Returns the jar that the build has packaged for {@code module}. */
    public static Path getPackagedJar(String module) {
        Path jar = PROJECT.resolve(
                module + "/target/propwright-" + module + "-" + System.getProperty("propwright.version") + ".jar");
        assertWithMessage("These tests need %s: run mvn verify", jar)
                .that(Files.exists(jar))
                .isTrue();
        return jar;
    }

    public static String join(List<Path> paths) {
        return paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    public static List<Path> listFiles(Path directory, String suffix) throws IOException {
        try (Stream<Path> files = Files.walk(directory)) {
            return files.filter(
                            file -> Files.isRegularFile(file) && file.toString().endsWith(suffix))
                    .sorted()
                    .toList();
        }
    }

    public static void delete(Path directory) throws IOException {
        for (Path file : Files.exists(directory) ? listFiles(directory, "") : List.<Path>of()) {
            Files.delete(file);
        }
    }

    /** Adds a class such as {@code p.Gauge}, with its package line and the usual imports. */
    public Workspace add(String name, String body) throws IOException {
        String packageLine = name.contains(".") ? "package " + name.substring(0, name.lastIndexOf('.')) + "; " : "";
        return write("src/" + name.replace('.', '/') + ".java", (packageLine + IMPORTS + body).getBytes(UTF_8));
    }

    public Workspace write(String path, byte[] content) throws IOException {
        Files.createDirectories(requireNonNull(root.resolve(path).getParent()));
        Files.write(root.resolve(path), content);
        return this;
    }

    /** With javac, every lint that could fire in generated code is on. */
    public List<String> arguments(Compiler compiler, String... options) throws IOException {
        List<String> arguments = new ArrayList<>(
                compiler == Compiler.JAVAC
                        ? List.of("-Xlint:all,-processing,-classfile")
                        : Stream.of(options).anyMatch(option -> option.startsWith("-warn"))
                                ? List.of("-17")
                                : List.of("-17", "-nowarn"));
        arguments.addAll(List.of(
                "-cp",
                join(classPath),
                "-processorpath",
                join(processors),
                "-s",
                generated.toString(),
                "-d",
                classes.toString()));
        arguments.addAll(List.of(options));
        if (!arguments.contains("-encoding")) {
            arguments.addAll(List.of("-encoding", "UTF-8"));
        }
        listFiles(root.resolve("src"), ".java").forEach(file -> arguments.add(file.toString()));
        return arguments;
    }

    /** Runs javac in a JVM of its own, for a processor that reaches into it. */
    public Result compileApart() throws IOException, InterruptedException {
        return execute(Stream.concat(Stream.of(getToolPath("javac")), arguments(Compiler.JAVAC).stream())
                .toList());
    }

    public Result compile(Compiler compiler, String... options) throws IOException {
        List<String> arguments = arguments(compiler, options);
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        PrintWriter writer = new PrintWriter(output, true, UTF_8);
        String[] line = arguments.toArray(new String[0]);
        boolean succeeded = compiler == Compiler.JAVAC
                ? ToolProvider.getSystemJavaCompiler().run(null, output, output, line) == 0
                : BatchCompiler.compile(line, writer, writer, null);
        return new Result(succeeded, output.toString(UTF_8));
    }

    public String generated(String name) throws IOException {
        return Files.readString(generated.resolve(name.replace('.', '/') + ".java"));
    }

    public URLClassLoader loader() throws IOException {
        List<URL> urls = new ArrayList<>(List.of(classes.toUri().toURL()));
        for (Path entry : classPath) {
            urls.add(entry.toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(new URL[0]), Workspace.class.getClassLoader());
    }

    /** Compiles a case of a corpus, whose {@code A.run()} must give the text after the arrow in its title. */
    public void assertCaseHolds(String title, Compiler compiler, String sources) throws Exception {
        String main = "";
        for (String file : sources.split("(?m)^-- ", -1)) {
            String[] parts = file.split("\n", 2);
            if (!file.isEmpty()) {
                add(parts[0], parts[1]);
                main = parts[0].endsWith("A") ? parts[0] : main;
            }
        }
        Result result = compile(compiler);
        result.assertSucceeded();
        // No annotation silences the auxiliaryclass lint in a signature.
        assertThat(result.output()).doesNotContainMatch("Base.java:\\d+: (?!warning.*auxiliary class)");
        assertBasesAreNarrow();
        assertThat(run(main)).isEqualTo(title.substring(title.indexOf("-> ") + 3));
    }

    public void assertBasesAreNarrow() throws IOException {
        for (Path base : listFiles(generated, "Base.java")) {
            assertThat(Files.readAllLines(base).stream()
                            .filter(line -> line.length() > 120)
                            .toList())
                    .isEmpty();
        }
    }

    /** Copies one artifact from Maven's repository. */
    public Path fetch(String artifact) throws IOException, InterruptedException {
        Path target = Files.createTempDirectory(root, "jar");
        execute(List.of(
                        Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
                        "-B",
                        "-q",
                        "-Dmaven.repo.local=" + System.getProperty("maven.repository"),
                        "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy",
                        "-Dartifact=" + artifact,
                        "-DoutputDirectory=" + target))
                .assertSucceeded();
        return listFiles(target, ".jar").get(0);
    }

    /** Calls {@code static Object run()} in a fresh class loader. */
    public String run(String name) throws IOException, ReflectiveOperationException {
        try (URLClassLoader loader = loader()) {
            Method run = loader.loadClass(name).getDeclaredMethod("run");
            run.setAccessible(true);
            return String.valueOf(run.invoke(null));
        }
    }

    /** Runs a compiled class in a JVM of its own. */
    public Result main(String name, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                getToolPath("java"),
                "-Djava.awt.headless=true",
                "-cp",
                classes + File.pathSeparator + join(classPath),
                name));
        command.addAll(List.of(arguments));
        return execute(command);
    }

    /** Runs a program with this JDK, in this folder. */
    public Result execute(List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(root.toFile()).redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment()
                .merge(
                        "PATH",
                        Path.of(System.getProperty("java.home"), "bin").toString(),
                        (path, bin) -> bin + File.pathSeparator + path);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Result(process.waitFor() == 0, output.strip());
    }

    public static String getToolPath(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }
}
