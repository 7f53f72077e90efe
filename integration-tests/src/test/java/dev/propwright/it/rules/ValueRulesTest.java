package dev.propwright.it.rules;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwright.annotations.Affects.MEASURE;
import static dev.propwright.annotations.Affects.RENDER;
import static dev.propwright.it.support.Checks.fails;
import static dev.propwright.it.support.Checks.isCollected;

import dev.propwright.PropertyKey;
import dev.propwright.ValueOrigin;
import dev.propwright.annotations.Coerce;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.OnChanged;
import dev.propwright.it.support.Log;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Defaults, precedence, validation, coercion, sameness and read-only properties. */
class ValueRulesTest {
    private final Meter meter = new Meter();

    static class Early {
        Early() {
            early();
        }

        void early() {}
    }

    @DependencyObject(extending = Early.class)
    static class Late extends ValueRulesTest_LateBase {
        @DependencyProperty
        private int overwritten = 1;

        @DependencyProperty
        private int kept;

        @DependencyProperty
        private String assigned;

        private int calls;

        Late(String assigned) {
            this.assigned = assigned;
        }

        @Override
        void early() {
            setOverwritten(5);
            setKept(6);
        }

        @OnChanged({"overwritten", "kept"})
        void changed() {
            calls++;
        }
    }

    static class Range extends ValueRulesTest_RangeBase {
        @DependencyProperty
        int low;

        @DependencyProperty
        int high = 10;

        @DependencyProperty
        int outOfRange = 50;

        @Coerce(value = "low", dependsOn = "high")
        int atMostHigh(int wanted) {
            return Math.min(wanted, high);
        }

        @Coerce(value = "high", dependsOn = "low")
        int atLeastLow(int wanted) {
            return Math.max(wanted, low);
        }

        @Coerce("outOfRange")
        static int atMostNine(int wanted) {
            return Math.min(wanted, 9);
        }
    }

    /** Declared against the order of their dependencies. */
    static class Funnel extends ValueRulesTest_FunnelBase {
        final Log log = new Log();

        @DependencyProperty
        int inner = 9;

        @DependencyProperty
        int middle = 9;

        @DependencyProperty
        int outer = 9;

        @DependencyProperty
        Map<String, String> notes = new HashMap<>();

        @Coerce(
                value = "inner",
                dependsOn = {"outer", "middle"})
        int withinMiddle(int wanted) {
            log.add("inner sees " + middle);
            return Math.min(wanted, middle);
        }

        @Coerce(value = "middle", dependsOn = "outer")
        int withinOuter(int wanted) {
            log.add("middle sees " + outer);
            return Math.min(wanted, outer);
        }

        @OnChanged("notes")
        void noted() {
            log.add("notes");
        }
    }

    @Test
    void dependentsAreCoercedOnceInDependencyOrder() {
        Funnel funnel = new Funnel();
        funnel.setOuter(3);
        funnel.log.expect("middle sees 3", "inner sees 3");
    }

    @Test
    void anEqualMapIsAChange() {
        Funnel funnel = new Funnel();
        funnel.setNotes(new HashMap<>());
        funnel.setNotes(new HashMap<>());
        funnel.setNotes(funnel.getNotes());
        funnel.log.expect("notes", "notes");
    }

    @Test
    void keysDescribeTheirProperties() {
        assertThat(PropertyKey.allOf(Meter.class).stream()
                        .map(PropertyKey::name)
                        .toList())
                .containsExactly("value", "maximum", "thickness", "label", "marks", "alarmed")
                .inOrder();
        assertThat(Meter.VALUE_PROPERTY.type()).isEqualTo(double.class);
        assertThat(Meter.VALUE_PROPERTY.owner()).isEqualTo(Meter.class);
        assertThat(Meter.THICKNESS_PROPERTY.affects()).containsExactly(MEASURE, RENDER);
        assertThat(PropertyKey.allOf(String.class)).isEmpty();
    }

    @Test
    void eachInstanceKeepsItsOwnDefault() {
        Late first = new Late("a");
        Late second = new Late("b");
        first.setAssigned("x");
        second.setAssigned("y");
        assertThat(Late.ASSIGNED_PROPERTY.defaultValue(second)).isEqualTo("b");
        Late.ASSIGNED_PROPERTY.clear(first);
        Late.ASSIGNED_PROPERTY.clear(second);
        assertThat(first.getAssigned() + second.getAssigned()).isEqualTo("ab");

        List<String> initial = meter.getMarks();
        meter.setMarks(List.of("x"));
        Meter.MARKS_PROPERTY.clear(meter);
        assertThat(meter.getMarks()).isSameInstanceAs(initial);
    }

    @Test
    void aDefaultKeepsNoInstanceAlive() {
        isCollected(() -> {
            Meter owner = new Meter();
            List<String> initial = owner.getMarks();
            owner.setMarks(List.of());
            return initial;
        });
    }

