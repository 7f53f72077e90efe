package dev.propwright.processor.model;

import java.util.HexFormat;
import java.util.Locale;

/** Writes the user's text as a Java string literal. */
public final class StringLiterals {
    private StringLiterals() {}

    public static String quote(String text) {
        return quote(text, '"');
    }

    public static String quote(char character) {
        return quote(String.valueOf(character), '\'');
    }

    /** JavaPoet's {@code $S} leaves U+2028 and U+2029 unescaped, and its writer then breaks the line there. */
    private static String quote(String text, char delimiter) {
        StringBuilder literal = new StringBuilder().append(delimiter);
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character == delimiter || character == '\\') {
                literal.append('\\').append(character);
            } else if (character == '\n') {
                literal.append("\\n");
            } else if (character < ' ') {
                literal.append(String.format(Locale.ROOT, "\\%03o", (int) character));
            } else if (character > '~') {
                literal.append("\\u").append(HexFormat.of().toHexDigits(character));
            } else {
                literal.append(character);
            }
        }
        return literal.append(delimiter).toString();
    }
}
