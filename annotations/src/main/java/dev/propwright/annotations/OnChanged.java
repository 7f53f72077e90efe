package dev.propwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method that runs after a property has changed. Its form is {@code void m()}, {@code void m(T now)} or {@code
 * void m(T old, T now)}. It does not run for the default value. For an attached property that this class declares, the
 * method is static, and its first parameter is the target.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD}) // On the wrong one of the two, the processor says what to write.
@Keep
public @interface OnChanged {
    /**
     * {@return the names of one or more properties} They may be the class's own, inherited, or those of Swing or
     * JavaFX. Write another class's attached property as {@code "Theme.dark"}, and a property of another object
     * as a path, such as {@code "customer.discount"}.
     */
    String[] value();
}
