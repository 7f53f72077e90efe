package dev.propwright.migrate;

import dev.propwright.migrate.plan.EditedFile;
import dev.propwright.migrate.plan.Eligibility;
import dev.propwright.migrate.plan.Plan;
import dev.propwright.migrate.shapes.Candidate;
import dev.propwright.migrate.shapes.FxProperty;
import dev.propwright.migrate.shapes.HandWritten;
import dev.propwright.migrate.shapes.Owner;
import dev.propwright.migrate.shapes.Refusal;
import dev.propwright.migrate.source.Javac;
import dev.propwright.migrate.source.MigrationException;
import dev.propwright.migrate.source.Program;
import dev.propwright.migrate.source.SourceFile;
import dev.propwright.migrate.verify.Verifier;
import dev.propwright.migrate.write.Change;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** One run: reads, finds, decides, plans and verifies. It writes nothing. */
final class Migration {
    private static final int ERRORS_SHOWN = 20;

    final List<HandWritten> moving = new ArrayList<>();
    final Map<Candidate, Refusal> staying = new LinkedHashMap<>();
    final List<Change> changes = new ArrayList<>();

    /** How many properties stay only because {@code --standard-names} was not given. */
    int stayingForNames;

    private final boolean standardNames;

    Migration(List<SourceFile> files, Javac javac, boolean standardNames) {
        this.standardNames = standardNames;
        Javac.Result original = javac.compile("Reading", files, Map.of());
        if (!original.problems().isEmpty()) {
            throw doesNotCompile(original.problems());
        }
        Program program = new Program(original);
        program.classes.forEach(tree -> decide(new Owner(program, tree)));
        // Each failed check takes at least one property back, so this ends.
        while (!moving.isEmpty()) {
            Map<SourceFile, EditedFile> edited = Plan.of(program, moving);
            Map<SourceFile, String> texts = new LinkedHashMap<>();
            edited.forEach((file, edit) -> texts.put(file, edit.text()));
            Map<Candidate, Refusal> blamed = Verifier.check(
                    javac.compile("Checking " + moving.size() + " properties", files, texts),
                    moving.stream().map(HandWritten::candidate).toList(),
                    edited);
            if (blamed.isEmpty()) {
                texts.forEach((file, text) -> changes.add(new Change(file, text)));
                return;
            }
            staying.putAll(blamed);
            moving.removeIf(property -> blamed.containsKey(property.candidate()));
        }
    }

    private void decide(Owner owner) {
        List<HandWritten> accepted = new ArrayList<>();
        for (Candidate candidate : owner.candidates()) {
            try {
                HandWritten property = candidate.shape().understand(candidate);
                Eligibility.checkClass(owner);
                Eligibility.check(property, accepted);
                Refusal renaming =
                        property instanceof FxProperty fx ? fx.creation().renaming() : null;
                if (renaming != null && !standardNames) {
                    stayingForNames++;
                    throw renaming;
                }
                accepted.add(property);
            } catch (Refusal refusal) {
                staying.put(candidate, refusal);
            }
        }
        moving.addAll(accepted);
    }

    private static MigrationException doesNotCompile(List<Javac.Problem> problems) {
        StringJoiner message = new StringJoiner(System.lineSeparator());
        for (Javac.Problem problem : problems.subList(0, Math.min(ERRORS_SHOWN, problems.size()))) {
            message.add((problem.file() == null ? "" : problem.file().path + ":" + problem.line() + ": ") + "error: "
                    + problem.message());
        }
        message.add(
                "The sources do not compile as they are (errors: " + problems.size() + "), so nothing was changed.");
        if (problems.stream()
                .anyMatch(problem -> problem.code().matches(".*(doesnt.exist|cant.resolve|cant.access).*"))) {
            message.add(
                    "Name the libraries that they need, JavaFX too, with --class-path, and any folder of generated sources beside the others.");
        }
        if (problems.stream().anyMatch(problem -> problem.code().endsWith("illegal.char"))) {
            message.add("Illegal characters often mean that a file is in another encoding. Name it with --encoding.");
        }
        if (problems.stream().anyMatch(problem -> problem.code().endsWith("duplicate.class"))) {
            message.add("Where two modules declare the same class, run once for each.");
        }
        return new MigrationException(message.toString());
    }
}
