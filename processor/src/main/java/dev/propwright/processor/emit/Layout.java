package dev.propwright.processor.emit;

import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Does to JavaPoet's text what JavaPoet cannot: members in our order, Markdown comments, and our line breaks. */
final class Layout {
    private static final String INDENT = "    ";

    /** JavaPoet sorts members by kind. Those in this nested class are moved out of it, and so come after the API. */
    private static final String SECTION = "PropwrightInternalSection";

    private static final String SECTION_COMMENT =
            INDENT + "// Everything below connects these properties to the runtime.";

    /** JavaPoet writes only traditional comments, so one that starts with this line is rewritten. */
    private static final String MARKDOWN = "\0markdown";

    private static final String COMMENT_END = "*\0/";
    private static final Pattern MARKDOWN_COMMENT =
            Pattern.compile("(?s)( *)/\\*\\*\n *\\* " + MARKDOWN + "\n(.*?) *\\*/\n");

    private Layout() {}

    static TypeSpec.Builder internalSection() {
        return TypeSpec.classBuilder(SECTION);
    }

    /** The text to give JavaPoet for a Markdown comment. */
    static String markdown(String text) {
        return MARKDOWN + "\n" + text.replace("*/", COMMENT_END);
    }

    static String apply(String source) {
        List<String> lines = join(liftSection(withMarkdownSyntax(source).lines().toList()));
        StringBuilder text = new StringBuilder(source.length());
        CommentWrapper comments = new CommentWrapper();
        for (String line : lines) {
            for (String part : isComment(line) ? comments.wrap(line) : CodeWrapper.wrap(line)) {
                text.append(part).append('\n');
            }
        }
        return text.toString();
    }

    private static String withMarkdownSyntax(String source) {
        if (!source.contains(MARKDOWN)) {
            return source;
        }
        return MARKDOWN_COMMENT
                .matcher(source)
                .replaceAll(comment -> Matcher.quoteReplacement(comment.group(2)
                        .replaceAll("(?m)^ *\\*", comment.group(1) + "///")
                        .replace(COMMENT_END, "*/")));
    }

    private static List<String> liftSection(List<String> lines) {
        int start = lines.indexOf(INDENT + "class " + SECTION + " {");
        if (start < 0) {
            return lines;
        }
        int end = start + lines.subList(start, lines.size()).indexOf(INDENT + "}");
        List<String> lifted = new ArrayList<>(lines.subList(0, start));
        lifted.addAll(List.of(SECTION_COMMENT, ""));
        for (String line : lines.subList(start + 1, end)) {
            lifted.add(line.isEmpty() ? line : line.substring(INDENT.length()));
        }
        lifted.addAll(lines.subList(end + 1, lines.size()));
        return lifted;
    }

    /** Undoes JavaPoet's breaks inside a declaration, and puts a short comment or an empty body on one line. */
    private static List<String> join(List<String> lines) {
        List<String> joined = new ArrayList<>(lines.size());
        for (String line : lines) {
            int last = joined.size() - 1;
            String before = last < 0 ? "" : joined.get(last);
            String next = line.stripLeading();
            if (next.equals("*/")
                    && last > 0
                    && joined.get(last - 1).endsWith(" /**")
                    && !isText(joined.get(last - 1))) {
                String whole = joined.get(last - 1) + before.stripLeading().substring(1) + " */";
                if (Columns.fit(whole)) {
                    joined.remove(last);
                    joined.set(last - 1, whole);
                    continue;
                }
            }
            if (line.isEmpty() || before.endsWith(";") || isComment(before) || isComment(line)) {
                joined.add(line);
            } else if (before.endsWith("(") || next.startsWith(")") || (before.endsWith("{") && next.equals("}"))) {
                joined.set(last, before + next);
            } else if (before.endsWith(",") || before.endsWith(" throws") || next.startsWith("throws ")) {
                joined.set(last, before + " " + next);
            } else {
                joined.add(line);
            }
        }
        return joined;
    }

    private static boolean isText(String commentLine) {
        return commentLine.stripLeading().startsWith("*");
    }

    private static boolean isComment(String line) {
        int start = Columns.indentOf(line);
        return line.startsWith("*", start) || line.startsWith("/", start);
    }
}
