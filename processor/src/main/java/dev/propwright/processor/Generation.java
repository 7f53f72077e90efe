package dev.propwright.processor;

import static java.util.Objects.requireNonNull;

import dev.propwright.processor.check.Checks;
import dev.propwright.processor.check.FlawMessages;
import dev.propwright.processor.diagnostic.Message;
import dev.propwright.processor.diagnostic.Problem;
import dev.propwright.processor.diagnostic.Reporter;
import dev.propwright.processor.diagnostic.Site;
import dev.propwright.processor.emit.BaseEmitter;
import dev.propwright.processor.emit.StandInEmitter;
import dev.propwright.processor.model.Flaw;
import dev.propwright.processor.model.MissingBase;
import dev.propwright.processor.model.Owner;
import dev.propwright.processor.model.Surroundings;
import dev.propwright.processor.read.Compilation;
import dev.propwright.processor.read.DependencyResolver;
import dev.propwright.processor.read.MemberCounts;
import dev.propwright.processor.read.OwnerReader;
import dev.propwright.processor.read.UnresolvedException;
import dev.propwright.processor.source.EcjChecks;
import dev.propwright.processor.source.SourceTrees;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** One pass of the compiler: takes each class from its elements to a base, or to problems and a stand-in for the base. */
final class Generation {
    private final ProcessingEnvironment environment;
    private final BaseFiles files;
    private final DependencyResolver dependencies;

    /** By name, since a compiler may make new elements for each round. */
    private final Set<String> deferred = new LinkedHashSet<>();

    private final Set<String> waitedForLombok = new HashSet<>();
    /** What to say of a class with a stand-in, should the compiler resolve the missing name after all. */
    private final Map<String, Problem> leftToCompiler = new LinkedHashMap<>();

    private final List<Problem> problems = new ArrayList<>();
    private final Map<String, String> ownersByBase = new HashMap<>();
    private final LateMembers lateMembers = new LateMembers();

    Generation(ProcessingEnvironment environment, BaseFiles files, DependencyResolver dependencies) {
        this.dependencies = dependencies;
        this.environment = environment;
        this.files = files;
    }

    void round(Set<String> annotated, RoundEnvironment round) {
        deferred.addAll(annotated);
        Set<String> pending = Set.copyOf(deferred);
        Compilation compilation = new Compilation(environment, pending, false);
        // With nothing new in a round, no other processor has anything left to write.
        boolean givesUp = round.processingOver() || round.getRootElements().isEmpty();
        files.startRound();
        deferred.forEach(name -> lateMembers.note(compilation.find(name)));
        deferred.removeIf(name -> process(compilation, name, givesUp ? pending : null));
        // javac reports as missing any base that is written in the last round.
        if (!deferred.isEmpty() && SourceTrees.of(environment) != SourceTrees.NONE) {
            files.requestRound(
                    requireNonNull(compilation.find(deferred.iterator().next())));
        }
        // An error in the round that writes a base would bring a "cannot find symbol" for that base along.
        if (round.processingOver()) {
            files.deleteEmpties();
            Compilation afresh = new Compilation(environment, Set.copyOf(leftToCompiler.keySet()), false);
            leftToCompiler.forEach((name, problem) -> {
                if (isReadable(afresh, name)) {
                    problems.add(problem);
                }
            });
            problems.addAll(lateMembers.problems(environment.getElementUtils()));
            problems.forEach(new Reporter(environment)::report);
        }
    }

    private static boolean isReadable(Compilation compilation, String name) {
        try {
            return OwnerReader.read(compilation, requireNonNull(compilation.find(name)), new ArrayList<>()) != null;
        } catch (RuntimeException stillUnresolved) {
            return false;
        }
    }