    @Test
    void aSetterInASuperclassConstructorOnlyWritesTheField() {
        Late late = new Late("");
        assertThat(List.of(late.getOverwritten(), late.getKept(), late.calls))
                .containsExactly(1, 6, 0)
                .inOrder();
        assertThat(Late.KEPT_PROPERTY.origin(late)).isEqualTo(ValueOrigin.DEFAULT);
    }

    @Test
    void aDefaultIsCoercedOnlyWhenAsked() {
        Range range = new Range();
        assertThat(range.getOutOfRange()).isEqualTo(50);
        Range.OUT_OF_RANGE_PROPERTY.coerce(range);
        assertThat(range.getOutOfRange()).isEqualTo(9);
        assertThat(Range.OUT_OF_RANGE_PROPERTY.defaultValue(range)).isEqualTo(50);
        assertThat(Range.OUT_OF_RANGE_PROPERTY.origin(range)).isEqualTo(ValueOrigin.DEFAULT);
    }

    @Test
    void anEqualValueStillBecomesLocal() {
        meter.setThickness(8);
        Meter.THICKNESS_PROPERTY.set(meter, 3, ValueOrigin.STYLE);
        assertThat(meter.getThickness()).isEqualTo(8);
        meter.log.expect();
    }

    @Test
    void onlyThreeOriginsCanBeWritten() {
        fails(
                IllegalArgumentException.class,
                () -> Meter.VALUE_PROPERTY.set(meter, 1.0, ValueOrigin.INHERITED),
                "Meter.value");
        fails(
                IllegalArgumentException.class,
                () -> Meter.VALUE_PROPERTY.clear(meter, ValueOrigin.DEFAULT),
                "Meter.value");
    }

    @Test
    @SuppressWarnings("unchecked")
    void aRefusedValueChangesNothing() {
        for (int round = 0; round < 2; round++) {
            fails(
                    IllegalArgumentException.class,
                    () -> meter.setThickness(-4),
                    "Meter",
                    "thickness",
                    "-4",
                    "must be positive");
            fails(NullPointerException.class, () -> meter.setLabel(null), "Meter.label");
            fails(NullPointerException.class, () -> Meter.VALUE_PROPERTY.set(meter, null), "Meter.value");
            fails(ArithmeticException.class, () -> meter.setValue(13));
            fails(
                    IllegalArgumentException.class,
                    () -> ((PropertyKey<Meter, Object>) (Object) Meter.VALUE_PROPERTY).set(meter, 1),
                    "Meter.value",
                    "Integer");
            assertThat(Meter.VALUE_PROPERTY.origin(meter))
                    .isEqualTo(round == 0 ? ValueOrigin.DEFAULT : ValueOrigin.LOCAL);
            // The second round takes the setters' shortcut.
            meter.setThickness(8);
            meter.setLabel("none");
            meter.setValue(0);
        }
        meter.log.expect();
    }

    @Test
    void theCoercerRunsOnceAWrite() {
        for (double value : new double[] {5, 5, 500, 500, 7}) {
            meter.coercions = 0;
            meter.setValue(value);
            assertThat(meter.coercions).isEqualTo(1);
        }
    }

    @Test
    void theEndsOfARangeCoerceEachOther() {
        Range range = new Range();
        range.setLow(40);
        assertThat(range.getLow()).isEqualTo(10);
        range.setHigh(60);
        assertThat(List.of(range.getLow(), range.getHigh()))
                .containsExactly(40, 60)
                .inOrder();
        range.setHigh(20);
        range.setLow(5);
        assertThat(List.of(range.getLow(), range.getHigh()))
                .containsExactly(5, 20)
                .inOrder();
    }

    @Test
    void anEqualValueIsStoredAndNobodyIsTold() {
        meter.setValue(-0.0);
        assertThat(1 / meter.getValue()).isNegativeInfinity();
        String equal = String.valueOf("none".toCharArray());
        meter.setLabel(equal);
        assertThat(meter.getLabel()).isSameInstanceAs(equal);
        meter.log.expect();

        meter.setMaximum(Double.NaN);
        meter.setMaximum(Double.NaN);
        meter.setMarks(new ArrayList<>());
        meter.setMarks(new ArrayList<>());
        meter.log.expect("second NaN", "second []", "second []");
    }

    @Test
    void aReadOnlyPropertyCanOnlyBeWatchedThroughItsKey() throws Exception {
        PropertyKey<Meter, Boolean> alarmed = Meter.ALARMED_PROPERTY;
        fails(IllegalStateException.class, () -> alarmed.set(meter, true), "Meter.alarmed");
        fails(IllegalStateException.class, () -> alarmed.clear(meter), "Meter.alarmed");
        fails(IllegalStateException.class, () -> alarmed.of(meter).bind(alarmed.of(new Meter())), "Meter.alarmed");
        alarmed.listen(meter, meter.log.listener("alarm"));
        meter.setAlarmed(true);
        meter.log.expect("alarm false>true");
        assertThat(Modifier.isPublic(MeterBase.class
                        .getDeclaredMethod("setAlarmed", boolean.class)
                        .getModifiers()))
                .isFalse();
    }
}
