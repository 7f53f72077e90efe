package dev.propwright.migrate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.source.tree.VariableTree;
import dev.propwright.migrate.shapes.FxProperty;
import dev.propwright.migrate.shapes.Owner;
import dev.propwright.migrate.source.SourceFolders;
import dev.propwright.migrate.source.Syntax;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a maintainer has to look at although the properties can move. */
final class Warnings {
    private static final int OLDEST_JAVA = 17;
    private static final int OLDEST_JAVAFX = 21;

    private static final Pattern JAVA_RELEASE = Pattern.compile(
            "(?:<(?:maven\\.compiler\\.)?(?:release|source|target)>|<java\\.version>|(?:source|target)Compatibility|options\\.release|JavaLanguageVersion\\.of)"
                    + "[\\s='\"(]*(?:\\.set\\(|JavaVersion\\.VERSION_)?(?:1[._])?(\\d{1,2})\\b");
    private static final Pattern JAVAFX_JAR = Pattern.compile("javafx-base-(\\d{1,2})\\b");

    private Warnings() {}

    static List<String> of(Migration migration, Options options) {
        List<String> warnings = new ArrayList<>();
        options.folders().stream()
                .flatMap(Warnings::buildFiles)
                .distinct()
                .forEach(file -> oldest(JAVA_RELEASE, read(file))
                        .filter(release -> release < OLDEST_JAVA)
                        .ifPresent(release -> warnings.add(file + " builds for Java " + release
                                + ", and Propwright needs " + OLDEST_JAVA + " or later.")));
        oldest(JAVAFX_JAR, options.classPath().toString())
                .filter(release -> release < OLDEST_JAVAFX)
                .filter(release -> migration.moving.stream().anyMatch(FxProperty.class::isInstance))
                .ifPresent(release -> warnings.add("the class path has JavaFX " + release + ", and Propwright needs "
                        + OLDEST_JAVAFX + " or later."));
        List<String> unversioned = migration.moving.stream()
                .map(property -> property.candidate().owner())
                .filter(Warnings::lacksSerialVersion)
                .map(owner -> owner.type.toString())
                .distinct()
                .toList();
        if (!unversioned.isEmpty()) {
            warnings.add(
                    "these serializable classes have no serialVersionUID, and their default one changes. To keep stored objects readable, declare the one that serialver gives for the old class: "
                            + String.join(", ", unversioned));
        }
        return warnings;
    }

    private static boolean lacksSerialVersion(Owner owner) {
        return owner.isA("java.io.Serializable")
                && Syntax.members(owner.tree, VariableTree.class).stream()
                        .noneMatch(field -> field.getName().contentEquals("serialVersionUID"));
    }

    /** The build files in the folder and above it. */
    private static Stream<Path> buildFiles(Path folder) {
        return Stream.iterate(folder.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
                .flatMap(above -> SourceFolders.BUILD_FILES.stream().map(above::resolve))
                .filter(Files::isRegularFile);
    }

    private static String read(Path file) {
        try {
            return Files.readString(file, ISO_8859_1);
        } catch (IOException e) {
            // The build file only serves a warning, so the run goes on without it.
            return "";
        }
    }

    private static Optional<Integer> oldest(Pattern version, String text) {
        return version.matcher(text)
                .results()
                .map(found -> Integer.valueOf(found.group(1)))
                .min(Comparator.naturalOrder());
    }
}
