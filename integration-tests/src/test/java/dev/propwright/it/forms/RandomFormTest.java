package dev.propwright.it.forms;

import dev.propwright.BindingMode;
import dev.propwright.it.support.OnFxThread;
import java.awt.Component;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.VBox;
import javax.swing.JPanel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random use of real components: a record holds only what was entered on it or written to it, and loses no edit. */
class RandomFormTest {
    /** For a long run, give {@code -Dpropwright.forms=20000}. */
    private static final int FORMS = Integer.getInteger("propwright.forms", 150);

    @ParameterizedTest
    @EnumSource(names = {"TWO_WAY", "TWO_WAY_EXPLICIT"})
    void swing(BindingMode mode) {
        run(EventQueue::invokeLater, random -> {
            List<Editor> editors = some(SwingEditors.all(), random);
            JPanel form = new JPanel();
            editors.forEach(editor -> form.add((Component) editor.component));
            return new FormScript(random, mode, form, editors);
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"TWO_WAY", "TWO_WAY_EXPLICIT"})
    void javaFx(BindingMode mode) throws Throwable {
        OnFxThread.run(() -> {});
        run(Platform::runLater, random -> {
            List<Editor> editors = some(FxEditors.all(), random);
            VBox form = new VBox(
                    editors.stream().map(editor -> (Node) editor.component).toArray(Node[]::new));
            Scene scene = new Scene(form);
            // Skins come before the bindings, after them, or never.
            int skins = random.nextInt(3);
            if (skins == 0) {
                scene.getRoot().applyCss();
            }
            FormScript script = new FormScript(random, mode, form, editors);
            if (skins == 1) {
                scene.getRoot().applyCss();
                scene.getRoot().layout();
            }
            return script;
        });
    }

    private static List<Editor> some(List<Editor> all, Random random) {
        List<Editor> shuffled = new ArrayList<>(all);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, 3);
    }

    private static void run(Executor thread, Function<Random, FormScript> opening) {
        for (int seed = 0; seed < FORMS; seed++) {
            Random random = new Random(seed * 7919L);
            FormScript script = CompletableFuture.supplyAsync(() -> opening.apply(random), thread)
                    .join();
            for (int event = 0; event < 30; event++) {
                // Several steps in one event leave an edit unreported when the next step comes.
                CompletableFuture.runAsync(
                                () -> IntStream.rangeClosed(0, random.nextInt(3))
                                        .forEach(i -> script.step()),
                                thread)
                        .join();
                if (random.nextInt(600) == 0) {
                    System.gc();
                }
                CompletableFuture.runAsync(() -> {}, thread).join();
                CompletableFuture.runAsync(script::check, thread).join();
            }
        }
    }
}
