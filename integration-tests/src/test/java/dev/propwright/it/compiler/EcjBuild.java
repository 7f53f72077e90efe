package dev.propwright.it.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.propwright.testing.Workspace;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** Compiles the behaviour tests with ecj, for the build's second run of them. */
public final class EcjBuild {
    private EcjBuild() {}

    public static void main(String[] args) throws IOException {
        Path out = Path.of(args[0]);
        Workspace.delete(out);
        Path classes = Files.createDirectories(out.resolve("classes"));
        Files.copy(
                Path.of("src/test/resources/junit-platform.properties"), classes.resolve("junit-platform.properties"));
        List<String> arguments = new ArrayList<>(List.of(
                "-17",
                "-nowarn",
                "-parameters",
                "-encoding",
                "UTF-8",
                "-cp",
                Workspace.join(Workspace.findLibraries(name -> true)),
                "-processorpath",
                Workspace.getProcessorJar().toString(),
                "-s",
                Files.createDirectories(out.resolve("generated")).toString(),
                "-d",
                classes.toString()));
        Workspace.listFiles(Path.of("src/test/java"), ".java").stream()
                .filter(file -> !file.getParent().endsWith("compiler"))
                .forEach(file -> arguments.add(file.toString()));
        PrintWriter console = new PrintWriter(System.err, true, UTF_8);
        if (!BatchCompiler.compile(arguments.toArray(new String[0]), console, console, null)) {
            throw new IllegalStateException("ecj could not compile the behaviour tests");
        }
    }
}
