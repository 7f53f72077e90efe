package dev.propwright.migrate;

import static java.util.Objects.requireNonNull;

import dev.propwright.migrate.shapes.Candidate;
import dev.propwright.migrate.shapes.HandWritten;
import dev.propwright.migrate.shapes.Reason;
import dev.propwright.migrate.write.Change;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Tells the maintainer what stays and why, and what to do next. */
final class Report {
    private static final int REASONS_SHOWN = 8;

    private static final String DIFFERENCES = """
            Behaviour stays, but for these differences:
              A bound value is copied at once, and a property whose field is read invalidates at every change.
              A setter's event, repaint and revalidate may come in another order.
              Writing null over null, or an equal immutable value, no longer repaints or fires.
            """;

    private final Migration migration;
    private final Options options;
    private final PrintStream out;

    Report(Migration migration, Options options, PrintStream out) {
        this.migration = migration;
        this.options = options;
        this.out = out;
    }

    /** Prints it all. The diff's paths start from {@code patchRoot}. */
    void print(List<Path> moduleDescriptors, Path patchRoot) {
        printStaying();
        printTotals();
        if (migration.moving.isEmpty()) {
            return;
        }
        out.print(DIFFERENCES);
        if (options.standardNames()) {
            out.println("  getBean() and getName() of a moved property give its owner and its name.");
        }
        printSetup(moduleDescriptors);
        Warnings.of(migration, options).forEach(warning -> out.println("Warning: " + warning));
        if (!options.writes()) {
            out.println(
                    "Nothing was changed. Run again with --write, or give the diff to git apply in " + patchRoot + ".");
        }
    }

    private void printStaying() {
        migration.staying.keySet().stream()
                .sorted(Comparator.comparing((Candidate left) -> left.program().file(left.method()).path)
                        .thenComparing(left -> left.program().line(left.method())))
                .forEach(left -> out.printf(
                        "%s:%d: %s stays, because %s%n",
                        left.program().file(left.method()).path,
                        left.program().line(left.method()),
                        left.name(),
                        requireNonNull(migration.staying.get(left)).getMessage()));
    }

    private void printTotals() {
        int removed = migration.changes.stream().mapToInt(Change::linesRemoved).sum();
        out.printf(
                Locale.ROOT,
                "%nProperties %s: %d. Left: %d. Files changed: %d. Lines %s: %d.%n",
                options.writes() ? "moved" : "to move",
                migration.moving.size(),
                migration.staying.size(),
                migration.changes.size(),
                removed < 0 ? "added" : "removed",
                Math.abs(removed));
        if (!migration.staying.isEmpty()) {
            out.println("The most common reasons for leaving a property:");
            migration.staying.values().stream()
                    .collect(Collectors.groupingBy(refusal -> refusal.reason, TreeMap::new, Collectors.counting()))
                    .entrySet()
                    .stream()
                    .sorted(Map.Entry.<Reason, Long>comparingByValue().reversed())
                    .limit(REASONS_SHOWN)
                    .forEach(entry -> out.printf(Locale.ROOT, "%5d  %s%n", entry.getValue(), entry.getKey().summary));
        }
        if (migration.stayingForNames > 0) {
            out.println("With --standard-names, " + migration.stayingForNames + " more could move.");
        }
    }

    private void printSetup(List<Path> moduleDescriptors) {
        String version = Report.class.getPackage().getImplementationVersion();
        out.println("Add to the build, unless it is there:");
        migration.moving.stream()
                .map(Report::artifact)
                .distinct()
                .sorted()
                .forEach(artifact ->
                        out.println("  the dependency dev.propwright:propwright-" + artifact + ":" + version));
        out.println("  the annotation processor dev.propwright:propwright-processor:" + version);
        for (Path descriptor : moduleDescriptors) {
            Path root = requireNonNull(descriptor.toAbsolutePath().getParent());
            migration.moving.stream()
                    .filter(property -> property.candidate()
                            .program()
                            .file(property.candidate().method())
                            .path
                            .toAbsolutePath()
                            .startsWith(root))
                    .map(property -> "dev.propwright." + artifact(property))
                    .distinct()
                    .sorted()
                    .forEach(module -> out.println(
                            "Add to " + descriptor + ": requires transitive " + module.replace(".runtime", "") + ";"
                                    + (module.endsWith(".runtime") ? " requires transitive java.desktop;" : "")));
        }
    }

    private static String artifact(HandWritten property) {
        return switch (property.flavor()) {
            case "SWING" -> "swing";
            case "BEANS" -> "runtime";
            default -> "javafx";
        };
    }
}
