package dev.propwright.migrate;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.propwright.testing.Workspace;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the migration tool's jar on a workspace's sources, and compares what the classes do before and after. */
final class MigrationRun {
    private static final Path JAR = Workspace.getPackagedJar("migrate");

    private MigrationRun() {}

    static List<String> command(Workspace workspace, String... arguments) {
        List<Path> libraries = workspace.classPath.stream()
                .filter(jar -> !jar.getFileName().toString().startsWith("propwright-"))
                .toList();
        return Stream.concat(
                        Stream.of(
                                Workspace.getToolPath("java"),
                                "-jar",
                                JAR.toString(),
                                "--class-path",
                                Workspace.join(libraries)),
                        Stream.of(arguments))
                .toList();
    }

    static Workspace.Result run(Workspace workspace, String... arguments) throws Exception {
        return workspace.execute(command(workspace, arguments));
    }

    /** What {@link Snapshot} sees of the classes that {@code first} holds. */
    static Map<String, String> facts(Workspace workspace, Path first, List<String> classes) throws Exception {
        List<Path> path =
                new ArrayList<>(List.of(first, Path.of("target/test-classes").toAbsolutePath()));
        path.addAll(workspace.classPath);
        path.addAll(Workspace.findLibraries(name -> name.contains("monocle")));
        List<String> command = new ArrayList<>(List.of(Workspace.getToolPath("java"), "-cp", Workspace.join(path)));
        Stream.of("java.awt.headless", "glass.platform", "monocle.platform", "prism.order")
                .filter(name -> System.getProperty(name) != null)
                .forEach(name -> command.add("-D" + name + "=" + System.getProperty(name)));
        command.add(Snapshot.class.getName());
        command.addAll(classes);
        Workspace.Result result = workspace.execute(command);
        assertWithMessage(result.output()
                        .lines()
                        .filter(line -> !line.startsWith("FACT "))
                        .collect(joining("\n")))
                .that(result.succeeded())
                .isTrue();
        Map<String, String> facts = new TreeMap<>();
        result.output()
                .lines()
                .filter(line -> line.startsWith("FACT "))
                .map(line -> line.substring("FACT ".length()).split(" = ", 2))
                .forEach(parts -> facts.putIfAbsent(parts[0], parts[1]));
        return facts;
    }

    /** The facts that held before and no longer do. A class may gain members. */
    static List<String> differences(Map<String, String> before, Map<String, String> after) {
        return before.entrySet().stream()
                .filter(fact -> !fact.getValue().equals(after.get(fact.getKey())))
                .map(fact -> fact.getKey() + "\n  was " + fact.getValue() + "\n  is  " + after.get(fact.getKey()))
                .toList();
    }

    /** The compiled classes that now have a generated base above them. */
    static List<String> migratedClasses(Workspace workspace) throws Exception {
        Set<String> bases = names(workspace.generated, ".java");
        List<URL> urls = new ArrayList<>(List.of(workspace.classes.toUri().toURL()));
        for (Path jar : workspace.classPath) {
            urls.add(jar.toUri().toURL());
        }
        List<String> migrated = new ArrayList<>();
        try (URLClassLoader loader =
                new URLClassLoader(urls.toArray(new URL[0]), ClassLoader.getPlatformClassLoader())) {
            for (String name : names(workspace.classes, ".class")) {
                if (!bases.contains(name)
                        && !name.matches(".*\\$\\d.*|.*-info")
                        && Stream.<Class<?>>iterate(loader.loadClass(name), Objects::nonNull, Class::getSuperclass)
                                .anyMatch(type -> bases.contains(type.getName()))) {
                    migrated.add(name);
                }
            }
        }
        return migrated;
    }

    private static Set<String> names(Path root, String suffix) throws IOException {
        return Workspace.listFiles(root, suffix).stream()
                .map(file ->
                        root.relativize(file).toString().replace(suffix, "").replace(File.separatorChar, '.'))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
