package dev.propwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Configures the base, which is the superclass that the processor generates for a class with properties. A class {@code
 * Gauge} extends {@code GaugeBase}, and names its real superclass in {@link #extending}. You can leave this annotation
 * out if all its defaults fit.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface DependencyObject {
    /** {@return the class that the generated base extends} */
    Class<?> extending() default Object.class;

    /**
     * {@return the last type arguments of a generic superclass; the class's own type variables fill the earlier ones}
     */
    Class<?>[] typeArguments() default {};

    /** {@return the conventions that generated members follow} */
    Flavor flavor() default Flavor.AUTO;

    /** {@return the base's simple name; if empty, {@code GaugeBase} or {@code Outer_InnerBase}} */
    String baseName() default "";

    /** {@return whether subclasses may override the accessors, which are otherwise final} */
    boolean overridable() default false;
}
