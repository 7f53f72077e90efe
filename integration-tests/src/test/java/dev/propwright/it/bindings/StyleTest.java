package dev.propwright.it.bindings;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwright.it.support.Checks.fails;

import dev.propwright.PropertyStyle;
import dev.propwright.Registration;
import dev.propwright.ValueOrigin;
import dev.propwright.it.support.Log;
import org.junit.jupiter.api.Test;

class StyleTest {
    private final Person person = new Person();

    private static PropertyStyle.Builder<Person> style() {
        return PropertyStyle.builder(Person.class);
    }

    @Test
    void triggersBeatSettersAndLaterBeatsEarlier() {
        Log log = new Log();
        Person.NAME_PROPERTY.set(person, "by hand", ValueOrigin.STYLE);
        Person.NAME_PROPERTY.listen(person, (target, old, now) -> log.add(now));
        Registration first = style().when(Person.AGE_PROPERTY, 1, then -> then.set(Person.NAME_PROPERTY, "baby"))
                .set(Person.NAME_PROPERTY, "first")
                .build()
                .applyTo(person);
        Registration second =
                style().set(Person.NAME_PROPERTY, "second").build().applyTo(person);
        person.setAge(1);
        person.setName("local");
        Person.NAME_PROPERTY.clear(person);
        first.close();
        second.close();
        second.close();
        log.expect("first", "second", "baby", "local", "baby", "second", "by hand");
    }

    @Test
    void aStyleThatFailsLeavesNothingBehind() {
        PropertyStyle<Person> refused = style().set(Person.NAME_PROPERTY, "x")
                .set(Person.AGE_PROPERTY, -1)
                .build();
        fails(IllegalArgumentException.class, () -> refused.applyTo(person), "Person.age");
        assertThat(person.getName()).isEmpty();
        fails(IllegalStateException.class, () -> style().set(Person.VISITS_PROPERTY, 1), "Person.visits");
    }

    @Test
    void aTriggerThatFeedsItselfEndsInAnException() {
        PropertyStyle<Person> style = style().when(Person.AGE_PROPERTY, 7, then -> then.set(Person.AGE_PROPERTY, 8))
                .build();
        fails(IllegalStateException.class, () -> style.applyTo(person), "Person.age");
        assertThat(person.getAge()).isEqualTo(7);
    }
}
