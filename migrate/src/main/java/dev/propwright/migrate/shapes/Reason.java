package dev.propwright.migrate.shapes;

/** Why a property stays as it is, and what its maintainer can do about it. */
public enum Reason {
    LOCAL_CLASS(
            "its class cannot extend a generated base",
            "%s. Make it a top-level or static nested class that is not private, and run again."),
    CLONED(
            "its class can be cloned",
            "%s, and a clone would share the original's listeners and values. Copy with a constructor, and run again."),
    SUPERCLASS_ARGUMENTS(
            "its superclass's type arguments cannot be written in an annotation",
            "%s. Write a small class that extends the superclass with those arguments, extend that, and run again."),
    MIXED_TOOLKITS(
            "its class has properties of another flavor",
            "%s. A class has one flavor; split it or leave this property hand-written."),
    EXPOSED_FIELD(
            "its field is public or protected", "%s is API that would be lost. Make the field private, and run again."),
    FIELD_DECLARATION(
            "its field's declaration has something that would be lost",
            "%s. Declare the field by itself and without that modifier or annotation, and run again."),
    DELEGATES("it has no field of its own", "%s. Leave it hand-written."),
    CREATION(
            "the tool does not understand how it is created",
            "%s. Create it once, in the field's initialiser or on first use, and run again."),
    PROPERTY_CLASS("its property class is not one of JavaFX's", "%s. Leave it hand-written."),
    UNNAMED(
            "its property object has no bean or name",
            "getBean() and getName() would become %s. If you accept that, run again with --standard-names."),
    OTHER_NAME("its property object has another name", "%s. If you accept that, run again with --standard-names."),
    IDENTITY("code relies on its bean or name", "%s. Leave it hand-written."),
    EAGER_BINDING(
            "its binding would be computed earlier",
            "%s. Make that field a property and a dependency of the binding, and run again."),
    REFLECTION("reflection would see a difference", "%s. Leave it hand-written."),
    OVERRIDES(
            "its property object overrides more than invalidated()",
            "%s. Move that by hand to @Coerce, @Validate or an accessor of the class's own."),
    LAZY_DEFAULT(
            "its default is computed on first use",
            "%s. Make it a constant, or create the property in the field's initialiser, and run again."),
    NULL_TEST(
            "code checks whether its property object has been created",
            "%s. Use the getter or xProperty() there, with the property's own default, and run again."),
    CALLBACK(
            "its invalidated() would not behave the same as a callback",
            "%s. Move it by hand to @OnChanged, @Validate or @Coerce."),
    CSS("the tool does not understand its CSS metadata", "%s. Change that and run again, or move it by hand to @Css."),
    ACCESSOR(
            "an accessor differs from the one that would be generated",
            "%s. Change it and run again, or leave the property hand-written."),
    INHERITED("it overrides, or is overridden by, another class's accessor", "%s. Leave it hand-written."),
    EARLY_USE(
            "it is used before its field would be initialised",
            "%s. Use it later, or declare the field earlier, and run again."),
    NAME_TAKEN("a name that would be generated is already in use", "%s. Rename that, and run again."),
    SILENT_WRITE("its field is written without an event", "%s. Call the setter there, and run again."),
    BRANCHES(
            "its setter writes or fires in a branch, or more than once",
            "%s. Compute the value first, then write and fire once, and run again."),
    EVENT("its event is not a plain bound event", "%s. Listeners may rely on that event, so leave it hand-written."),
    SETTER(
            "its setter does work between the write and the event",
            "%s. Move that after the event, or do it only for a changed value, and run again."),
    LISTENER_LIST("the tool does not understand how its listeners are stored", "%s. Leave it hand-written."),
    ATTACHED("the tool does not understand its static accessors", "%s. Move it by hand to @AttachedProperty."),
    VERIFICATION(
            "the migrated class would not compile, or would lose API",
            "%s. Change that and run again, or leave the property hand-written.");

    public final String summary;
    private final String advice;

    Reason(String summary, String advice) {
        this.summary = summary;
        this.advice = advice;
    }

    public Refusal because(String detail) {
        return new Refusal(this, summary + ": " + advice.formatted(detail));
    }
}
