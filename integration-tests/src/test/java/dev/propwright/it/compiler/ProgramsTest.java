package dev.propwright.it.compiler;

import dev.propwright.it.support.OnFxThread;
import dev.propwright.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Rules that need classes of a shape of their own, or classes that nothing has used yet. */
class ProgramsTest {
    @TempDir
    Path folder;

    static Stream<Arguments> cases() throws IOException {
        return Workspace.readCases("programs.txt");
    }

    @ParameterizedTest(name = "{0} on {1}")
    @MethodSource("cases")
    void itGivesWhatTheRulesSay(String title, Workspace.Compiler compiler, String sources) throws Throwable {
        OnFxThread.run(() -> new Workspace(folder).assertCaseHolds(title, compiler, sources));
    }
}
