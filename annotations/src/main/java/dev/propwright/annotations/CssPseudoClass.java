package dev.propwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Switches a JavaFX pseudo-class on while a boolean {@link DependencyProperty} or {@link ComputedProperty} is true. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD}) // On the wrong one of the two, the processor says what to write.
public @interface CssPseudoClass {
    /** {@return the pseudo-class, without a colon} */
    String value();
}
