package dev.propwright.processor.source;

import dev.propwright.processor.diagnostic.Problem;
import dev.propwright.processor.model.Owner;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Gives Eclipse's compiler, which has no API for trees, the checks of a class's own fields. The source file is parsed a
 * second time, with the JDK's parser. No method names a javac type, so this class loads on any runtime.
 */
public final class EcjChecks {
    private EcjChecks() {}

    /** Returns no problem under another compiler, or if the file or the JDK's parser is not available. */
    public static List<Problem> check(ProcessingEnvironment environment, TypeElement type, Owner owner) {
        if (!type.getClass().getName().startsWith("org.eclipse.jdt.")) {
            return List.of();
        }
        try {
            Path file = findSourceFile(environment, type);
            return file == null
                    ? List.of()
                    : OwnFieldCheck.check(new String(Files.readAllBytes(file), StandardCharsets.UTF_8), owner);
        } catch (IOException | ReflectiveOperationException | IllegalArgumentException | LinkageError unavailable) {
            return List.of();
        }
    }

    private static @Nullable Path findSourceFile(ProcessingEnvironment environment, TypeElement type)
            throws IOException, ReflectiveOperationException {
        Path file =
                Path.of(String.valueOf(type.getClass().getMethod("getFileName").invoke(type)));
        if (Files.isRegularFile(file)) {
            return file;
        }
        // The IDE names a file as /project/directory/File.java. The project's location is above its generated sources.
        URI output = environment
                .getFiler()
                .getResource(StandardLocation.SOURCE_OUTPUT, "", "location")
                .toUri();
        Path directory = file.getNameCount() > 1 && "file".equals(output.getScheme())
                ? Path.of(output).getParent()
                : null;
        for (; directory != null; directory = directory.getParent()) {
            Path candidate = directory.resolve(file.subpath(1, file.getNameCount()));
            if (Files.isRegularFile(candidate)) {
                return candidate;
            }
        }
        return null;
    }
}
