package dev.propwright.it.compiler;

import static com.google.common.truth.Truth.assertThat;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.LaunchingConnector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.event.StepEvent;
import com.sun.jdi.request.ClassPrepareRequest;
import com.sun.jdi.request.EventRequestManager;
import com.sun.jdi.request.StepRequest;
import dev.propwright.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Steps into a setter in a real debugger, with the step filters that the manual lists. */
class StepIntoTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(strings = {"setPlain", "setCoerced"})
    void stepInto_withManualsFilters_reachesUserCodeInOneStep(String setter) throws Exception {
        Workspace workspace = new Workspace(directory).add("p.A", """
        public class A extends ABase {
            @DependencyProperty private int plain;
            @DependencyProperty private int coerced;
            @Coerce("coerced") private int clamp(int requestedValue) { return requestedValue; }
            @OnChanged({"plain", "coerced"}) private void recordChange() { setCoerced(plain); }
            static void callSetter(A a, int value) { a.%1$s(value); }
            public static void main(String[] args) { A a = new A(); a.%1$s(1); callSetter(a, 2); }
        }""".formatted(setter));
        workspace.compile(Workspace.Compiler.JAVAC).assertClean();
        workspace.classPath.add(workspace.classes);

        assertThat(stepIntoSetter(workspace)).isEqualTo(setter.equals("setPlain") ? "recordChange" : "clamp");
    }

    /** Returns the method in which the first step from {@code callSetter} ends. */
    private static String stepIntoSetter(Workspace workspace) throws Exception {
        LaunchingConnector connector = Bootstrap.virtualMachineManager().defaultConnector();
        Map<String, Connector.Argument> arguments = connector.defaultArguments();
        arguments.get("options").setValue("-cp \"" + Workspace.join(workspace.classPath) + "\"");
        arguments.get("main").setValue("p.A");
        VirtualMachine machine = connector.launch(arguments);
        EventRequestManager requests = machine.eventRequestManager();
        ClassPrepareRequest classRequest = requests.createClassPrepareRequest();
        classRequest.addClassFilter("p.A");
        classRequest.enable();
        try {
            while (true) {
                EventSet events = machine.eventQueue().remove();
                for (Event event : events) {
                    if (event instanceof ClassPrepareEvent prepared) {
                        requests.createBreakpointRequest(prepared.referenceType()
                                        .methodsByName("callSetter")
                                        .get(0)
                                        .location())
                                .enable();
                    } else if (event instanceof BreakpointEvent breakpoint) {
                        StepRequest step = requests.createStepRequest(
                                breakpoint.thread(), StepRequest.STEP_LINE, StepRequest.STEP_INTO);
                        readStepFilters().forEach(step::addClassExclusionFilter);
                        step.enable();
                    } else if (event instanceof StepEvent step) {
                        return step.location().method().name();
                    }
                }
                events.resume();
            }
        } finally {
            machine.process().destroy();
        }
    }

    private static List<String> readStepFilters() throws IOException {
        return Files.readString(Workspace.PROJECT.resolve("docs/engine.md"))
                .replaceFirst("(?s).*step filters.*?```text\n(.*?)```.*", "$1")
                .lines()
                .toList();
    }
}
