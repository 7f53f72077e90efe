package dev.propwright.benchmarks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the JMH benchmarks, and prints each time beside those of its peers. */
final class Timings {
    /** Each line is a benchmark and then the peers that it is compared with. */
    private static final String COMPARISONS = """
            Application.Alone.write:generated Application.Alone.write:handWritten
            Application.Callback.write:generated Application.Callback.write:handWritten
            Application.Skinned.write:generated Application.Skinned.write:handWritten
            Application.Listened.write:generated Application.Listened.write:handWritten
            Application.OneWay.write:generated Application.OneWay.write:handWritten
            Application.Fed.write:generated Application.Fed.write:handWritten
            Application.Alone.create:generated Application.Alone.create:handWritten
            Application.Styled.restyle:generated Application.Styled.restyle:handWritten
            Application.Alone.read:generated Application.Alone.read:handWritten
            Features.twoWay:generated Features.twoWay:handWritten
            Features.clamped:generated Features.clamped:handWritten
            Features.computed:generated Features.computed:handWritten
            Paths.changeElement:100000 Paths.changeElement:100
            Paths.replaceList:100000 Paths.replaceList:100
            Dependencies.sharedRate:generated:200 Dependencies.sharedRate:handWritten:200
            Dependencies.sharedRate:generated:2000 Dependencies.sharedRate:handWritten:2000
            Dependencies.sharedRate:generated:20000 Dependencies.sharedRate:handWritten:20000
            Dependencies.oneLine:generated:200 Dependencies.oneLine:handWritten:200
            Dependencies.oneLine:generated:2000 Dependencies.oneLine:handWritten:2000
            Dependencies.oneLine:generated:20000 Dependencies.oneLine:handWritten:20000
            Dependencies.runningBalance:generated:200 Dependencies.runningBalance:handWritten:200
            Dependencies.runningBalance:generated:2000 Dependencies.runningBalance:handWritten:2000
            Dependencies.runningBalance:generated:20000 Dependencies.runningBalance:handWritten:20000
            Tables.generated Tables.handWritten
            Frames.generated Frames.handWritten
            Reads.closed Reads.closedField
            Reads.open Reads.openField
            Bound.generated:1000:PAIRS Bound.javaFx:1000:PAIRS
            Bound.generated:10000:PAIRS Bound.javaFx:10000:PAIRS
            Bound.generated:1000:FAN Bound.javaFx:1000:FAN
            Bound.generated:10000:FAN Bound.javaFx:10000:FAN
            Bound.generated:1000:CHAINS Bound.javaFx:1000:CHAINS
            Bound.generated:10000:CHAINS Bound.javaFx:10000:CHAINS
            Reads.attachedSwing Reads.clientProperty
            Reads.attachedFx Reads.rowIndex
            Inherited.generated:10000 Inherited.byClientProperty:10000 Inherited.byField:10000
            Inherited.generated:100000 Inherited.byClientProperty:100000 Inherited.byField:100000""";

    /** These run on JavaFX's thread, and a second time with the C1 compiler alone. */
    private static final Predicate<String> IS_UI_WORK =
            Pattern.compile("^(Application|Features)\\.").asPredicate();

    private final Path buildDirectory;
    private final List<List<String>> comparisons;

    Timings(Path buildDirectory, Predicate<String> isSelected) {
        this.buildDirectory = buildDirectory;
        this.comparisons = COMPARISONS
                .lines()
                .map(line -> List.of(line.split(" ")))
                .filter(names -> isSelected.test(names.get(0)))
                .toList();
    }

    void printComparisons() throws RunnerException {
        String[] onFxThread = {"-Djmh.executor=CUSTOM", "-Djmh.executor.class=" + FxThreadExecutor.class.getName()};
        Map<String, RunResult> results = runBenchmarks(IS_UI_WORK, "jmh-ui.txt", onFxThread);
        Map<String, RunResult> c1Results =
                runBenchmarks(IS_UI_WORK, "jmh-c1.txt", onFxThread[0], onFxThread[1], "-XX:TieredStopAtLevel=1");
        results.putAll(runBenchmarks(IS_UI_WORK.negate(), "jmh.txt"));
        for (List<String> names : comparisons) {
            Report.print(
                    "%s: %s%s",
                    names.get(0),
                    describeComparison(names, results),
                    c1Results.containsKey(names.get(0)) ? " | C1: " + describeComparison(names, c1Results) : "");
        }
    }

    private static String describeComparison(List<String> names, Map<String, RunResult> results) {
        RunResult result = requireNonNull(results.get(names.get(0)));
        double nanos = result.getPrimaryResult().getScore();
        double bytes = requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore();
        StringBuilder text = new StringBuilder(String.format(
                Locale.ROOT,
                "%.2f +- %.2f ns, %.0f bytes",
                nanos,
                result.getPrimaryResult().getScoreError(),
                bytes));
        for (String peer : names.subList(1, names.size())) {
            double peerNanos =
                    requireNonNull(results.get(peer)).getPrimaryResult().getScore();
            text.append(String.format(Locale.ROOT, "; %.2f x %s (%.2f ns)", nanos / peerNanos, peer, peerNanos));
        }
        return text.toString();
    }

    private Map<String, RunResult> runBenchmarks(Predicate<String> isIncluded, String logName, String... jvmArguments)
            throws RunnerException {
        Map<String, RunResult> results = new HashMap<>();
        List<String> methods = comparisons.stream()
                .flatMap(List::stream)
                .filter(isIncluded)
                .map(name -> name.split(":", 2)[0])
                .distinct()
                .toList();
        if (methods.isEmpty()) {
            return results;
        }
        ChainedOptionsBuilder options = new OptionsBuilder()
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(3)
                .warmupIterations(7)
                .warmupTime(TimeValue.milliseconds(300))
                .measurementIterations(4)
                .measurementTime(TimeValue.milliseconds(300))
                .addProfiler(GCProfiler.class)
                .jvmArgs(
                        "-Xms1g",
                        "-Xmx1g",
                        "-XX:+AlwaysPreTouch",
                        // JavaFX recurses along a chain of bindings.
                        "-Xss64m",
                        "-Djava.awt.headless=true",
                        "-Dglass.platform=Monocle",
                        "-Dmonocle.platform=Headless",
                        "-Dprism.order=sw")
                .jvmArgsAppend(jvmArguments)
                .shouldFailOnError(true)
                .output(buildDirectory.resolve(logName).toString());
        methods.forEach(method -> options.include(Pattern.quote("." + method) + "$"));
        for (RunResult result : new Runner(options.build()).run()) {
            String name = result.getParams()
                    .getBenchmark()
                    .substring(Timings.class.getPackageName().length() + 1);
            String parameters = result.getParams().getParamsKeys().stream()
                    .map(key -> ":" + result.getParams().getParam(key))
                    .collect(Collectors.joining());
            results.put(name + parameters, result);
        }
        return results;
    }
}
