package dev.propwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Changes the default of a superclass's property for this class. The annotated {@code static final} field holds the new
 * default.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD}) // On the wrong one of the two, the processor says what to write.
@Keep
public @interface OverrideProperty {
    /** {@return the name of the superclass's property; if empty, it is derived from the field's name} */
    String name() default "";

    /** {@return what is laid out or painted again on a change, in addition to what the superclass declares} */
    Affects[] affects() default {};
}
