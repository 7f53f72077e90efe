package dev.propwright.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the benchmarks and prints each figure beside its peers. */
public final class Report {
    private Report() {}

    /** The arguments are the build directory and a pattern that selects the benchmarks. */
    public static void main(String[] args)
            throws RunnerException, IOException, InterruptedException, IllegalAccessException {
        Path buildDirectory = Path.of(args[0]);
        Predicate<String> isSelected = Pattern.compile(args[1]).asPredicate();
        new Timings(buildDirectory, isSelected).printComparisons();
        if (isSelected.test("Sizes")) {
            Sizes.printSizes();
        }
        if (isSelected.test("Windows")) {
            List<Windows.Timing> timings = new Windows(buildDirectory).measure();
            printTiming("First window", timings.get(0));
            printTiming("Scrolling a table", timings.get(1));
            printTiming("Building the controls", timings.get(2));
        }
        Builds builds = new Builds(buildDirectory);
        if (isSelected.test("FirstUse")) {
            printFirstUse(builds);
        }
        if (isSelected.test("Compile")) {
            double[] seconds = builds.compile(100, 3);
            print(
                    "Compiling 100 classes: %.1f s; %.2f x hand-written Swing (%.1f s); %.2f x already generated (%.1f s)",
                    seconds[0], seconds[0] / seconds[2], seconds[2], seconds[0] / seconds[1], seconds[1]);
        }
    }

    private static void printFirstUse(Builds builds) throws IOException, InterruptedException {
        String format = "First use of 50 private properties, %s: %.1f ms; the next class %.1f ms";
        double[] millis = builds.measureFirstUse(true, Commands.jars("propwright-(runtime|annotations|processor).*"));
        print(format, "generated", millis[0], millis[1]);
        millis = builds.measureFirstUse(false, ".");
        print(format, "hand-written", millis[0], millis[1]);
        String baseline = System.getProperty("benchmarks.baseline", "");
        if (!baseline.isEmpty()) {
            millis = builds.measureFirstUse(true, findJars(Path.of(baseline)));
            print(format, "baseline", millis[0], millis[1]);
        }
    }

    /** Returns the runtime, annotations and processor jars of a built checkout, as a class path. */
    private static String findJars(Path checkout) throws IOException {
        List<String> jars = new ArrayList<>();
        for (String module : List.of("runtime/core", "annotations", "processor")) {
            try (Stream<Path> files = Files.list(checkout.resolve(module).resolve("target"))) {
                files.filter(file -> file.getFileName().toString().matches("propwright-[a-z]+-[\\d.]+\\.jar"))
                        .forEach(jar -> jars.add(jar.toAbsolutePath().toString()));
            }
        }
        return String.join(File.pathSeparator, jars);
    }

    private static void printTiming(String work, Windows.Timing timing) {
        print(
                "%s: %.0f ms; %.2f x the original controls (%.0f ms)",
                work, timing.migratedMillis(), timing.ratio(), timing.originalMillis());
    }

    @SuppressWarnings("AnnotateFormatMethod")
    static void print(String format, Object... arguments) {
        System.out.println(String.format(Locale.ROOT, format, arguments));
    }
}
