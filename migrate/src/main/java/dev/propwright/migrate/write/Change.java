package dev.propwright.migrate.write;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.Patch;
import dev.propwright.migrate.source.SourceFile;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A file's bytes before and after. */
public final class Change {
    private static final int CONTEXT_LINES = 3;

    final Path path;
    final byte[] before;
    final byte[] after;

    public Change(SourceFile file, String text) {
        this.path = file.path;
        this.before = file.encode(file.text);
        this.after = file.encode(text);
    }

    public int linesRemoved() {
        return lines(before).size() - lines(after).size();
    }

    /** A unified diff of the very bytes, so that {@code git apply} takes it whatever the encoding and line ends. */
    public byte[] diff(Path relativeTo) {
        String name = new String(
                relativeTo
                        .relativize(path.toAbsolutePath().normalize())
                        .toString()
                        .replace(File.separatorChar, '/')
                        .getBytes(UTF_8),
                ISO_8859_1);
        // A tab ends a name that has spaces.
        String end = name.contains(" ") ? "\t" : "";
        List<String> old = lines(before);
        Patch<String> patch = DiffUtils.diff(old, lines(after));
        return (String.join(
                                "\n",
                                UnifiedDiffUtils.generateUnifiedDiff(
                                        "a/" + name + end, "b/" + name + end, old, patch, CONTEXT_LINES))
                        + "\n")
                .getBytes(ISO_8859_1);
    }

    private static List<String> lines(byte[] bytes) {
        List<String> lines = new ArrayList<>(List.of(new String(bytes, ISO_8859_1).split("\n", -1)));
        String last = lines.remove(lines.size() - 1);
        if (!last.isEmpty()) {
            lines.add(last + "\n\\ No newline at end of file");
        }
        return lines;
    }
}
