package dev.propwright.migrate.plan;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.propwright.migrate.shapes.Candidate;
import dev.propwright.migrate.source.Program;
import dev.propwright.migrate.source.SourceFile;
import dev.propwright.migrate.source.Syntax;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Collects the edits of one file by position, and applies them. What no edit covers stays as it is. */
final class Editor {
    /** Text is made late, because it may quote a part of the file that has edits of its own. */
    private record Edit(
            int start,
            int end,
            Supplier<String> text,
            @Nullable Candidate cause) {}

    private static final Comparator<Edit> OUTER_FIRST = Comparator.comparingInt(Edit::start)
            .thenComparing(edit -> edit.end > edit.start)
            .thenComparing(edit -> -edit.end);
    private static final Pattern REST_OF_LINE = Pattern.compile("[ \t]*(//\\$NON-NLS-\\d+\\$[ \t]*)*(\\R|$)");

    final SourceFile file;
    final Comments comments;
    final Imports imports;
    final String lineEnd;

    /** The property on whose behalf edits are being made. */
    @Nullable
    Candidate cause;

    private final Program program;
    private final List<Edit> edits = new ArrayList<>();
    private final NavigableMap<Integer, Integer> removedLines = new TreeMap<>();
    private List<Edit> sorted = List.of();

    Editor(Program program, CompilationUnitTree unit) {
        this.program = program;
        this.file = program.file(unit);
        this.comments = new Comments(file.text);
        this.imports = new Imports(program, unit);
        this.lineEnd = file.lineEnd();
    }

    /** The name to write for a type in Propwright's annotations package. */
    String ours(String simpleName) {
        return imports.name("dev.propwright.annotations." + simpleName);
    }

    String annotation(String simpleName, List<String> attributes) {
        return "@" + ours(simpleName) + (attributes.isEmpty() ? "" : "(" + String.join(", ", attributes) + ")");
    }

    String quoted(String text) {
        return program.elements.getConstantExpression(text);
    }

    String indent(Tree tree) {
        return file.indentAt(program.start(tree));
    }

    /** What starts a new line at the depth of the tree. */
    String newLine(Tree tree) {
        return lineEnd + indent(tree);
    }

    void replace(int start, int end, Supplier<String> text) {
        edits.add(new Edit(start, end, text, cause));
    }

    void replace(Tree tree, Supplier<String> text) {
        replace(program.start(tree), program.end(tree), text);
    }

    void insert(int position, String text) {
        replace(position, position, () -> text);
    }

    /** Inserts before whatever else is inserted there. */
    void insertFirst(int position, String text) {
        edits.add(0, new Edit(position, position, () -> text, null));
    }

    void insertLine(Tree before, String line) {
        insert(program.start(before), line + (file.startsLine(program.start(before)) ? newLine(before) : " "));
    }

    void markOverride(MethodTree method) {
        if (method.getModifiers().getAnnotations().stream()
                .noneMatch(annotation ->
                        Syntax.name(annotation.getAnnotationType()).equals("Override"))) {
            insertLine(method, "@Override");
        }
    }

    /** Removes a statement, or a member with its Javadoc. */
    void remove(Tree tree) {
        Comments.Comment javadoc =
                program.parent(tree) instanceof ClassTree ? comments.javadoc(program.start(tree)) : null;
        if (javadoc != null) {
            remove(javadoc.start(), javadoc.end());
        }
        remove(program.start(tree), program.end(tree));
    }

    void remove(int start, int end) {
        Matcher rest = REST_OF_LINE.matcher(file.text).region(end, file.text.length());
        if (file.startsLine(start) && rest.lookingAt()) {
            removedLines.merge(file.lineStart(start), rest.end(), Math::max);
        } else {
            int after = end;
            while (file.text.startsWith(" ", after)) {
                after++;
            }
            replace(start, after, () -> "");
        }
    }

    /** Puts text where a member stood that has been removed. */
    void insertInsteadOf(Tree member, String text) {
        Comments.Comment javadoc = comments.javadoc(program.start(member));
        int start = javadoc == null ? program.start(member) : javadoc.start();
        removedLines.subMap(file.lineStart(start), program.end(member)).clear();
        edits.add(0, new Edit(start, program.end(member), () -> text, cause));
    }

    /** The tree as it reads after the edits within it. */
    String quote(Tree tree) {
        return render(program.start(tree), program.end(tree), new ArrayList<>());
    }

    /** Moves all lines but the first from one depth to another. Code with a text block stays, since its margin counts. */
    static String reindent(String text, String from, String to) {
        if (text.contains("\"\"\"")) {
            return text;
        }
        return text.replaceAll("(\r\n|\n|\r)" + Pattern.quote(from) + "(?![\r\n])", "$1" + to);
    }

    EditedFile apply() {
        List<Edit> all = new ArrayList<>(edits);
        addLineRemovals(all);
        all.sort(OUTER_FIRST);
        sorted = all;
        List<EditedFile.Span> spans = new ArrayList<>();
        return new EditedFile(render(0, file.text.length(), spans), spans);
    }

    private String render(int from, int to, List<EditedFile.Span> spans) {
        StringBuilder result = new StringBuilder();
        int done = from;
        for (Edit edit : sorted) {
            if (edit.start >= done && edit.end <= to) {
                int start = result.append(file.text, done, edit.start).length();
                result.append(edit.text.get());
                if (edit.cause != null) {
                    spans.add(new EditedFile.Span(start, result.length(), edit.cause));
                }
                done = edit.end;
            }
        }
        return result.append(file.text, done, to).toString();
    }

    /** Joins neighbouring removals, and takes along the blank lines that would otherwise double. */
    private void addLineRemovals(List<Edit> all) {
        Deque<int[]> runs = new ArrayDeque<>();
        removedLines.forEach((start, end) -> {
            int[] last = runs.peekLast();
            if (last != null
                    && (start <= last[1] || file.text.substring(last[1], start).isBlank())) {
                last[1] = Math.max(last[1], end);
            } else {
                runs.add(new int[] {start, end});
            }
        });
        for (int[] run : runs) {
            int start = run[0];
            int end = run[1];
            int above = start == 0 ? 0 : file.lineStart(start - (file.text.startsWith("\r\n", start - 2) ? 2 : 1));
            String before = file.text.substring(above, start).strip();
            while ((before.isEmpty() || before.endsWith("{"))
                    && end < file.text.length()
                    && lineAt(end).isBlank()) {
                end = file.nextLine(end);
            }
            all.add(new Edit(
                    before.isEmpty() && lineAt(end).strip().startsWith("}") ? above : start, end, () -> "", null));
        }
    }

    private String lineAt(int start) {
        return file.text.substring(start, file.nextLine(start));
    }
}
