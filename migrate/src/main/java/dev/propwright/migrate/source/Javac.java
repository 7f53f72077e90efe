package dev.propwright.migrate.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.propwright.processor.PropwrightProcessor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Compiles texts in memory, with Propwright's processor and no other, as far as attribution. */
public final class Javac {
    private final JavaCompiler compiler;
    private final StandardJavaFileManager disk;
    private final Consumer<String> progress;

    /**
     * An error that the compiler reported.
     *
     * @param file the user's file, or null for a generated one or none
     * @param generatedFrom the simple name of the class whose base has the error, or empty
     * @param subject the line of code at the error's position
     */
    public record Problem(
            @Nullable SourceFile file,
            String generatedFrom,
            int position,
            long line,
            String subject,
            String code,
            String message) {}

    public record Result(JavacTask task, Map<CompilationUnitTree, SourceFile> units, List<Problem> problems) {}

    public Javac(List<Path> classPath, Consumer<String> progress) {
        this.compiler = ToolProvider.getSystemJavaCompiler();
        this.disk = compiler.getStandardFileManager(null, Locale.ROOT, UTF_8);
        this.progress = progress;
        try {
            // The tool's own jar comes first, so that an older Propwright on the user's path does not count.
            Path own = Path.of(Javac.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            disk.setLocationFromPaths(
                    StandardLocation.CLASS_PATH,
                    Stream.concat(Stream.of(own), classPath.stream()).toList());
            disk.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            disk.setLocationFromPaths(StandardLocation.ANNOTATION_PROCESSOR_PATH, List.of());
        } catch (IOException | URISyntaxException e) {
            throw new MigrationException("Cannot read the class path: " + e.getMessage());
        }
    }

    /** Compiles the files, with the {@code edited} texts in place of their own. */
    public Result compile(String purpose, List<SourceFile> files, Map<SourceFile, String> edited) {
        Map<URI, SourceFile> byUri = new LinkedHashMap<>();
        files.forEach(file -> byUri.put(file.path.toUri(), file));
        List<Text> texts = byUri.entrySet().stream()
                .map(entry -> new Text(entry.getKey(), edited.getOrDefault(entry.getValue(), entry.getValue().text)))
                .toList();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        JavacTask task =
                (JavacTask) compiler.getTask(new StringWriter(), new Memory(disk), diagnostics, options(), null, texts);
        task.setProcessors(List.of(new PropwrightProcessor()));
        task.addTaskListener(new Counter(purpose, files.size()));
        progress.accept(purpose);
        Map<CompilationUnitTree, SourceFile> units = new LinkedHashMap<>();
        try {
            task.parse()
                    .forEach(unit -> units.put(
                            unit, requireNonNull(byUri.get(unit.getSourceFile().toUri()))));
            if (problems(diagnostics, byUri).isEmpty()) {
                task.analyze();
            }
        } catch (IOException e) {
            throw new MigrationException("Cannot compile: " + e.getMessage());
        }
        return new Result(task, units, problems(diagnostics, byUri));
    }

    /** The user's own build may open any of the JDK's packages, and the tool has no reason to be stricter. */
    private static List<String> options() {
        List<String> options = new ArrayList<>(List.of("-Xmaxerrs", "10000", "-Xlint:none", "-implicit:none"));
        for (Module module : ModuleLayer.boot().modules()) {
            module.getPackages().stream()
                    .filter(name -> !module.isExported(name))
                    .forEach(name -> options.add("--add-exports=" + module.getName() + "/" + name + "=ALL-UNNAMED"));
        }
        return options;
    }

    private static List<Problem> problems(DiagnosticCollector<JavaFileObject> diagnostics, Map<URI, SourceFile> files) {
        List<Problem> problems = new ArrayList<>();
        for (Diagnostic<? extends JavaFileObject> found : diagnostics.getDiagnostics()) {
            if (found.getKind() == Diagnostic.Kind.ERROR) {
                JavaFileObject source = found.getSource();
                problems.add(new Problem(
                        source == null ? null : files.get(source.toUri()),
                        source instanceof Text text ? text.generatedFrom() : "",
                        (int) found.getPosition(),
                        found.getLineNumber(),
                        source instanceof Text text ? text.lineAt((int) found.getPosition()) : "",
                        found.getCode(),
                        found.getMessage(Locale.ROOT)));
            }
        }
        return problems;
    }

    private final class Counter implements TaskListener {
        private final Set<CompilationUnitTree> done = new HashSet<>();
        private final String purpose;
        private final int total;

        Counter(String purpose, int total) {
            this.purpose = purpose;
            this.total = total;
        }

        @Override
        public void finished(TaskEvent event) {
            if (event.getKind() == TaskEvent.Kind.ANALYZE && done.add(event.getCompilationUnit())) {
                progress.accept(purpose + " " + Math.min(done.size(), total) + "/" + total);
            }
        }
    }

    private static final class Text extends SimpleJavaFileObject {
        private static final Pattern ORIGIN = Pattern.compile("// Generated by Propwright from (\\S+)\\.");

        private String content;

        Text(URI uri, String content) {
            super(uri, Kind.SOURCE);
            this.content = content;
        }

        String lineAt(int position) {
            if (position < 0) {
                return "";
            }
            int lineEnd = content.indexOf('\n', position);
            return content.substring(
                    content.lastIndexOf('\n', position - 1) + 1, lineEnd < 0 ? content.length() : lineEnd);
        }

        String generatedFrom() {
            Matcher origin = ORIGIN.matcher(content);
            return origin.lookingAt() ? origin.group(1).replaceFirst(".*\\.", "") : "";
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return content;
        }

        @Override
        public Writer openWriter() {
            return new StringWriter() {
                @Override
                public void close() {
                    content = toString();
                }
            };
        }

        @Override
        public OutputStream openOutputStream() {
            return new ByteArrayOutputStream() {
                @Override
                public void close() {
                    content = toString(UTF_8);
                }
            };
        }
    }

    private static final class Memory extends ForwardingJavaFileManager<StandardJavaFileManager> {
        Memory(StandardJavaFileManager disk) {
            super(disk);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return new Text(
                    Path.of("generated", name.replace('.', '/') + kind.extension)
                            .toUri(),
                    "");
        }

        @Override
        public boolean isSameFile(FileObject a, FileObject b) {
            return a.toUri().equals(b.toUri());
        }
    }
}
