package dev.propwright.it.bindings;

import dev.propwright.PropertyRef;
import dev.propwright.annotations.Binds;
import dev.propwright.annotations.Coerce;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.Flavor;
import dev.propwright.annotations.Validate;
import java.util.Locale;

/** A model. */
@DependencyObject(flavor = Flavor.BEANS)
public class Person extends PersonBase {
    @DependencyProperty
    private String name = "";

    @DependencyProperty
    private int age = 7;

    @DependencyProperty
    private int oldest = 150;

    @DependencyProperty
    private Person partner;

    @DependencyProperty(binds = Binds.TWO_WAY)
    private Integer score;

    @DependencyProperty(binds = Binds.NEVER)
    private int secret;

    @DependencyProperty(readOnly = true)
    private int visits;

    @Validate("age")
    static boolean isBorn(int age) {
        return age >= 0;
    }

    @Coerce(value = "age", dependsOn = "oldest")
    int atMostOldest(int wanted) {
        return Math.min(wanted, oldest);
    }

    @Coerce("name")
    String capitalised(String wanted) {
        return wanted != null && wanted.startsWith("!") ? wanted.toUpperCase(Locale.ROOT) : wanted;
    }

    PropertyRef<Integer> age() {
        return AGE_PROPERTY.of(this);
    }

    PropertyRef<String> name() {
        return NAME_PROPERTY.of(this);
    }
}
