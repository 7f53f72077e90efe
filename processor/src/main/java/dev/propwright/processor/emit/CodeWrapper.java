package dev.propwright.processor.emit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Breaks a long line of code at its outermost joints. */
final class CodeWrapper {
    private static final String CONTINUATION = "        ";

    /** No line of ordinary length has more, so a longer one is looked at a part at a time. */
    private static final int WINDOW = 400;

    /** Where a line may be broken, the best first. */
    private enum Joint {
        ASSIGNMENT,
        CHAINED_CALL,
        OPERATOR,
        OPENING,
        COMMA,
        TYPE_ARGUMENT
    }

    /** A place at which a new line could start, inside so many brackets. */
    private record Break(int position, int depth, Joint joint) {}

    private static final Comparator<Break> BEST_FIRST = Comparator.comparingInt(Break::depth)
            .thenComparing(Break::joint)
            .thenComparing(Break::position, Comparator.reverseOrder());

    private CodeWrapper() {}

    static List<String> wrap(String line) {
        if (Columns.fit(line) || line.startsWith("import ")) {
            return List.of(line);
        }
        String indent = " ".repeat(Columns.indentOf(line)) + CONTINUATION;
        List<String> parts = new ArrayList<>();
        for (String call : calls(line, indent)) {
            String deeper = parts.isEmpty() ? indent : indent + CONTINUATION;
            String rest = call;
            while (rest != null) {
                rest = splitOff(rest, deeper, parts);
            }
        }
        return parts;
    }

    /** Gives each call of a property's declaration a line of its own. */
    private static List<String> calls(String line, String indent) {
        List<String> calls = new ArrayList<>();
        int start = 0;
        for (Break each : breaks(line, line.length())) {
            if (each.joint == Joint.CHAINED_CALL && each.depth == 0) {
                calls.add((start == 0 ? "" : indent) + line.substring(start, each.position));
                start = each.position;
            }
        }
        calls.add(indent + line.substring(start));
        return line.endsWith(".declare();") ? calls : List.of(line);
    }

    /** Adds the first line of the text to the parts. Returns the rest, or null if there is none. */
    private static @Nullable String splitOff(String text, String indent, List<String> parts) {
        int limit = Columns.lengthThatFits(text);
        List<Break> breaks = limit == text.length()
                ? List.of()
                : breaks(text, Math.min(text.length(), WINDOW)).stream()
                        .filter(each -> each.position > indent.length())
                        .toList();
        List<Break> near = breaks.stream()
                .filter(each -> each.position <= limit)
                .sorted(BEST_FIRST)
                .toList();
        Optional<Break> chosen = near.stream()
                .filter(each -> text.length() < WINDOW && Columns.fit(indent + text.substring(each.position)))
                .findFirst()
                .or(() -> near.stream().max(Comparator.comparingInt(Break::position)));
        int inString =
                chosen.isPresent() || limit == text.length() ? -1 : breakInString(text, limit - 1, indent.length() + 3);
        if (inString > 0) {
            parts.add(text.substring(0, inString) + '"');
            return indent + "+ \"" + text.substring(inString);
        }
        int position = chosen.or(() -> breaks.stream().findFirst())
                .map(Break::position)
                .orElse(text.length());
        parts.add(text.substring(0, position).stripTrailing());
        return position == text.length() ? null : indent + text.substring(position);
    }

    private static List<Break> breaks(String text, int end) {
        List<Break> breaks = new ArrayList<>();
        int depth = 0;
        int typeArguments = 0;
        for (int i = Columns.indentOf(text); i < end; i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\'') {
                i = endOfLiteral(text, i);
            } else if (c == '(' || c == '{') {
                depth++;
                if (c == '('
                        && !text.startsWith(")", i + 1)
                        && Character.isJavaIdentifierPart(text.charAt(Math.max(0, i - 1)))) {
                    breaks.add(new Break(i + 1, depth, Joint.OPENING));
                }
            } else if (c == ')' || c == '}') {
                depth--;
                if (text.startsWith(".", i + 1)) {
                    breaks.add(new Break(i + 1, depth, Joint.CHAINED_CALL));
                }
            } else if (c == '<' || (c == '>' && typeArguments > 0)) {
                typeArguments += c == '<' ? 1 : -1;
            } else if (c == ' ') {
                Joint joint = jointAfterSpace(text, i, typeArguments > 0);
                // A list of constants is broken between them.
                if (joint != null && !(joint == Joint.ASSIGNMENT && Character.isDigit(text.charAt(i + 1)))) {
                    breaks.add(new Break(i + 1, depth, joint));
                }
            }
        }
        return breaks;
    }

    private static @Nullable Joint jointAfterSpace(String text, int space, boolean inTypeArguments) {
        if (text.startsWith(",", space - 1)) {
            return inTypeArguments ? Joint.TYPE_ARGUMENT : Joint.COMMA;
        }
        if (text.startsWith(" =", space - 2) || text.startsWith(" ->", space - 3)) {
            return Joint.ASSIGNMENT;
        }
        for (String operator : List.of("throws ", "extends ", "implements ", "&& ", "|| ", "? ", ": ")) {
            if (text.startsWith(operator, space + 1)) {
                return inTypeArguments ? Joint.TYPE_ARGUMENT : Joint.OPERATOR;
            }
        }
        return text.startsWith(">", space - 1) && !inTypeArguments ? Joint.TYPE_ARGUMENT : null;
    }

    private static int endOfLiteral(String text, int quote) {
        int i = quote + 1;
        while (i < text.length() && text.charAt(i) != text.charAt(quote)) {
            i += text.charAt(i) == '\\' ? 2 : 1;
        }
        return i;
    }

    /** Where to cut the string literal that crosses the limit: after a space, or else between two letters; or -1. */
    private static int breakInString(String text, int limit, int least) {
        for (int start = text.indexOf('"');
                start >= 0 && start < limit;
                start = text.indexOf('"', endOfLiteral(text, start) + 1)) {
            int last = Math.min(limit, endOfLiteral(text, start) - 1);
            if (endOfLiteral(text, start) >= limit - 2) {
                int space = text.lastIndexOf(' ', last - 1);
                boolean mayCut =
                        text.lastIndexOf('\\', last) < last - 6 && !Character.isLowSurrogate(text.charAt(last));
                int cut = space > Math.max(start, least) ? space + 1 : mayCut ? last : -1;
                return cut > Math.max(start + 1, least) ? cut : -1;
            }
        }
        return -1;
    }
}
