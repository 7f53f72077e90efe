package dev.propwright.migrate;

import dev.propwright.migrate.source.MigrationException;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The command line. */
record Options(
        List<Path> folders,
        List<Path> classPath,
        @Nullable Charset encoding,
        boolean standardNames,
        boolean writes,
        boolean wantsHelp) {
    static final String USAGE = """
    Usage: java -jar propwright-migrate.jar [OPTIONS] SOURCE_FOLDER...

    Turns hand-written JavaFX and Swing properties into annotated fields. It prints a diff
    for git apply on standard output, and reports what it leaves on standard error.

      --class-path PATH  the libraries that the sources need, as for javac; JavaFX is one
      --encoding NAME    the files' encoding; without it UTF-8, and any other file keeps its bytes
      --standard-names   also move property objects that have no bean or name, or another name
              --write            change the files, and print no diff
      --help             print this text
    """;

    static Options parse(String... arguments) {
        List<Path> folders = new ArrayList<>();
        List<Path> classPath = new ArrayList<>();
        Charset encoding = null;
        boolean standardNames = false;
        boolean writes = false;
        Deque<String> rest = new ArrayDeque<>(List.of(arguments));
        while (!rest.isEmpty()) {
            String argument = rest.pop();
            if (argument.matches("(?s)--(class-path|encoding)=.*")) {
                rest.push(argument.substring(argument.indexOf('=') + 1));
                argument = argument.substring(0, argument.indexOf('='));
            }
            switch (argument) {
                case "--help" -> {
                    return new Options(List.of(), List.of(), null, false, false, true);
                }
                case "--standard-names" -> standardNames = true;
                case "--write" -> writes = true;
                case "--class-path" ->
                    Stream.of(value(argument, rest).strip().split(File.pathSeparator))
                            .filter(entry -> !entry.isEmpty())
                            .forEach(entry -> classPath.addAll(entries(entry)));
                case "--encoding" -> encoding = charset(value(argument, rest));
                default -> folders.add(folder(argument));
            }
        }
        if (folders.isEmpty()) {
            throw misuse("Name at least one source folder.");
        }
        return new Options(folders, classPath, encoding, standardNames, writes, false);
    }

    private static String value(String option, Deque<String> rest) {
        if (rest.isEmpty() || rest.getFirst().startsWith("--")) {
            throw misuse(option + " needs a value.");
        }
        return rest.pop();
    }

    private static Path folder(String argument) {
        if (argument.isBlank()) {
            throw misuse("A folder's name is empty. Write . for the working directory.");
        }
        if (argument.startsWith("-")) {
            throw misuse("There is no option " + argument + ".");
        }
        return Path.of(argument);
    }

    private static List<Path> entries(String entry) {
        boolean isWildcard = entry.endsWith("*");
        Path path = Path.of(isWildcard ? entry.substring(0, entry.length() - 1) : entry);
        if (!Files.exists(path)) {
            throw new MigrationException("--class-path names " + entry + ", which does not exist.");
        }
        if (!isWildcard) {
            return List.of(path);
        }
        try (Stream<Path> files = Files.list(path)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new MigrationException("Cannot read", path, e);
        }
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw misuse("Java knows no encoding " + name + ".");
        }
    }

    private static MigrationException misuse(String message) {
        return new MigrationException(message + " Try --help.");
    }
}
