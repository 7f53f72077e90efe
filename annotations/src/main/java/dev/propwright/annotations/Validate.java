package dev.propwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method {@code boolean m(T value)} that checks each new value of a property. If it returns false, the setter
 * throws a {@code RefusedValueException}, which is an {@link IllegalArgumentException}, and the property does not
 * change. The method may be static. For an attached property it must be static.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD}) // On the wrong one of the two, the processor says what to write.
@Keep
public @interface Validate {
    /** {@return the names of one or more properties; a superclass's validators still apply} */
    String[] value();

    /** {@return the reason to put in the exception, such as "must be positive"} */
    String message() default "";
}
