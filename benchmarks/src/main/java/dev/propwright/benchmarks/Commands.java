package dev.propwright.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the JDK's tools, each in a JVM of its own. */
final class Commands {
    private Commands() {}

    /** Returns what the tool printed. */
    static String execute(String tool, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", tool).toString()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(tool + " failed: " + output);
        }
        return output.strip();
    }

    /** The entries of this JVM's class path whose file names match, as a class path. */
    static String jars(String pattern) {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(jar -> new File(jar).getName().matches(pattern))
                .collect(Collectors.joining(File.pathSeparator));
    }

    static List<Path> sourcesIn(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }

    /** Writes the sources to an argument file in the folder, and returns the argument that names it. */
    static String argumentFile(Path folder, List<Path> sources) throws IOException {
        List<String> quoted = sources.stream()
                .map(source -> '"' + source.toString().replace('\\', '/') + '"')
                .toList();
        return "@" + Files.write(folder.resolve("sources.txt"), quoted);
    }
}
