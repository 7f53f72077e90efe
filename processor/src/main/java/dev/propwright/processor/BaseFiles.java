package dev.propwright.processor;

import com.palantir.javapoet.ClassName;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Writes generated source. */
final class BaseFiles {
    private final Filer filer;

    private final List<URI> empties = new ArrayList<>();
    private boolean wroteInRound;

    /** Eclipse may go over a class twice in one build, and lets its base be written only once. */
    private final Set<ClassName> written = new HashSet<>();

    BaseFiles(Filer filer) {
        this.filer = filer;
    }

    void startRound() {
        wroteInRound = false;
    }

    /** Makes sure of a further round before the last, with a file that declares nothing if no base has been written. */
    void requestRound(TypeElement origin) {
        if (wroteInRound) {
            return;
        }
        ClassName name = ClassName.get(origin).topLevelClassName();
        try {
            JavaFileObject empty =
                    filer.createSourceFile(name.canonicalName() + "_PropwrightRound" + empties.size(), origin);
            try (Writer writer = empty.openWriter()) {
                writer.write(name.packageName().isEmpty() ? "" : asAscii("package " + name.packageName() + ";\n"));
            }
            empties.add(empty.toUri());
        } catch (IOException unwritable) {
            // The last round reports what is wrong.
        }
    }

    void deleteEmpties() {
        empties.stream().filter(uri -> "file".equals(uri.getScheme())).forEach(uri -> new File(uri).delete());
        empties.clear();
    }

    /** The file has the one originating element that Gradle's isolating processors are allowed. */
    void write(ClassName base, String source, TypeElement origin) throws IOException {
        String text = asAscii(source);
        JavaFileObject output;
        try {
            output = filer.createSourceFile(base.canonicalName(), origin);
            wroteInRound = true;
            written.add(base);
        } catch (FilerException givenAsInput) {
            if (!written.contains(base) && !isAlreadyWritten(base, text)) {
                throw givenAsInput;
            }
            return;
        }
        try (Writer writer = output.openWriter()) {
            writer.write(text);
        }
    }

    private boolean isAlreadyWritten(ClassName base, String text) {
        try {
            return text.contentEquals(
                    filer.getResource(StandardLocation.SOURCE_OUTPUT, base.packageName(), base.simpleName() + ".java")
                            .getCharContent(true));
        } catch (IOException | IllegalArgumentException unreadable) {
            return false;
        }
    }

    /** Escapes give the same bytes under every {@code -encoding}, also for characters that it lacks. */
    private static String asAscii(String text) {
        StringBuilder ascii = null;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= 0x80) {
                ascii = ascii != null ? ascii : new StringBuilder().append(text, 0, i);
                ascii.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else if (ascii != null) {
                ascii.append(c);
            }
        }
        return ascii == null ? text : ascii.toString();
    }
}
