package dev.propwright.migrate;

import static java.util.stream.Collectors.joining;

import dev.propwright.migrate.source.Javac;
import dev.propwright.migrate.source.MigrationException;
import dev.propwright.migrate.source.SourceFolders;
import dev.propwright.migrate.write.FileReplacer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Runs the migration tool. */
public final class Main {
    private Main() {}

    /**
     * Exits with 1, and changes nothing, if the command line or the sources are at fault.
     *
     * @param arguments the options and the source folders; {@code --help} lists them
     */
    public static void main(String[] arguments) {
        try {
            Options options = Options.parse(arguments);
            if (options.wantsHelp()) {
                System.out.print(Options.USAGE);
            } else {
                run(options);
            }
        } catch (MigrationException e) {
            System.err.println(e.getMessage());
            System.exit(1);
        } catch (RuntimeException | StackOverflowError e) {
            System.err.println("The tool failed, which is a bug in the tool. No file is half written. " + e
                    + Stream.of(e.getStackTrace())
                            .limit(1)
                            .map(place -> " in " + place)
                            .collect(joining()));
            System.exit(2);
        }
    }

    private static void run(Options options) {
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw new MigrationException("The tool needs a JDK, and this Java has no compiler.");
        }
        SourceFolders sources = new SourceFolders(options.folders(), options.encoding());
        Migration migration;
        try (Progress progress = new Progress()) {
            migration = new Migration(sources.files, new Javac(options.classPath(), progress), options.standardNames());
        }
        Path root = commonRoot(options.folders());
        if (options.writes()) {
            FileReplacer.replace(migration.changes);
        } else {
            migration.changes.forEach(change -> System.out.writeBytes(change.diff(root)));
            if (System.out.checkError()) {
                throw new MigrationException(
                        "Cannot write the diff to standard output. Is the disk full? Do not apply what was written.");
            }
        }
        new Report(migration, options, System.err).print(sources.moduleDescriptors, root);
    }

    /** The working directory, or else the nearest above all folders: {@code git apply} takes no path that leads up. */
    private static Path commonRoot(List<Path> folders) {
        List<Path> absolute = folders.stream()
                .map(folder -> folder.toAbsolutePath().normalize())
                .toList();
        Path first = absolute.get(0);
        return Stream.concat(
                        Stream.of(Path.of("").toAbsolutePath()),
                        Stream.iterate(first, Objects::nonNull, Path::getParent))
                .filter(root -> absolute.stream().allMatch(folder -> folder.startsWith(root)))
                .findFirst()
                .orElse(first);
    }
}
