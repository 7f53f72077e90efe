package dev.propwright.it.swing;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwright.it.support.Checks.onEventThread;

import dev.propwright.annotations.ComputedProperty;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.Flavor;
import dev.propwright.it.support.Log;
import java.awt.Canvas;
import java.awt.Component;
import java.awt.Container;
import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyChangeListener;
import java.beans.PropertyDescriptor;
import java.beans.XMLDecoder;
import java.beans.XMLEncoder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.junit.jupiter.api.Test;

class SwingTest {
    private final Knob knob = new Knob();

    @DependencyObject(flavor = Flavor.BEANS)
    static class Person extends SwingTest_PersonBase {
        @DependencyProperty
        char initial = 'a';
    }

    @DependencyObject(extending = Person.class)
    static class Employee extends SwingTest_EmployeeBase {
        @DependencyProperty
        long salary;

        @ComputedProperty(dependsOn = "salary")
        long computeYearly() {
            return salary * 12;
        }
    }

    @Test
    void eachCallIsMadeOnceAChangeAndThenTheBeanEvent() {
        knob.addPropertyChangeListener("notches", event -> knob.log.add("event " + event.getNewValue()));
        for (int notches : new int[] {5, 6}) {
            knob.setNotches(notches);
            knob.setNotches(notches);
            knob.log.expect("revalidate", "repaint", "event " + notches);
        }
    }

    @Test
    void anAttachedFlagActsOnTheTargetsParent() {
        JLabel label = new JLabel();
        Knob.setDock(label, "alone");
        knob.add(label);
        knob.log.take();
        Knob.setDock(label, "left");
        knob.log.expect("revalidate", "repaint");
    }

    @Test
    void aThemeRepaintsItsSubtreeAndReachesLaterComponents() {
        JPanel root = new JPanel();
        root.add(knob);
        knob.log.take();
        Knob.setAccent(root, "red");
        knob.log.expect("repaint");
        Component later = knob.add(new Canvas());
        assertThat(Knob.getAccent(later)).isEqualTo("red");
        root.removeAll();
        assertThat(Knob.getAccent(later)).isEqualTo("black");
    }

    @Test
    void aDeepSwingTreeInherits() {
        Container leaf = new Container();
        Container root = leaf;
        // AWT's own add recurses through what is added, so the tree grows downward.
        Knob.setAccent(root, "red");
        for (int i = 0; i < 2_000; i++) {
            leaf = (Container) leaf.add(new Container());
        }
        Knob.setAccent(root, "blue");
        assertThat(Knob.getAccent(leaf)).isEqualTo("blue");
    }

    @Test
    void swingsOwnPropertiesReachCallbacks() throws Exception {
        onEventThread(() -> knob.setEnabled(false), () -> knob.setVisible(false), () -> knob.setName("k"));
        assertThat(knob.log.take().stream().filter(entry -> entry.contains(">")).toList())
                .containsExactly("true>false", "true>false", "null>k");
    }

    @Test
    void theIntrospectorSeesABoundDescribedProperty() throws IntrospectionException {
        PropertyDescriptor angle = Stream.of(
                        Introspector.getBeanInfo(Knob.class).getPropertyDescriptors())
                .filter(property -> property.getName().equals("angle"))
                .findFirst()
                .orElseThrow();
        assertThat(angle.isBound()).isTrue();
        assertThat(angle.getShortDescription()).isEqualTo("The angle, in degrees.");
    }

    @Test
    void aBeanAndItsSubclassShareTheirListeners() {
        Employee employee = new Employee();
        Log log = new Log();
        PropertyChangeListener listener = event -> log.add(event.getPropertyName() + " " + event.getNewValue());
        employee.addPropertyChangeListener(listener);
        employee.setInitial('b');
        employee.setInitial('c');
        employee.setSalary(1);
        employee.removePropertyChangeListener(listener);
        employee.setSalary(2);
        log.expect("initial b", "initial c", "yearly 12", "salary 1");
    }

    @Test
    void xmlEncoderRoundTripsABean() {
        knob.setMaximum(720);
        knob.setAngle(500);
        knob.setUnit("rad");
        knob.add(new JLabel("x"));
        List<Exception> faults = new ArrayList<>();
        ByteArrayOutputStream xml = new ByteArrayOutputStream();
        try (XMLEncoder encoder = new XMLEncoder(xml)) {
            encoder.setExceptionListener(faults::add);
            encoder.writeObject(knob);
        }
        try (XMLDecoder decoder = new XMLDecoder(new ByteArrayInputStream(xml.toByteArray()), null, faults::add)) {
            Knob copy = (Knob) decoder.readObject();
            assertThat(copy.getAngle() + copy.getUnit()).isEqualTo("500.0rad");
        }
        assertThat(faults).isEmpty();
    }
}
