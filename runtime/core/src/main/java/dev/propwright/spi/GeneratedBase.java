package dev.propwright.spi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a generated base, and tells the processor what a subclass in another jar inherits from it. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface GeneratedBase {
    /** {@return the flavor's name, which unlike its constant a compiler can read without Propwright at hand} */
    String flavorName() default "";

    /** {@return the names of the properties that are held in fields} */
    String[] properties() default {};

    /** {@return the names of the computed properties} */
    String[] computed() default {};

    /** {@return the names of the attached properties} */
    String[] attached() default {};

    /**
     * Returns the other classes that paths and attached properties name. As part of the base's API, they make Gradle compile
     * the annotated class again, and not its base alone, when one of them changes.
     *
     * @return those classes, except the JDK's and JavaFX's
     */
    Class<?>[] linked() default {};
}
