package dev.propwright.benchmarks;

import dev.propwright.PropertyKey;
import dev.propwright.benchmarks.subjects.Generated;
import dev.propwright.benchmarks.subjects.HandWritten;
import dev.propwright.benchmarks.subjects.Subject;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.property.Property;
import javafx.css.PseudoClass;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Six classes of controls at once, so that the call sites which they share see many types. Each benchmark is one kind of
 * work on one control. {@link FxThreadExecutor} runs them on JavaFX's thread.
 */
@State(Scope.Thread)
@OperationsPerInvocation(Application.CONTROL_COUNT)
public abstract class Application {
    static final int CONTROL_COUNT = 240;

    /** The index of the property that has a callback. */
    private static final int CALLBACK_INDEX = 1;

    @Param({"generated", "handWritten"})
    public String kind = "";

    final Subject[] controls = new Subject[CONTROL_COUNT];

    /** The controls that are written: the sources of {@link #controls} if those are bound. */
    final Subject[] writtenControls = new Subject[CONTROL_COUNT];

    List<Supplier<Subject>> factories = List.of();
    int nextValue = 1000;

    @Setup
    public void createControls() {
        factories = isGenerated() ? Generated.FACTORIES : HandWritten.FACTORIES;
        for (int i = 0; i < CONTROL_COUNT; i++) {
            controls[i] = createControl(factories, i);
            writtenControls[i] = prepareControl(controls[i], i);
        }
        System.gc();
    }

    final boolean isGenerated() {
        return kind.equals("generated");
    }

    static Subject createControl(List<Supplier<Subject>> factories, int index) {
        Subject control = factories.get(index % factories.size()).get();
        control.write(1);
        return control;
    }

    /** Returns the control to write in place of {@code control}. */
    Subject prepareControl(Subject control, int index) {
        return control;
    }

    @SuppressWarnings("unchecked")
    static PropertyKey<Subject, Object> getKey(Subject control) {
        return (PropertyKey<Subject, Object>)
                PropertyKey.allOf(control.getClass()).get(CALLBACK_INDEX);
    }

    @SuppressWarnings("unchecked")
    static Property<Object> getProperty(Subject control) {
        return (Property<Object>) control.properties().get(CALLBACK_INDEX);
    }

    /** Controls without listeners. */
    public static class Alone extends Application {
        @Benchmark
        public void write() {
            int value = ++nextValue;
            for (Subject control : controls) {
                control.writePlain(value);
            }
        }

        @Benchmark
        public double read() {
            double sum = 0;
            for (Subject control : controls) {
                sum += control.read();
            }
            return sum;
        }

        @Benchmark
        public void create(Blackhole sink) {
            for (int i = 0; i < CONTROL_COUNT; i++) {
                Subject control = createControl(factories, i);
                control.installSkin();
                sink.consume(control);
            }
        }
    }

    /** A write of the property that has a callback. */
    public static class Callback extends Application {
        @Benchmark
        public void write() {
            int value = ++nextValue;
            for (Subject control : writtenControls) {
                control.writeWithCallback(value);
            }
        }
    }

    /** A skin listens to each property. */
    public static class Skinned extends Callback {
        @Override
        Subject prepareControl(Subject control, int index) {
            control.installSkin();
            return control;
        }
    }

    /** The property has its key's listener, or else a change listener. */
    public static class Listened extends Callback {
        @Override
        Subject prepareControl(Subject control, int index) {
            if (isGenerated()) {
                getKey(control)
                        .listen(
                                control,
                                (target, oldValue, newValue) -> control.changes += oldValue == newValue ? 0 : 2);
            } else {
                getProperty(control)
                        .addListener((property, oldValue, newValue) -> control.changes += oldValue == newValue ? 0 : 2);
            }
            return control;
        }
    }

    /** The property follows that of another control of its class: by key, or with JavaFX's {@code bind}. */
    public static class OneWay extends Callback {
        @Override
        Subject prepareControl(Subject control, int index) {
            Subject source = createControl(factories, index);
            if (isGenerated()) {
                getKey(control).of(control).follow(getKey(source).of(source));
            } else {
                getProperty(control).bind(getProperty(source));
            }
            return source;
        }
    }

    /** The property of a skinned control is bound, with JavaFX's {@code bind}, to a hand-written one. */
    public static class Fed extends Callback {
        @Override
        Subject prepareControl(Subject control, int index) {
            control.installSkin();
            Subject source = createControl(HandWritten.FACTORIES, index);
            getProperty(control).bind(getProperty(source));
            return source;
        }
    }

    /** A pseudo-class is switched on and off, and with it a rule for each control. */
    public static class Styled extends Application {
        private static final PseudoClass LARGE = PseudoClass.getPseudoClass("large");
        private final Pane root = new Pane();
        private boolean isLarge;

        @Override
        Subject prepareControl(Subject control, int index) {
            if (index == 0) {
                new Scene(root).getStylesheets().add("data:text/css,.it%7B-fx-size:5%7D.it:large%7B-fx-size:9%7D");
            }
            control.installSkin();
            control.getStyleClass().add("it");
            root.getChildren().add(control);
            return control;
        }

        @Benchmark
        public void restyle() {
            isLarge = !isLarge;
            for (Subject control : controls) {
                control.pseudoClassStateChanged(LARGE, isLarge);
            }
            root.applyCss();
        }
    }
}
