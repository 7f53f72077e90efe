package dev.propwright.processor.diagnostic;

import java.util.Locale;

/** Every diagnostic. Each names what is wrong and says what to write; docs/diagnostics.md lists the same tags. */
public enum Message {
    INVALID_OWNER("%s is %s, so it cannot have properties. %s"),
    NOT_EXTENDING_BASE("%s must extend its generated base. Write: %s"),
    INVALID_SUPERCLASS("The base of %s cannot extend %s, which %s. %s"),
    TYPE_ARGUMENTS(
            "The type arguments for %s do not fit: %s. Correct typeArguments, or write a small class that extends it with those arguments and name that class in extending."),
    INVALID_BASE_NAME(
            "\"%s\" cannot be the name of the generated base. Set baseName to a simple class name that differs from this class's name."),
    BASE_NAME_TAKEN(
            "The base cannot be called %s, which is %s. Choose another name with @DependencyObject(baseName = \"...\")."),
    MISSING_DEPENDENCY("%s needs %s, which the compiler cannot see. %s"),
    WRONG_MODIFIERS("%s needs %s. Declare %s that way."),
    MISPLACED_ANNOTATION("%s has no effect on %s. %s"),
    ILLEGAL_NAME(
            "\"%s\" cannot be the name of a property: %s. Rename the member, or add name = \"...\" to its annotation."),
    DUPLICATE_NAME("The property \"%s\" has the same %s as %s. %s"),
    NAME_CLASH("%s would generate %s, which %s already declares. %s"),
    ACCESSOR_OVERRIDE("%s cannot override the accessor of \"%s\": %s. Write: %s"),
    FX_TYPE("%s cannot be the JavaFX type of \"%s\". %s"),
    INACCESSIBLE_TYPE("The type %s in %s is not accessible to the generated base. Make it at least package-private."),
    UNKNOWN_PROPERTY("%s has no property \"%s\". %s"),
    NO_PROPERTY_NAMED("%s on %s names no property. Name at least one."),
    UNOBSERVABLE_PROPERTY("\"%s\" cannot be named in %s: %s. %s"),
    CALLBACK_SIGNATURE("%s has the wrong signature for %s of \"%s\": %s. Write: %s"),
    CHECKED_EXCEPTION(
            "%s declares the checked exception %s, which a property's accessors cannot throw. Catch it, or wrap it in an unchecked one."),
    DUPLICATE_COERCER("\"%s\" is already coerced by %s. Merge %s into that method."),
    DEPENDENCY_CYCLE("\"%s\" depends on itself: %s. Remove one of these names from dependsOn."),
    NO_TREE("%s cannot be used on %s, which %s. %s"),
    CONTRADICTORY_OPTIONS("%s contradicts %s on %s. Remove one of them."),
    INVALID_OVERRIDE("@OverrideProperty cannot give \"%s\" a default: %s. %s"),
    CSS_UNSUPPORTED(
            "%s cannot be used on %s, which %s. Extend a JavaFX Node, PopupControl or SkinBase with the JAVAFX flavor, or remove the annotation."),
    CSS_NAME("\"%s\" cannot be used in %s: %s. Write a name such as \"%s\"."),
    CSS_TYPE("%s cannot be used on %s of type %s. %s"),
    CSS_CONVERTER(
            "%s cannot convert CSS for %s: it %s. Name a StyleConverter for %s that has a static getInstance() or a constructor without parameters."),
    TOO_LARGE("%s has %d %s, and one class can hold %d. Move some into a superclass."),
    UNRESOLVED(
            "The base of %s cannot be generated, because %s cannot be resolved. Correct or import the name; if the class inherits it, qualify it with the class that declares it."),
    CANNOT_WRITE(
            "The base of %s cannot be written: %s. Delete the old generated file, keep it out of the compiler's inputs, and check that its folder is writable."),
    INTERNAL_ERROR("Propwright failed on %s: %s. This is a bug in Propwright; please report it with this class."),
    PROCESSING_OFF(
            "%s is missing because annotation processing is off. Name propwright-processor on the processor path (annotationProcessorPaths in Maven), and remove -proc:none."),
    MISSING_IMPORT("%s is not imported. Write: %s"),
    ANNOTATION_VALUE("%s %s. %s"),
    MISSING_EXTENDING(
            "%s overrides nothing, since the base of %s extends Object. Write: @DependencyObject(extending = %s.class)"),
    STATIC_IMPORT("javac looks for %s before the base that declares it is generated. Write: import static %s;"),
    WRAPPED_VALUE(
            "The field %s is a %s, but Propwright generates that. Annotate a field that holds the value itself: %s"),
    COMPUTED_GETTER(
            "The property of %s is called \"%s\", so its getter is %s(). Rename the method to %s, or add name = \"...\" to its annotation."),
    MISSING_DEPENDS_ON(
            "%s reads \"%s\", and will not run again when that changes. Add \"%s\" to its dependsOn, or add @SuppressWarnings(\"propwright\")."),
    UNOBSERVABLE_READ(
            "%s reads \"%s\", which has a setter but cannot be observed, so the result may become stale. Make it a @DependencyProperty or a bound property, or add @SuppressWarnings(\"propwright\")."),
    MISSING_INITIALIZATION(
            "An observed path starts at %s, and a change of it could be missed after this constructor. End the constructor with %s()."),
    SETTER_IN_COERCER("%s calls %s, which runs this coercer again. Return the value instead."),
    SHARED_DEFAULT(
            "The default %s is one mutable object that every target shares. Use an immutable value or null, or add @SuppressWarnings(\"propwright\")."),
    FIELD_WRITE(
            "Assigning %s directly skips validation, coercion and notification. Call %s(...), or add @SuppressWarnings(\"propwright\").");

    private final String format;

    Message(String format) {
        this.format = format;
    }

    /** Such as {@code PropwrightUnknownProperty}. */
    public String tag() {
        StringBuilder tag = new StringBuilder("Propwright");
        for (String word : name().split("_", -1)) {
            tag.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
        }
        return tag.toString();
    }

    public String text(Object... arguments) {
        return "[" + tag() + "] " + String.format(Locale.ROOT, format, arguments);
    }

    public Problem at(Site site, Object... arguments) {
        return new Problem(site, text(arguments), true);
    }

    public Problem warningAt(Site site, Object... arguments) {
        return new Problem(site, text(arguments), false);
    }
}
