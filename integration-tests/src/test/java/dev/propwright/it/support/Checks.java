package dev.propwright.it.support;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.sun.management.ThreadMXBean;
import java.awt.EventQueue;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Assertions that several tests share. */
public final class Checks {
    private Checks() {}

    @CanIgnoreReturnValue
    public static <E extends Throwable> E fails(
            Class<E> type, org.junit.jupiter.api.function.Executable action, String... words) {
        E thrown = assertThrows(type, action);
        for (String word : words) {
            assertThat(thrown).hasMessageThat().contains(word);
        }
        return thrown;
    }

    /** Makes an object, lets go of it, and requires that the collector take it. */
    public static void isCollected(Supplier<Object> maker) {
        WeakReference<Object> weak = new WeakReference<>(maker.get());
        for (int attempt = 0; attempt < 20 && weak.get() != null; attempt++) {
            letSwingCatchUp();
            System.gc();
        }
        assertThat(weak.get()).isNull();
    }

    /** A component that is changed off the event thread posts its revalidation, and the queue holds it until then. */
    private static void letSwingCatchUp() {
        if (!EventQueue.isDispatchThread()) {
            CompletableFuture.runAsync(() -> {}, EventQueue::invokeLater).join();
        }
    }

    public static void collectGarbage() {
        isCollected(Object::new);
    }

    public static byte[] serialize(Object value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return bytes.toByteArray();
    }

    @SuppressWarnings("unchecked")
    public static <T> T copy(T value) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(serialize(value)))) {
            return (T) in.readObject();
        }
    }

    /** Runs each step on the event thread, and then whatever it posted. */
    public static void onEventThread(Runnable... steps) throws Exception {
        for (Runnable step : steps) {
            EventQueue.invokeAndWait(step);
            EventQueue.invokeAndWait(() -> {});
        }
    }

    /** The warnings that Propwright logs during an action, which are kept off the console. */
    @CanIgnoreReturnValue
    public static List<String> warningsOf(Callable<?> action) throws Exception {
        List<String> warnings = new CopyOnWriteArrayList<>();
        java.util.logging.Logger logger = java.util.logging.Logger.getLogger("dev.propwright");
        logger.setFilter(record -> !warnings.add(record.getMessage()));
        try {
            action.call();
        } finally {
            logger.setFilter(null);
        }
        return warnings;
    }

    /** What a call allocates once its handles are linked. Each call gets a number that the one before did not. */
    public static long bytesPerCall(IntConsumer call) {
        long least = Long.MAX_VALUE;
        for (int batch = 0; batch < 5; batch++) {
            least = Math.min(least, bytesOf(() -> {
                for (int i = 0; i < 500; i++) {
                    call.accept(1000 + i);
                }
            }));
        }
        return least / 500;
    }

    public static long bytesOf(Runnable action) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        action.run();
        return threads.getCurrentThreadAllocatedBytes() - before;
    }
}
