package dev.propwright.it.bindings;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwright.it.support.Checks.collectGarbage;
import static dev.propwright.it.support.Checks.isCollected;

import dev.propwright.DataContext;
import dev.propwright.PropertyRef;
import dev.propwright.Registration;
import dev.propwright.swing.BeanRefs;
import dev.propwright.swing.SwingRefs;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import org.junit.jupiter.api.Test;

class LifetimeTest {
    private final Person model = new Person();

    /** A source of one's own, which counts its listeners. */
    static final class Counted implements PropertyRef<Integer> {
        final Set<Runnable> listeners = new HashSet<>();

        @Override
        public Integer get() {
            return 1;
        }

        @Override
        public Registration onChange(Runnable listener) {
            listeners.add(listener);
            return () -> listeners.remove(listener);
        }
    }

    /** A bean that reports nothing. */
    public static class Quiet {
        private int number;

        public int getNumber() {
            return number;
        }

        public void setNumber(int number) {
            this.number = number;
        }
    }

    @Test
    void aModelKeepsNoFormAlive() {
        isCollected(() -> {
            JPanel form = new JPanel();
            JLabel label = (JLabel) form.add(new JLabel());
            DataContext.set(form, model);
            SwingRefs.text(label)
                    .bind(DataContext.of(label, Person.class)
                            .then(Person.NAME_PROPERTY)
                            .map(name -> form.getName() + name));
            return form;
        });
        isCollected(() -> {
            Quiet bean = new Quiet();
            BeanRefs.of(bean, "number", int.class).bind(model.age());
            return bean;
        });
        model.setName("still usable");
        model.setAge(1);
    }

    @Test
    void aTargetKeepsItsBindingAlive() {
        Person person = new Person();
        JSlider slider = new JSlider();
        Quiet bean = new Quiet();
        Person root = new Person();
        root.setPartner(model);
        person.age()
                .bind(Person.PARTNER_PROPERTY.of(root).then(Person.AGE_PROPERTY).map(age -> age + 1));
        SwingRefs.value(slider).bind(model.age());
        BeanRefs.of(bean, "number", Integer.class).bind(model.age());
        collectGarbage();
        model.setAge(20);
        assertThat(List.of(person.getAge(), slider.getValue(), bean.getNumber()))
                .containsExactly(21, 20, 20)
                .inOrder();
    }

    @Test
    void deadTargetsLeaveNoPileOnASourceThatNeverChanges() throws InterruptedException {
        Counted source = new Counted();
        for (int i = 0; i < 100_000; i++) {
            new Person().age().bind(source);
        }
        // The JVM queues cleared references on a thread of its own.
        for (int attempt = 0; attempt < 100 && source.listeners.size() > 10; attempt++) {
            collectGarbage();
            Thread.sleep(20);
            new Person().age().bind(source);
        }
        assertThat(source.listeners.size()).isAtMost(10);
    }
}
