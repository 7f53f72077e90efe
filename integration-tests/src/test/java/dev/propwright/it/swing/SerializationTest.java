package dev.propwright.it.swing;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwright.it.support.Checks.collectGarbage;
import static dev.propwright.it.support.Checks.copy;
import static dev.propwright.it.support.Checks.fails;
import static dev.propwright.it.support.Checks.serialize;

import dev.propwright.DataContext;
import dev.propwright.ValueOrigin;
import dev.propwright.it.support.Log;
import java.awt.Canvas;
import java.awt.Component;
import java.io.NotSerializableException;
import java.util.List;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.junit.jupiter.api.Test;

class SerializationTest {
    private final Knob knob = new Knob();

    @Test
    void wantedValuesAndDefaultsAreKeptAndPassingOnesDropped() throws Exception {
        knob.setAngle(500);
        knob.setNotches(6);
        knob.setAction(() -> {});
        Knob.NOTCHES_PROPERTY.set(knob, 9, ValueOrigin.ANIMATION);
        Knob.MAXIMUM_PROPERTY.set(knob, 90.0, ValueOrigin.STYLE);
        Knob.ANGLE_PROPERTY.listen(knob, knob.log.listener("old"));

        Knob copy = copy(knob);
        copy.log = new Log();
        assertThat(List.of(copy.getAngle(), copy.getMaximum(), copy.getNotches()))
                .containsExactly(360.0, 360.0, 6)
                .inOrder();
        assertThat(copy.getAction()).isNull();
        copy.setMaximum(720);
        copy.setEnabled(false);
        assertThat(copy.log.take()).containsAtLeast("360.0>500.0", "true>false");
        Knob.NOTCHES_PROPERTY.clear(copy);
        assertThat(copy.getNotches()).isEqualTo(4);
    }

    @Test
    void attachedValuesAreKeptAndInheritanceStaysLive() throws Exception {
        JPanel root = new JPanel();
        root.add(knob);
        knob.add(new Knob());
        knob.add(new Canvas());
        knob.setUnit("rad");
        Knob.setAccent(root, "red");
        Knob.setDock(knob, "left");
        Knob.setDock(knob.getComponent(1), "right");
        DataContext.set(root, new Object());

        JPanel copy = copy(root);
        collectGarbage();
        Knob outer = (Knob) copy.getComponent(0);
        Component canvas = outer.getComponent(1);
        assertThat(List.of(
                        Knob.getDock(outer),
                        Knob.getDock(canvas),
                        Knob.getAccent(canvas),
                        ((Knob) outer.getComponent(0)).getUnit()))
                .containsExactly("left", "right", "red", "rad")
                .inOrder();
        Knob.setAccent(copy, "blue");
        assertThat(Knob.getAccent(outer.add(new JLabel()))).isEqualTo("blue");
        assertThat(Knob.getAccent(knob)).isEqualTo("red");
    }

    @Test
    void aBindingIsDroppedAndItsLastValueKept() throws Exception {
        Knob source = new Knob();
        Knob.NOTCHES_PROPERTY.of(knob).bind(Knob.NOTCHES_PROPERTY.of(source));
        source.setNotches(6);
        List<Knob> copies = copy(List.of(source, knob));
        copies.get(0).setNotches(7);
        source.setNotches(8);
        assertThat(copies.get(1).getNotches()).isEqualTo(6);
    }

    @Test
    void aChildCopiedAloneLosesWhatItInherited() throws Exception {
        Knob child = (Knob) knob.add(new Knob());
        knob.setUnit("rad");
        knob.setLayout(null);
        assertThat(copy(child).getUnit()).isEqualTo("deg");
    }

    @Test
    void aValueThatCannotBeSerializedIsNamed() {
        Knob.setDock(knob, new Object());
        fails(NotSerializableException.class, () -> serialize(knob), "Knob.dock");
    }
}
