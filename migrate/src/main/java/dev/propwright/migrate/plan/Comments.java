package dev.propwright.migrate.plan;

import java.util.Arrays;
import java.util.Collection;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The comments of a file, which the compiler's trees leave out. */
final class Comments {
    record Comment(int start, int end, String text) {
        /** Eclipse's mark for a string that needs no translation. It goes with its line. */
        boolean isMarker() {
            return text.matches("(//\\$NON-NLS-\\d+\\$\\s*)+");
        }

        boolean isJavadoc() {
            return text.matches("(?s)/\\*\\*(?![*/]).*");
        }
    }

    private final String text;
    private final NavigableMap<Integer, Comment> byStart = new TreeMap<>();

    Comments(String text) {
        this.text = text;
        int at = 0;
        while (at < text.length()) {
            int end = at + 1;
            if (text.startsWith("//", at)) {
                while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
                    end++;
                }
                byStart.put(at, new Comment(at, end, text.substring(at, end)));
            } else if (text.startsWith("/*", at)) {
                end = text.indexOf("*/", at + 2) + 2;
                byStart.put(at, new Comment(at, end, text.substring(at, end)));
            } else if (text.charAt(at) == '"' || text.charAt(at) == '\'') {
                end = afterLiteral(at, text.startsWith("\"\"\"", at) ? "\"\"\"" : text.substring(at, end));
            }
            at = Math.max(end, at + 1);
        }
    }

    private int afterLiteral(int start, String quote) {
        int at = start + quote.length();
        while (at < text.length() && !text.startsWith(quote, at)) {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return at + quote.length();
    }

    Collection<Comment> between(int start, int end) {
        return byStart.subMap(start, end).values();
    }

    /** The Javadoc of the declaration that starts here. A run of Markdown lines counts as one comment. */
    @Nullable
    Comment javadoc(int declaration) {
        int next = declaration;
        Comment markdown = null;
        for (Comment comment :
                byStart.headMap(declaration, false).descendingMap().values()) {
            String gap = text.substring(comment.end, next);
            boolean isMarkdown =
                    comment.text.matches("///( .*)?") && !comment.text.endsWith(" //") && gap.matches("\\R[ \t]*");
            if (!gap.isBlank() || (markdown != null && !isMarkdown)) {
                break;
            }
            if (comment.isJavadoc()) {
                return comment;
            }
            if (isMarkdown) {
                int end = markdown == null ? comment.end : markdown.end;
                markdown = new Comment(comment.start, end, text.substring(comment.start, end));
            }
            next = comment.start;
        }
        return markdown;
    }

    /** The text with spaces in place of its comments. */
    String code() {
        char[] code = text.toCharArray();
        byStart.values().forEach(comment -> Arrays.fill(code, comment.start, comment.end, ' '));
        return new String(code);
    }
}
