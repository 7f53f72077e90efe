package dev.propwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Turns a non-final instance field into a property, with a generated getter, setter and key. The field holds the
 * property's value, and its initialiser gives the default. You may read the field directly. Always write through the
 * setter, because assigning the field notifies no callback or listener.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD}) // On the wrong one of the two, the processor says what to write.
@Keep
public @interface DependencyProperty {
    /** {@return the property's name; if empty, it is derived from the field's name} */
    String name() default "";

    /** {@return what is laid out or painted again when the value changes} */
    Affects[] affects() default {};

    /** {@return whether an object without a value of its own takes the value of its nearest ancestor that has one} */
    boolean inherits() default false;

    /** {@return whether the setter is package-private and the key refuses writes} */
    boolean readOnly() default false;

    /** {@return how the property is bound when no mode is given} */
    Binds binds() default Binds.ONE_WAY;

    /**
     * Chooses what {@code xProperty()} returns in the JavaFX flavor, such as {@code StyleableDoubleProperty} or, for a
     * string or a list, {@code ObjectProperty}.
     *
     * @return a JavaFX property type that fits the field; by default the processor chooses one for the field's type
     */
    Class<?> fxType() default void.class;
}
