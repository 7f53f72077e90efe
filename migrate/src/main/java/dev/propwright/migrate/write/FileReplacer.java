package dev.propwright.migrate.write;

import dev.propwright.migrate.source.MigrationException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes every new text beside its file first, and only then renames them into place. */
public final class FileReplacer {
    private FileReplacer() {}

    public static void replace(List<Change> changes) {
        Map<Path, Path> drafts = new LinkedHashMap<>();
        Path current = Path.of("");
        int replaced = 0;
        try {
            for (Change change : changes) {
                current = change.path;
                Path file = change.path.toRealPath();
                check(change, file);
                // A copy has the file's permissions and owner.
                Path draft = Files.copy(
                        file,
                        file.resolveSibling("." + file.getFileName() + ".propwright"),
                        StandardCopyOption.COPY_ATTRIBUTES,
                        StandardCopyOption.REPLACE_EXISTING);
                draft.toFile().deleteOnExit();
                drafts.put(draft, file);
                Files.write(draft, change.after, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.SYNC);
            }
            for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
                current = draft.getValue();
                Files.move(draft.getKey(), current, StandardCopyOption.ATOMIC_MOVE);
                replaced++;
            }
        } catch (IOException e) {
            throw new MigrationException(
                    replaced == 0 ? "Cannot write" : "After " + replaced + " whole files, cannot write", current, e);
        }
    }

    private static void check(Change change, Path file) throws IOException {
        // The superuser may write anything, but a read-only file was made so for a reason.
        PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        if (!Files.isWritable(file)
                || (posix != null && !posix.readAttributes().permissions().contains(PosixFilePermission.OWNER_WRITE))) {
            throw new MigrationException(
                    change.path + " is read-only. Make it writable, and run again. Nothing was changed.");
        }
        if (!Arrays.equals(Files.readAllBytes(file), change.before)) {
            throw new MigrationException(change.path + " was edited during the run. Run again. Nothing was changed.");
        }
    }
}
