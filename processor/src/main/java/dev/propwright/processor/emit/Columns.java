package dev.propwright.processor.emit;

/** Measures lines as they will be in the file, where a character outside ASCII is written as an escape. */
final class Columns {
    private static final int LIMIT = 120;
    private static final int ESCAPE = 6;

    private Columns() {}

    static boolean fit(String line) {
        return lengthThatFits(line) == line.length();
    }

    /** How many of a line's characters are within the limit. */
    static int lengthThatFits(String line) {
        int width = 0;
        for (int i = 0; i < line.length(); i++) {
            width += line.charAt(i) < 0x80 ? 1 : ESCAPE;
            if (width > LIMIT) {
                return i;
            }
        }
        return line.length();
    }

    static int indentOf(String line) {
        int indent = 0;
        while (indent < line.length() && line.charAt(indent) == ' ') {
            indent++;
        }
        return indent;
    }
}
