package dev.propwright.benchmarks;

import static dev.propwright.benchmarks.Commands.argumentFile;
import static dev.propwright.benchmarks.Commands.execute;
import static dev.propwright.benchmarks.Commands.jars;
import static dev.propwright.benchmarks.Commands.sourcesIn;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times javac, and a class's first use, each in a JVM of its own. */
final class Builds {
    private static final List<String> TYPES = List.of("double", "int", "boolean", "String");

    private final Path folder;

    Builds(Path build) throws IOException {
        folder = Files.createTempDirectory(build, "builds");
    }

    /** Seconds for Swing components: with the processor, for the same sources once they are all there, and by hand. */
    double[] compile(int classes, int runs) throws IOException, InterruptedException {
        Path root = Files.createDirectories(folder.resolve("annotated"));
        Path byHand = Files.createDirectories(folder.resolve("by-hand"));
        for (int i = 0; i < classes; i++) {
            Files.writeString(root.resolve("C" + i + ".java"), annotatedComponent("C" + i));
            Files.writeString(byHand.resolve("C" + i + ".java"), handWrittenComponent("C" + i));
        }
        List<Path> sources = sourcesIn(root);
        String jars = jars("propwright-(runtime|annotations|swing|processor).*");
        double[] best = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
        for (int run = 0; run < runs; run++) {
            best[0] = Math.min(best[0], javac(root, sources, true, jars));
            best[1] = Math.min(best[1], javac(root, sourcesIn(root), false, jars));
            best[2] = Math.min(best[2], javac(byHand, sourcesIn(byHand), false, jars));
        }
        return best;
    }

    private static String annotatedComponent(String name) {
        return "package p; import dev.propwright.annotations.*; @DependencyObject(extending = javax.swing.JComponent.class)"
                + " public class " + name + " extends " + name + "Base {\n"
                + repeat(20, "@DependencyProperty(affects = Affects.RENDER) private %2$s p%1$d;\n") + "}";
    }

    private static String handWrittenComponent(String name) {
        return "package p; public class " + name + " extends javax.swing.JComponent {\n" + repeat(20, """
                        private %2$s p%1$d;
                        @java.beans.BeanProperty public %2$s getP%1$d() { return p%1$d; }
                        public void setP%1$d(%2$s v) {
                            %2$s old = p%1$d;
                            if (old != v) { p%1$d = v; repaint(); firePropertyChange("p%1$d", old, v); }
                        }
                        """) + "}";
    }

    /**
     * Median milliseconds to construct an object with 50 private properties and set each: for the first class in a JVM,
     * which also loads the runtime, and for the next.
     */
    double[] measureFirstUse(boolean generated, String jars) throws IOException, InterruptedException {
        Path root = Files.createTempDirectory(folder, "first-use");
        StringBuilder main = new StringBuilder("package p; class Use { public static void main(String[] a) {");
        for (String name : List.of("First", "Next")) {
            Files.writeString(root.resolve(name + ".java"), generated ? annotated(name, 50) : handWritten(name, 50));
            main.append("{ long start = System.nanoTime(); %1$s o = new %1$s();".formatted(name))
                    .append(repeat(50, "o.setP%1$d(%3$s);"))
                    .append("System.out.println(System.nanoTime() - start); }");
        }
        Files.writeString(root.resolve("Use.java"), main + "} }");
        javac(root, sourcesIn(root), generated, jars);
        String path = Stream.concat(
                        Stream.of(jars.split(File.pathSeparator)),
                        Stream.of(root.resolve("out").toString()))
                .filter(entry -> !entry.contains("propwright-processor"))
                .collect(Collectors.joining(File.pathSeparator));
        List<List<String>> runs = new ArrayList<>();
        for (int run = 0; run < 21; run++) {
            runs.add(execute("java", "-cp", path, "p.Use").lines().toList());
        }
        return IntStream.of(0, 1)
                .mapToDouble(line -> runs.stream()
                        .mapToDouble(run -> Long.parseLong(run.get(line)) / 1e6)
                        .sorted()
                        .toArray()[runs.size() / 2])
                .toArray();
    }

    private static String handWritten(String name, int properties) {
        return "package p; public class " + name + " {"
                + repeat(
                        properties,
                        "private %2$s p%1$d; public void setP%1$d(%2$s v) { if (p%1$d != v) { p%1$d = v; } }")
                + "}";
    }

    private static String annotated(String name, int properties) {
        return "package p; import dev.propwright.annotations.*; public class " + name + " extends " + name + "Base {\n"
                + repeat(properties, "@DependencyProperty private %2$s p%1$d;\n")
                + "@OnChanged({\"p0\", \"p1\"}) private void changed() {} }";
    }

    private static String repeat(int count, String format) {
        List<String> values = List.of("1.5", "1000", "true", "\"x\"");
        return IntStream.range(0, count)
                .mapToObj(i -> format.formatted(i, TYPES.get(i % 4), values.get(i % 4)))
                .collect(Collectors.joining());
    }

    private double javac(Path root, List<Path> sources, boolean generate, String jars)
            throws IOException, InterruptedException {
        String list = argumentFile(root, sources);
        String processing = generate ? "--processor-path=" + jars : "-proc:none";
        String out = Files.createDirectories(root.resolve("out")).toString();
        long start = System.nanoTime();
        execute("javac", "-cp", jars, processing, "-s", out, "-d", out, list);
        return (System.nanoTime() - start) / 1e9;
    }
}