    /**
     * Returns false if the class must wait for what another processor may yet write.
     *
     * @param lastPending the classes without a base if there is nothing more to wait for, else null
     */
    private boolean process(Compilation compilation, String name, @Nullable Set<String> lastPending) {
        TypeElement type = compilation.find(name);
        if (type == null) {
            return true;
        }
        try {
            Problem sizeProblem = Checks.checkSize(Site.of(name), type.getSimpleName(), MemberCounts.of(type));
            if (sizeProblem != null) {
                problems.add(sizeProblem);
                writeEmpty(OwnerReader.missingBase(type), type);
                return true;
            }
            // Lombok's constructors and methods are there in the next round, whichever processor comes first.
            if (lastPending == null && OwnerReader.meetsLombok(compilation, type) && waitedForLombok.add(name)) {
                return false;
            }
            generate(compilation, type);
        } catch (UnresolvedException unresolved) {
            if (lastPending == null) {
                return false;
            }
            Problem problem = Message.UNRESOLVED.at(
                    unresolved.siteOr(Site.of(name)), type.getSimpleName(), String.valueOf(unresolved.getMessage()));
            if (writeStandIn(new Compilation(environment, lastPending, true), type) && unresolved.compilerReports()) {
                leftToCompiler.put(name, problem);
            } else {
                problems.add(problem);
            }
        } catch (IOException e) {
            problems.add(Message.CANNOT_WRITE.at(Site.of(name), type.getSimpleName(), String.valueOf(e.getMessage())));
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
            writeEmpty(OwnerReader.missingBase(type), type);
            StackTraceElement[] trace = e.getStackTrace();
            problems.add(Message.INTERNAL_ERROR.at(
                    Site.of(name), type.getSimpleName(), e + (trace.length > 0 ? " at " + trace[0] : "")));
        }
        return true;
    }

    private boolean writeStandIn(Compilation lenient, TypeElement type) {
        try {
            OwnerReader.Reading reading = OwnerReader.read(lenient, type, new ArrayList<>());
            if (reading != null && reading.owner().base().isExtended()) {
                files.write(
                        reading.owner().base().name(),
                        StandInEmitter.emit(reading.owner(), reading.surroundings(), List.of()),
                        type);
            }
            return true;
        } catch (IOException | RuntimeException unreadable) {
            writeEmpty(OwnerReader.missingBase(type), type);
            return false;
        }
    }

    private void writeEmpty(@Nullable MissingBase base, TypeElement type) {
        try {
            if (base != null) {
                files.write(base.name(), StandInEmitter.emit(base), type);
            }
        } catch (IOException | RuntimeException alsoFailed) {
            // The first fault is reported, and the compiler adds that the base is missing.
        }
    }

    private void generate(Compilation compilation, TypeElement type) throws IOException {
        List<Flaw> flaws = new ArrayList<>();
        OwnerReader.Reading reading = OwnerReader.read(compilation, type, flaws);
        List<Problem> found =
                new ArrayList<>(flaws.stream().map(FlawMessages::of).toList());
        if (reading != null) {
            Owner owner = reading.owner();
            Surroundings surroundings = reading.surroundings();
            String name = type.getQualifiedName().toString();
            String other = ownersByBase.putIfAbsent(owner.base().name().canonicalName(), name);
            if (other != null) {
                found.add(Message.BASE_NAME_TAKEN.at(
                        owner.site(), owner.base().name().simpleName(), "the base of " + other));
            }
            // Without its superclass, all else that is found in a class may be false.
            MissingBase mistaken = owner.base().isExtended() ? null : OwnerReader.mistakenBase(compilation, type);
            if (mistaken == null || found.isEmpty()) {
                found.addAll(Checks.all(owner, surroundings));
            }
            if (found.stream().noneMatch(Problem::isError)) {
                files.write(owner.base().name(), BaseEmitter.emit(owner, surroundings), type);
                dependencies.addOwner(owner, surroundings);
                found.addAll(EcjChecks.check(environment, type, owner));
            } else if (owner.base().isExtended() && other == null) {
                files.write(
                        owner.base().name(),
                        StandInEmitter.emit(
                                owner,
                                surroundings,
                                found.stream().filter(Problem::isError).toList()),
                        type);
            } else {
                writeEmpty(mistaken, type);
            }
        }
        problems.addAll(found);
    }
}
