package dev.propwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Lets JavaFX style sheets set a {@link DependencyProperty}. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD}) // On the wrong one of the two, the processor says what to write.
public @interface Css {
    /** {@return the name in CSS, such as {@code -fx-star-size}} */
    String value();

    /**
     * {@return a {@code StyleConverter} with a static {@code getInstance()} or a constructor without parameters} If you
     * leave it out, the processor chooses a converter for the field's type.
     */
    Class<?> converter() default void.class;
}
