package dev.propwright.it.rules;

import static com.google.common.truth.Truth.assertThat;

import dev.propwright.BindingMode;
import dev.propwright.ValueOrigin;
import dev.propwright.annotations.AttachedProperty;
import dev.propwright.annotations.Coerce;
import dev.propwright.annotations.ComputedProperty;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.Flavor;
import dev.propwright.it.support.Log;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.SimpleIntegerProperty;
import org.junit.jupiter.api.Test;

/** A copy from {@code clone()} or a mocking library has the original's values, and is independent of it. */
class ShallowCopyTest {
    @DependencyObject(flavor = Flavor.BEANS)
    static class Counter extends ShallowCopyTest_CounterBase implements Cloneable {
        @AttachedProperty
        private static final int rank = 0;

        @DependencyProperty
        private int count = 1;

        @DependencyProperty
        private int maximum = 10;

        @DependencyProperty
        private String name = "default";

        @Coerce(value = "count", dependsOn = "maximum")
        private int clampCount(int requestedValue) {
            return Math.min(requestedValue, maximum);
        }

        @ComputedProperty(dependsOn = "count")
        private int computeDoubled() {
            return 2 * count;
        }

        Counter createCopy() throws CloneNotSupportedException {
            return (Counter) clone();
        }
    }

    @DependencyObject(flavor = Flavor.JAVAFX)
    static class Model extends ShallowCopyTest_ModelBase implements Cloneable {
        @DependencyProperty
        private int count;

        Model createCopy() throws CloneNotSupportedException {
            return (Model) clone();
        }
    }

    private final Counter original = new Counter();
    private final Log log = new Log();

    @Test
    void copy_ofCoercedAndStyledValues_hasTheSameBaseValues() throws Exception {
        original.setCount(50);
        Counter.NAME_PROPERTY.set(original, "styled", ValueOrigin.STYLE);
        Counter copy = original.createCopy();

        copy.setMaximum(100);
        assertThat(List.of(copy.getCount(), original.getCount()))
                .containsExactly(50, 10)
                .inOrder();
        assertThat(Counter.NAME_PROPERTY.origin(copy)).isEqualTo(ValueOrigin.STYLE);
        Counter.NAME_PROPERTY.clear(copy, ValueOrigin.STYLE);
        assertThat(List.of(copy.getName(), original.getName()))
                .containsExactly("default", "styled")
                .inOrder();
    }

    @Test
    void write_toCopy_reachesNoObserverOfTheOriginal() throws Exception {
        Counter source = new Counter();
        Counter.NAME_PROPERTY.of(original).bind(Counter.NAME_PROPERTY.of(source), BindingMode.TWO_WAY);
        Counter.NAME_PROPERTY.listen(original, log.listener("name"));
        Counter.DOUBLED_PROPERTY.listen(original, log.listener("doubled"));
        original.addPropertyChangeListener(event -> log.add(event.getPropertyName()));
        Counter.setRank(original, 1);
        Counter copy = original.createCopy();

        copy.setName("copy");
        copy.setCount(4);
        Counter.setRank(copy, 2);

        log.expect();
        assertThat(List.of(source.getName(), original.getName(), original.getDoubled(), Counter.getRank(original)))
                .containsExactly("default", "default", 2, 1)
                .inOrder();
        assertThat(copy.getDoubled()).isEqualTo(8);
    }

    @Test
    void write_toOriginal_leavesTheCopyUnchanged() throws Exception {
        original.setCount(5);
        assertThat(original.getDoubled()).isEqualTo(10);
        Counter copy = original.createCopy();

        original.setCount(7);
        copy.setMaximum(100);

        assertThat(List.of(original.getDoubled(), copy.getCount(), copy.getDoubled()))
                .containsExactly(14, 5, 10)
                .inOrder();
    }

    @Test
    void fxProperty_ofCopy_belongsToTheCopy() throws Exception {
        Model model = new Model();
        model.countProperty().bind(new SimpleIntegerProperty(3));
        Model copy = model.createCopy();

        copy.countProperty().set(4);

        assertThat(copy.countProperty().getBean()).isSameInstanceAs(copy);
        assertThat(List.of(model.getCount(), copy.getCount()))
                .containsExactly(3, 4)
                .inOrder();
    }

    @Test
    void base_ofAnyClass_hasOnlyTransientFieldsOfRuntimeTypes() {
        List<Field> fields = Stream.of(ShallowCopyTest_CounterBase.class.getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .toList();

        assertThat(fields.stream()
                        .map(field -> Modifier.toString(field.getModifiers()) + " "
                                + field.getType().getPackageName())
                        .distinct()
                        .toList())
                .containsExactly("private transient dev.propwright.spi");
    }
}
