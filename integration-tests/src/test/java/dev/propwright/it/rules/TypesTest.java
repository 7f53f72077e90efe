package dev.propwright.it.rules;

import static com.google.common.truth.Truth.assertThat;

import dev.propwright.PropertyKey;
import dev.propwright.annotations.Coerce;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TypesTest {
    static class Primitives extends TypesTest_PrimitivesBase {
        @DependencyProperty
        private boolean flag;

        @DependencyProperty
        private byte tiny;

        @DependencyProperty
        private short small;

        @DependencyProperty
        private char letter;

        @DependencyProperty
        private int whole;

        @DependencyProperty
        private long large;

        @DependencyProperty
        private float single;

        @DependencyProperty
        private double precise;

        @DependencyProperty
        private int[] array;
    }

    abstract static class Pair<A, B> {
        final B second;

        <X extends B> Pair(X second, int... unused) throws IOException {
            this.second = second;
        }
    }

    @DependencyObject(extending = Pair.class, typeArguments = BigDecimal.class, baseName = "GenericPicker")
    abstract static class Picker<T> extends GenericPicker<T> {
        @DependencyProperty
        private T selected;

        @DependencyProperty
        private List<T> items = List.of();

        Picker() throws IOException {
            super(BigDecimal.TEN, 1, 2);
        }

        @Coerce(value = "selected", dependsOn = "items")
        private T among(T wanted) {
            return wanted != null && items.contains(wanted) ? wanted : null;
        }
    }

    @Test
    @SuppressWarnings("unchecked")
    void everyPrimitiveGoesThroughKeyAndSetter() {
        Primitives all = new Primitives();
        List<Object> values = List.of(true, (byte) 1, (short) 2, 'c', 4, 5L, 6f, 7d, new int[0]);
        List<Object> heard = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            PropertyKey<Primitives, Object> key = (PropertyKey<Primitives, Object>)
                    PropertyKey.allOf(Primitives.class).get(i);
            key.set(all, values.get(i));
            key.listen(all, (target, old, now) -> heard.add(old));
        }
        all.setFlag(false);
        all.setTiny((byte) 0);
        all.setSmall((short) 0);
        all.setLetter('d');
        all.setWhole(0);
        all.setLarge(0);
        all.setSingle(0);
        all.setPrecise(0);
        all.setArray(new int[0]);
        assertThat(heard).isEqualTo(values);
    }

    @Test
    void aGenericClassHasTypedAccessorsAndWildcardKeys() throws IOException {
        Picker<String> picker = new Picker<>() {};
        PropertyKey<Picker<?>, Object> selected = Picker.SELECTED_PROPERTY;
        PropertyKey<Picker<?>, List<?>> items = Picker.ITEMS_PROPERTY;
        selected.set(picker, "b");
        assertThat(picker.getSelected()).isNull();
        items.set(picker, List.of("a", "b"));
        assertThat(picker.getSelected().length()).isEqualTo(1);
        assertThat(picker.second.intValue()).isEqualTo(10);
    }
}
