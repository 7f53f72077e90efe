package dev.propwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a property whose values are set on other objects, such as the side of a dock panel at which a child is
 * placed. The annotated {@code static final} field holds the default. The generated getter and setter are static, and
 * take the target object.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD}) // On the wrong one of the two, the processor says what to write.
@Keep
public @interface AttachedProperty {
    /** {@return the type of the objects on which the property can be set} */
    Class<?> target() default Object.class;

    /** {@return the property's name; if empty, the field's name in camel case, without a leading {@code DEFAULT_}} */
    String name() default "";

    /** {@return what the target lays out or paints again when its value changes} */
    Affects[] affects() default {};

    /** {@return whether a target without a value of its own takes the value of its nearest ancestor that has one} */
    boolean inherits() default false;

    /** {@return whether the static setter is package-private and the key refuses writes} */
    boolean readOnly() default false;

    /** {@return how the property is bound on a target when no mode is given} */
    Binds binds() default Binds.ONE_WAY;
}
