package dev.propwright.processor.emit;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Breaks the long lines of comments at spaces. It is given each line in turn, and leaves code samples as they are. */
final class CommentWrapper {
    /** At the start of a line, such a word would be a tag, or in Markdown a list, a quotation or a heading. */
    private static final Pattern CANNOT_START_LINE = Pattern.compile("[ @*+#>=~`-]|\\d+[.)]");

    private boolean isInSample;

    List<String> wrap(String line) {
        int indent = Columns.indentOf(line);
        boolean isMarkdown = line.startsWith("///", indent);
        String marker = isMarkdown ? "///" : line.startsWith("//", indent) ? "//" : "*";
        String text = line.substring(indent + marker.length());
        if (line.startsWith("/*", indent) || line.startsWith("*/", indent)) {
            isInSample = false;
            return List.of(line);
        }
        boolean isFence = isMarkdown && (text.startsWith(" ```") || text.startsWith(" ~~~"));
        boolean opens = isFence ? !isInSample : text.contains("<pre") || text.contains("{@snippet");
        boolean isVerbatim = isInSample || opens || (isMarkdown && (text.startsWith("     ") || text.contains("|")));
        isInSample = (isInSample || opens) && !(isFence && !opens) && !text.contains("</pre>") && !text.equals(" }");
        if (isVerbatim || Columns.fit(line)) {
            return List.of(line);
        }
        boolean hangs = !isMarkdown && text.startsWith(" @");
        return split(line, line.substring(0, indent) + marker + (hangs ? "     " : " "));
    }

    private static List<String> split(String line, String prefix) {
        List<String> parts = new ArrayList<>();
        String rest = line;
        while (!Columns.fit(rest)) {
            int space = breakIn(rest, prefix.length());
            if (space < 0) {
                break;
            }
            parts.add(rest.substring(0, space));
            rest = prefix + rest.substring(space + 1);
        }
        parts.add(rest);
        return parts;
    }

    /** The last space within the limit, or else the first beyond it, or -1. */
    private static int breakIn(String line, int start) {
        int limit = Columns.lengthThatFits(line);
        int best = -1;
        for (int space = line.indexOf(' ', start + 1);
                space >= 0 && (space <= limit || best < 0);
                space = line.indexOf(' ', space + 1)) {
            if (space + 1 < line.length()
                    && !CANNOT_START_LINE
                            .matcher(line)
                            .region(space + 1, line.length())
                            .lookingAt()) {
                best = space;
            }
        }
        return best;
    }
}
