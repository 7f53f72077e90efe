package dev.propwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method {@code T m(T wanted)} that adjusts every value of a property, for example to keep it in a range. The
 * property takes the method's result. It also remembers the wanted value, and calls the method again when a property in
 * {@link #dependsOn} changes. For an attached property the method is static, and its first parameter is the target.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD}) // On the wrong one of the two, the processor says what to write.
@Keep
public @interface Coerce {
    /** {@return the name of the property; this method replaces a superclass's coercer for it} */
    String value();

    /** {@return the other properties that the method reads, as names or as paths such as {@code "range.maximum"}} */
    String[] dependsOn() default {};
}
