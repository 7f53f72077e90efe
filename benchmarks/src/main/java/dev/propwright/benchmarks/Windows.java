package dev.propwright.benchmarks;

import static dev.propwright.benchmarks.Commands.argumentFile;
import static dev.propwright.benchmarks.Commands.execute;
import static dev.propwright.benchmarks.Commands.jars;
import static dev.propwright.benchmarks.Commands.sourcesIn;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Times {@link SampleWindow} in fresh JVMs, on JavaFX's controls as released and as the migration tool makes them. */
final class Windows {
    static final int PAIRS = 21;
    private static final int BUILD_PAIRS = 3;

    private final Path build;
    private final Path folder;

    /** Medians over the pairs of JVMs. */
    record Timing(double migratedMillis, double originalMillis, double ratio) {}

    Windows(Path build) throws IOException {
        this.build = build;
        this.folder = Files.createTempDirectory(build, "windows");
    }

    /** The timing of the first window, that of scrolling, and that of compiling the controls. */
    List<Timing> measure() throws IOException, InterruptedException {
        List<Path> controls = List.of(buildControls("migrated", true), buildControls("original", false));
        double[][][] millis = new double[PAIRS][2][];
        for (int pair = 0; pair < PAIRS; pair++) {
            // Each side goes first in turn.
            for (int side : List.of(pair % 2, 1 - pair % 2)) {
                millis[pair][side] = run(controls.get(side));
            }
        }
        double[][][] buildMillis = new double[BUILD_PAIRS][2][];
        for (double[][] pair : buildMillis) {
            pair[0] = new double[] {compileControls("migrated")};
            pair[1] = new double[] {compileControls("original")};
        }
        return List.of(summarize(millis, 0), summarize(millis, 1), summarize(buildMillis, 0));
    }

    /** {@code millis} is indexed by pair, side and {@code part}. */
    private static Timing summarize(double[][][] millis, int part) {
        return new Timing(
                median(Stream.of(millis).mapToDouble(pair -> pair[0][part])),
                median(Stream.of(millis).mapToDouble(pair -> pair[1][part])),
                median(Stream.of(millis).mapToDouble(pair -> pair[0][part] / pair[1][part])));
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }

    /** Both sides are compiled from source and packed alike. */
    private Path buildControls(String name, boolean migrates) throws IOException, InterruptedException {
        Path sources = folder.resolve(name + "-sources");
        Path classes = Files.createDirectories(folder.resolve(name));
        unpack(build.resolve("inputs/javafx-controls-sources.jar"), ".*(?<!module-info)\\.java", sources);
        unpack(Path.of(jars("javafx-controls-[\\d.]+-.*")), "/com/.*(?<!\\.class)", classes);
        String javaFx = jars("javafx-(base|graphics).*");
        if (migrates) {
            String tool = System.getProperty("propwright.migrate");
            execute("java", "-jar", tool, "--class-path", javaFx, "--write", sources.toString());
        }
        compileControls(name);
        Path jar = folder.resolve(name + ".jar");
        execute("jar", "cf", jar.toString(), "-C", classes.toString(), ".");
        return jar;
    }

    private static void unpack(Path jar, String pattern, Path to) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(jar);
                Stream<Path> files = Files.walk(zip.getPath("/"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (file.toString().matches(pattern)) {
                    Path copy = to.resolve(file.toString().substring(1));
                    Files.createDirectories(copy.getParent());
                    Files.copy(file, copy);
                }
            }
        }
    }

    private static double[] run(Path controls) throws IOException, InterruptedException {
        String others =
                jars("classes|javafx-(base|graphics).*|openjfx-monocle.*|propwright-(annotations|runtime|javafx).*");
        String output = execute(
                "java",
                "--enable-native-access=ALL-UNNAMED",
                "-Dglass.platform=Monocle",
                "-Dmonocle.platform=Headless",
                "-Dprism.order=sw",
                "-cp",
                controls + File.pathSeparator + others,
                SampleWindow.class.getName());
        return Stream.of(output.substring(output.lastIndexOf('\n') + 1).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** Returns the milliseconds that javac takes. */
    private double compileControls(String name) throws IOException, InterruptedException {
        long startNanos = System.nanoTime();
        execute(
                "javac",
                "-cp",
                jars("javafx-(base|graphics).*")
                        + File.pathSeparator
                        + jars("propwright-(annotations|runtime|javafx).*"),
                name.equals("migrated") ? "--processor-path=" + jars("propwright-processor.*") : "-proc:none",
                "-s",
                Files.createTempDirectory(folder, name + "-generated").toString(),
                "-d",
                folder.resolve(name).toString(),
                argumentFile(folder, sourcesIn(folder.resolve(name + "-sources"))));
        return (System.nanoTime() - startNanos) / 1e6;
    }
}
