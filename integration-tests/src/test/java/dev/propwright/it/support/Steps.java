package dev.propwright.it.support;

import static com.google.common.truth.Truth.assertThat;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.LaunchingConnector;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.event.StepEvent;
import com.sun.jdi.event.VMDisconnectEvent;
import com.sun.jdi.request.ClassPrepareRequest;
import com.sun.jdi.request.EventRequestManager;
import com.sun.jdi.request.StepRequest;
import java.util.Map;
import java.util.function.IntConsumer;

/** Counts the bytecodes that some work executes, the JDK's included, by stepping through it in another JVM. */
public final class Steps {
    /** The debugger is asked to report only every so many. */
    private static final int STRIDE = 500;

    private Steps() {}

    /** Loading it tells the debugger to start. */
    private static final class Start {}

    /** The work's class is public, and is given the size. */
    public static long of(Class<? extends IntConsumer> work, int size) throws Exception {
        LaunchingConnector connector = Bootstrap.virtualMachineManager().defaultConnector();
        Map<String, Connector.Argument> arguments = connector.defaultArguments();
        arguments.get("options").setValue("-Xint -cp \"" + System.getProperty("java.class.path") + "\"");
        arguments.get("main").setValue(Steps.class.getName() + " " + work.getName() + " " + size);
        VirtualMachine machine = connector.launch(arguments);
        EventRequestManager requests = machine.eventRequestManager();
        ClassPrepareRequest start = requests.createClassPrepareRequest();
        start.addClassFilter(Steps.class.getName() + "$Start");
        start.enable();
        long steps = 0;
        while (true) {
            EventSet events = machine.eventQueue().remove();
            for (Event event : events) {
                if (event instanceof ClassPrepareEvent prepared) {
                    stride(requests, prepared.thread());
                } else if (event instanceof StepEvent step) {
                    steps += STRIDE;
                    requests.deleteEventRequest(step.request());
                    stride(requests, step.thread());
                } else if (event instanceof VMDisconnectEvent) {
                    assertThat(machine.process().waitFor()).isEqualTo(0);
                    return steps;
                }
            }
            events.resume();
        }
    }

    private static void stride(EventRequestManager requests, ThreadReference thread) {
        StepRequest request = requests.createStepRequest(thread, StepRequest.STEP_MIN, StepRequest.STEP_INTO);
        request.addCountFilter(STRIDE);
        request.enable();
    }

    public static void main(String[] arguments) throws ReflectiveOperationException {
        IntConsumer work = Class.forName(arguments[0])
                .asSubclass(IntConsumer.class)
                .getConstructor()
                .newInstance();
        // Classes are loaded and lambdas linked before the count.
        work.accept(2);
        Class.forName(Start.class.getName());
        work.accept(Integer.parseInt(arguments[1]));
        Runtime.getRuntime().halt(0);
    }
}
