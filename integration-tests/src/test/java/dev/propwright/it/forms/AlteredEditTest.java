package dev.propwright.it.forms;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.propwright.BindingMode;
import dev.propwright.PropertyBinding;
import dev.propwright.it.forms.FormScript.Cell;
import dev.propwright.it.support.OnFxThread;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A record puts another value in place of an edit, which may be the one that it had. Every component then shows that. */
class AlteredEditTest {
    @ParameterizedTest
    @EnumSource(names = {"TWO_WAY", "TWO_WAY_EXPLICIT"})
    void swing(BindingMode mode) {
        tryAll(EventQueue::invokeLater, SwingEditors::all, mode);
    }

    @ParameterizedTest
    @EnumSource(names = {"TWO_WAY", "TWO_WAY_EXPLICIT"})
    void javaFx(BindingMode mode) throws Throwable {
        OnFxThread.run(() -> {});
        tryAll(Platform::runLater, FxEditors::all, mode);
    }

    private static void tryAll(Executor thread, Supplier<List<Editor>> editors, BindingMode mode) {
        List<String> wrong = new ArrayList<>();
        for (int entered : List.of(0, 2, 3)) {
            for (int kept : List.of(1, 4)) {
                for (Editor editor : UiThreads.ask(thread, editors)) {
                    Cell record = new Cell();
                    record.setValue(1);
                    Cell.VALUE_PROPERTY.listen(record, (target, old, now) -> target.setValue(kept));
                    PropertyBinding binding =
                            UiThreads.ask(thread, () -> editor.binder.apply(Cell.VALUE_PROPERTY.of(record), mode));
                    UiThreads.run(thread, () -> editor.enter(entered));
                    if (mode == BindingMode.TWO_WAY_EXPLICIT) {
                        UiThreads.run(thread, binding::updateSource);
                    }
                    String shown = String.valueOf(UiThreads.ask(thread, editor.shown));
                    if (!shown.equals(String.valueOf(kept)) || record.getValue() != kept) {
                        wrong.add(editor.name + " shows " + shown + " for " + entered + ", in place of " + kept);
                    }
                }
            }
        }
        assertWithMessage("components that differ from their record")
                .that(wrong)
                .isEmpty();
    }
}
