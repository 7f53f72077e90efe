package dev.propwright.migrate.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file's text, with what it takes to write the same bytes again. */
public final class SourceFile {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    public final Path path;
    public final String text;

    /** Whether a build wrote the file, so that it is compiled but never changed. */
    public final boolean isGenerated;

    private final Charset charset;
    private final String mark;

    private SourceFile(Path path, String text, Charset charset, boolean isGenerated) {
        this.path = path;
        this.mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
        this.text = text.substring(mark.length());
        this.charset = charset;
        this.isGenerated = isGenerated;
    }

    /** Without an encoding, what is not UTF-8 is read as Latin-1, which gives any bytes back unharmed. */
    static SourceFile read(Path path, @Nullable Charset encoding, boolean isGenerated) {
        byte[] bytes;
        try {
            bytes = Files.readAllBytes(path);
        } catch (IOException e) {
            throw new MigrationException("Cannot read", path, e);
        }
        for (Charset charset :
                encoding == null ? List.of(UTF_8, ISO_8859_1) : List.of(withByteOrder(encoding, bytes))) {
            String text = new String(bytes, charset);
            if (Arrays.equals(text.getBytes(charset), bytes)) {
                return new SourceFile(path, text, charset, isGenerated);
            }
        }
        throw new MigrationException(
                path + " is not in " + encoding + ". Name its encoding with --encoding, or leave that out.");
    }

    /** Java's UTF-16 reads either byte order but writes only one, so the file's own is named. */
    private static Charset withByteOrder(Charset encoding, byte[] bytes) {
        if (!encoding.equals(UTF_16)) {
            return encoding;
        }
        return bytes.length > 1 && bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE ? UTF_16LE : UTF_16BE;
    }

    public byte[] encode(String content) {
        return (mark + content).getBytes(charset);
    }

    public String lineEnd() {
        Matcher first = Pattern.compile("\r\n|\n|\r").matcher(text);
        return first.find() ? first.group() : "\n";
    }

    public int lineStart(int position) {
        int start = position;
        while (start > 0 && text.charAt(start - 1) != '\n' && text.charAt(start - 1) != '\r') {
            start--;
        }
        return start;
    }

    /** Where the line after the one at {@code position} starts. */
    public int nextLine(int position) {
        int end = position;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
    }

    public boolean startsLine(int position) {
        return text.substring(lineStart(position), position).isBlank();
    }

    public String indentAt(int position) {
        int start = lineStart(position);
        int end = start;
        while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return text.substring(start, end);
    }
}
