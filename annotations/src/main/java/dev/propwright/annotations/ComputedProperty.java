package dev.propwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a read-only property whose value is the result of this instance method, which has no parameters. The method
 * runs when the property is first read. Its result is cached until a property in {@link #dependsOn} changes.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD}) // On the wrong one of the two, the processor says what to write.
@Keep
public @interface ComputedProperty {
    /** {@return the properties that the method reads, as names or as paths such as {@code "customer.discount"}} */
    String[] dependsOn();

    /** {@return the property's name; if empty, the method's name without a leading {@code compute}} */
    String name() default "";

    /** {@return what is laid out or painted again when the result changes} */
    Affects[] affects() default {};
}
