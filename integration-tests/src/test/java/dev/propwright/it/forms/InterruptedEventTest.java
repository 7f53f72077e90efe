package dev.propwright.it.forms;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.propwright.BindingMode.TWO_WAY;
import static dev.propwright.it.forms.UiThreads.ask;

import dev.propwright.DataContext;
import dev.propwright.PropertyBinding;
import dev.propwright.PropertyRef;
import dev.propwright.it.forms.FormScript.Cell;
import dev.propwright.it.support.Checks;
import dev.propwright.it.support.OnFxThread;
import java.awt.EventQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A program's listener acts on a form while a component is half way through a change. Every event of every change is
 * tried, with the listener added before the binding and after it.
 */
class InterruptedEventTest {
    private static final int FIRST = 1;
    private static final int OTHER = 2;
    private static final int ENTERED = 3;

    enum Act {
        CLOSE,
        SAVE,
        WRITE_THE_RECORD,
        SHOW_ANOTHER_RECORD
    }

    private record Change(Runnable action, boolean isEdit) {}

    /** A component that is still in use, and the record of its closed binding. */
    private record Closed(String name, Editor editor, WeakReference<Cell> record) {}

    private final List<Closed> closed = new ArrayList<>();
    private Executor thread;
    private Act act;

    @ParameterizedTest
    @EnumSource
    void swing(Act interrupting) {
        tryAll(EventQueue::invokeLater, SwingEditors::all, interrupting);
    }

    @ParameterizedTest
    @EnumSource
    void javaFx(Act interrupting) throws Throwable {
        OnFxThread.run(() -> {});
        tryAll(Platform::runLater, FxEditors::all, interrupting);
    }

    private void tryAll(Executor uiThread, Supplier<List<Editor>> editors, Act interrupting) {
        thread = uiThread;
        act = interrupting;
        List<Editor> kinds = ask(thread, editors);
        int tried = 0;
        for (int i = 0; i < kinds.size(); i++) {
            int kind = i;
            for (int change = 0; change < changesOf(kinds.get(kind)).size(); change++) {
                for (boolean listensFirst : List.of(true, false)) {
                    for (int event = 0; tryOne(ask(thread, editors).get(kind), change, listensFirst, event); event++) {
                        tried++;
                    }
                }
            }
        }
        assertThat(tried).isGreaterThan(100);

        Checks.collectGarbage();
        assertWithMessage("components that keep the record of a closed binding")
                .that(closed.stream()
                        .filter(found -> found.record.get() != null)
                        .map(Closed::name)
                        .toList())
                .isEmpty();
    }

    /** Leaves out two known faults: a refill that starts like a choice, and a component that overrules its listeners. */
    private List<Change> changesOf(Editor editor) {
        List<Change> changes = new ArrayList<>();
        if (editor.overrulesListeners && (act == Act.WRITE_THE_RECORD || act == Act.SHOW_ANOTHER_RECORD)) {
            return changes;
        }
        if (editor.choose != null) {
            changes.add(new Change(() -> editor.choose.accept(ENTERED), true));
        }
        for (Runnable confirm : editor.confirms) {
            Runnable entering = () -> {
                editor.type.accept(String.valueOf(ENTERED));
                confirm.run();
            };
            changes.add(new Change(entering, true));
        }
        for (IntConsumer refill : editor.refills) {
            if (refill != editor.refillThatStartsLikeAChoice) {
                changes.add(new Change(() -> refill.accept(ENTERED), false));
            }
        }
        return changes;
    }

    /** Returns false if the change has no such event. */
    private boolean tryOne(Editor editor, int changeIndex, boolean listensFirst, int event) {
        Change change = changesOf(editor).get(changeIndex);
        Cell first = cell(FIRST);
        Cell other = cell(OTHER);
        Interruption interruption = new Interruption();
        PropertyBinding binding = ask(thread, () -> {
            if (listensFirst) {
                interruption.listenTo(editor.component);
            }
            PropertyBinding made = editor.binder.apply(sourceOf(editor, first), TWO_WAY);
            if (!listensFirst) {
                interruption.listenTo(editor.component);
            }
            return made;
        });
        Runnable interrupt = switch (act) {
            case CLOSE -> binding::close;
            case SAVE -> binding::updateSource;
            case WRITE_THE_RECORD -> () -> first.setValue(OTHER);
            case SHOW_ANOTHER_RECORD -> () -> DataContext.set(editor.component, other);
        };
        String eventName = ask(thread, () -> interruption.during(change.action, event, interrupt));
        if (eventName == null) {
            return false;
        }

        String name = "%s, change %d, event %d (%s), listening %s"
                .formatted(editor.name, changeIndex, event, eventName, listensFirst ? "first" : "last");
        assertWithMessage(name).that(first.getValue()).isIn(allowedValues(change));
        assertWithMessage(name).that(other.getValue()).isEqualTo(OTHER);
        if (act == Act.CLOSE) {
            closed.add(new Closed(name, editor, new WeakReference<>(first)));
        } else {
            Cell shown = act == Act.SHOW_ANOTHER_RECORD ? other : first;
            assertWithMessage(name)
                    .that(String.valueOf(ask(thread, editor.shown)))
                    .isEqualTo(String.valueOf(shown.getValue()));
        }
        return true;
    }

    private PropertyRef<Integer> sourceOf(Editor editor, Cell record) {
        if (act != Act.SHOW_ANOTHER_RECORD) {
            return Cell.VALUE_PROPERTY.of(record);
        }
        DataContext.set(editor.component, record);
        return DataContext.of(editor.component, Cell.class).then(Cell.VALUE_PROPERTY);
    }

    /** An edit may be interrupted before the component has it. What a component does by itself is never written. */
    private List<Integer> allowedValues(Change change) {
        int unedited = act == Act.WRITE_THE_RECORD ? OTHER : FIRST;
        if (!change.isEdit) {
            return List.of(unedited);
        }
        return act == Act.SAVE ? List.of(ENTERED) : List.of(unedited, ENTERED);
    }

    private static Cell cell(int value) {
        Cell cell = new Cell();
        cell.setValue(value);
        return cell;
    }
}
