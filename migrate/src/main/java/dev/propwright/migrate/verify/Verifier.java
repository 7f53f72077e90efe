package dev.propwright.migrate.verify;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.propwright.migrate.plan.EditedFile;
import dev.propwright.migrate.shapes.Candidate;
import dev.propwright.migrate.shapes.Reason;
import dev.propwright.migrate.shapes.Refusal;
import dev.propwright.migrate.source.Javac;
import dev.propwright.migrate.source.MigrationException;
import dev.propwright.migrate.source.Program;
import dev.propwright.migrate.source.SourceFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compiles the edited sources and says which properties have to stay for them to pass. */
public final class Verifier {
    private final List<Candidate> moving;
    private final Map<SourceFile, EditedFile> edited;
    private final Map<Candidate, Refusal> blamed = new LinkedHashMap<>();

    private Verifier(List<Candidate> moving, Map<SourceFile, EditedFile> edited) {
        this.moving = moving;
        this.edited = edited;
    }

    /** Empty if the sources compile and have lost no member. */
    public static Map<Candidate, Refusal> check(
            Javac.Result result, List<Candidate> moving, Map<SourceFile, EditedFile> edited) {
        Verifier verifier = new Verifier(moving, edited);
        verifier.causes(result.problems()).forEach(verifier::blame);
        if (result.problems().isEmpty()) {
            moving.stream()
                    .collect(Collectors.groupingBy(Candidate::owner, LinkedHashMap::new, Collectors.toList()))
                    .forEach((owner, own) -> Api.lost(owner.type, result.task().getElements())
                            .forEach(member -> verifier.blame(
                                    own, member.getSimpleName().toString(), member + " would be lost or changed")));
        }
        if (verifier.blamed.isEmpty() && !result.problems().isEmpty()) {
            throw new MigrationException(
                    "Nothing was changed: the edited sources would not compile, and no one property is the cause. "
                            + result.problems().get(0).message());
        }
        return verifier.blamed;
    }

    /** A base that was not written has errors in its wake that say nothing about other properties. */
    private List<Javac.Problem> causes(List<Javac.Problem> all) {
        List<Javac.Problem> refused = all.stream()
                .filter(problem -> problem.code().endsWith("proc.messager"))
                .toList();
        List<Javac.Problem> independent = all.stream()
                .filter(problem -> !problem.code().matches(".*(cant.resolve|doesnt.exist|not.override|prob.found).*"))
                .toList();
        boolean lacksBase = all.stream()
                .anyMatch(problem -> problem.code().contains("cant.resolve")
                        && problem.subject().matches("(?s).*\\bextends\\s+\\w+Base\\b.*"));
        List<Javac.Problem> inNewCode = independent.stream()
                .filter(problem -> !writtenAt(problem).isEmpty())
                .toList();
        return Stream.of(refused, lacksBase ? inNewCode : all, independent)
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElse(all);
    }

    /** The properties for which the code at the error's position was written. */
    private List<Candidate> writtenAt(Javac.Problem problem) {
        EditedFile edit = edited.get(problem.file());
        return edit == null
                ? List.of()
                : edit.spans().stream()
                        .filter(span -> span.start() <= problem.position() && problem.position() < span.end())
                        .map(EditedFile.Span::cause)
                        .toList();
    }

    private void blame(Javac.Problem problem) {
        SourceFile file = problem.file();
        EditedFile edit = edited.get(file);
        String message = problem.message()
                .lines()
                .map(String::strip)
                .collect(joining(" "))
                .replaceAll(" +", " ")
                .replaceFirst("\\.$", "");
        if (file != null && edit == null) {
            message += " (" + file.path.getFileName() + ":" + problem.line() + ")";
        }
        List<Candidate> suspects = writtenAt(problem);
        if (suspects.isEmpty()) {
            suspects = moving.stream()
                    .filter(candidate -> file == null
                            ? candidate.owner().type.getSimpleName().contentEquals(problem.generatedFrom())
                            : isDeclaredOrExtendedIn(candidate, file))
                    .toList();
        }
        String evidence = problem.subject();
        if (suspects.isEmpty()) {
            suspects = named(moving, evidence);
        }
        blame(suspects, evidence, message);
    }

    private static boolean isDeclaredOrExtendedIn(Candidate candidate, SourceFile file) {
        Program program = candidate.program();
        return program.file(candidate.method()) == file
                || program.subclasses(candidate.owner().type).stream()
                        .anyMatch(below -> program.file(requireNonNull(program.declaration(below))) == file);
    }

    /** Blames the suspects that the code at fault names, or else all of them. */
    private void blame(List<Candidate> suspects, String evidence, String message) {
        List<Candidate> named = named(suspects, evidence);
        (named.isEmpty() ? suspects : named)
                .forEach(candidate -> blamed.putIfAbsent(candidate, Reason.VERIFICATION.because(message)));
    }

    private static List<Candidate> named(List<Candidate> candidates, String evidence) {
        Set<String> words = Stream.of(
                        evidence.toLowerCase(Locale.ROOT).replace("_", "").split("[^\\p{L}\\d$]+"))
                .collect(Collectors.toSet());
        return candidates.stream()
                .filter(candidate -> Stream.of("\"%s\"", "get%s", "is%s", "set%s", "%sproperty")
                        .map(form -> form.formatted(candidate.name()))
                        .anyMatch(word -> words.contains(word.toLowerCase(Locale.ROOT))
                                || (word.startsWith("\"") && evidence.contains(word))))
                .toList();
    }
}
