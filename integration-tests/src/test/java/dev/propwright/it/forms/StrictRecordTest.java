package dev.propwright.it.forms;

import static com.google.common.truth.Truth.assertWithMessage;
import static dev.propwright.it.forms.UiThreads.ask;
import static dev.propwright.it.forms.UiThreads.run;

import dev.propwright.BindingMode;
import dev.propwright.PropertyBinding;
import dev.propwright.PropertyRef;
import dev.propwright.annotations.Coerce;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.Flavor;
import dev.propwright.annotations.Validate;
import dev.propwright.it.support.OnFxThread;
import dev.propwright.javafx.FxRefs;
import dev.propwright.swing.BeanRefs;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Random use of components that share one property, which clamps some values and refuses one. Each component shows the
 * record's value, or else the refused value along with a problem.
 */
public class StrictRecordTest {
    /** For a long run, give {@code -Dpropwright.forms=20000}. */
    private static final int FORMS = Integer.getInteger("propwright.forms", 150);

    private static final int REFUSED = 2;

    @DependencyObject(flavor = Flavor.BEANS)
    public static class Strict extends StrictRecordTest_StrictBase {
        @DependencyProperty
        private Integer value = 1;

        @DependencyProperty
        private int most = 4;

        @Coerce(value = "value", dependsOn = "most")
        private Integer clamp(Integer wanted) {
            return Math.min(wanted, most);
        }

        @Validate("value")
        private static boolean isAccepted(Integer wanted) {
            return wanted != REFUSED;
        }
    }

    private record Field(Editor editor, PropertyBinding binding) {}

    private final List<String> steps = new ArrayList<>();
    private Executor thread;
    private BindingMode mode;
    private Random random;
    private Strict record;

    @ParameterizedTest
    @EnumSource(names = {"TWO_WAY", "TWO_WAY_EXPLICIT"})
    void swing(BindingMode bindingMode) {
        runForms(EventQueue::invokeLater, SwingEditors::all, bindingMode);
    }

    @ParameterizedTest
    @EnumSource(names = {"TWO_WAY", "TWO_WAY_EXPLICIT"})
    void javaFx(BindingMode bindingMode) throws Throwable {
        OnFxThread.run(() -> {});
        runForms(Platform::runLater, FxEditors::all, bindingMode);
    }

    private void runForms(Executor uiThread, Supplier<List<Editor>> editors, BindingMode bindingMode) {
        thread = uiThread;
        mode = bindingMode;
        for (int seed = 0; seed < FORMS; seed++) {
            random = new Random(seed * 7919L);
            record = new Strict();
            steps.clear();
            List<Field> fields = ask(thread, () -> bindTwo(editors.get()));
            for (int step = 0; step < 20; step++) {
                step(fields.get(random.nextInt(fields.size())));
                run(thread, () -> fields.forEach(this::check));
            }
        }
    }

    private List<Field> bindTwo(List<Editor> all) {
        PropertyRef<Integer> key = Strict.VALUE_PROPERTY.of(record);
        List<PropertyRef<Integer>> sources =
                List.of(key, BeanRefs.of(record, "value", Integer.class), FxRefs.of(FxRefs.observable(key)));
        int source = random.nextInt(sources.size());
        steps.add("source " + source);
        List<Editor> shuffled = new ArrayList<>(all);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, 2).stream()
                .map(editor -> new Field(editor, editor.binder.apply(sources.get(source), mode)))
                .toList();
    }

    private void step(Field field) {
        int number = random.nextInt(5);
        int expected = record.getValue();
        int kind = random.nextInt(6);
        if (kind < 3 && !ask(thread, () -> shows(field, number))) {
            act(field.editor.name + " gets " + number, () -> field.editor.enter(number));
            if (mode == BindingMode.TWO_WAY_EXPLICIT) {
                act("save", field.binding::updateSource);
            }
            expected = number == REFUSED ? expected : Math.min(number, record.getMost());
        } else if (kind == 3 && number != REFUSED) {
            act("most is " + number, () -> record.setMost(number));
            return;
        } else if (kind == 4 && number != REFUSED) {
            act("value is " + number, () -> record.setValue(number));
            expected = Math.min(number, record.getMost());
        } else if (kind == 5 && !field.editor.refills.isEmpty()) {
            int way = random.nextInt(field.editor.refills.size());
            act(
                    field.editor.name + " is refilled in way " + way,
                    () -> field.editor.refills.get(way).accept(4));
        }
        assertWithMessage("%s", steps).that(record.getValue()).isEqualTo(expected);
    }

    private void act(String step, Runnable action) {
        steps.add(step);
        run(thread, action);
    }

    private void check(Field field) {
        boolean hasProblem = field.binding.problem().get() != null;
        assertWithMessage("%s shows %s after %s", field.editor.name, field.editor.shown.get(), steps)
                .that(shows(field, hasProblem ? REFUSED : record.getValue()))
                .isTrue();
        assertWithMessage("whether %s is edited after %s", field.editor.name, steps)
                .that(field.binding.edited().get())
                .isEqualTo(hasProblem);
    }

    private static boolean shows(Field field, int number) {
        return String.valueOf(field.editor.shown.get()).equals(String.valueOf(number));
    }
}
