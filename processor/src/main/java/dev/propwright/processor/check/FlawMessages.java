package dev.propwright.processor.check;

import dev.propwright.processor.diagnostic.Message;
import dev.propwright.processor.diagnostic.Problem;
import dev.propwright.processor.diagnostic.Site;
import dev.propwright.processor.model.CssConverter;
import dev.propwright.processor.model.Flaw;
import dev.propwright.processor.model.Marker;
import java.util.List;

/** Words the flaws that the reader has noted. */
public final class FlawMessages {
    private static final String EXTEND_ANOTHER = "Set extending to a class that can be extended.";

    private FlawMessages() {}

    public static Problem of(Flaw flaw) {
        Site site = flaw.site();
        List<String> names = flaw.names();
        String first = names.get(0);
        String last = names.get(names.size() - 1);
        return switch (flaw.kind()) {
            case NOT_A_CLASS -> Message.INVALID_OWNER.at(site, first, last, "Declare them in a class.");
            case PRIVATE_CLASS ->
                Message.INVALID_OWNER.at(
                        site,
                        first,
                        first.equals(last) ? "private" : "inside the private class " + last,
                        "Make " + last + " at least package-private.");
            case INNER_CLASS -> Message.INVALID_OWNER.at(site, first, "an inner class", "Make it static.");
            case ILLEGAL_BASE_NAME -> Message.INVALID_BASE_NAME.at(site, first);
            case BASE_NAME_TAKEN -> Message.BASE_NAME_TAKEN.at(site, first, "a hand-written class");
            case BASE_NOT_EXTENDED -> Message.NOT_EXTENDING_BASE.at(site, first, last);
            case SUPERCLASS_NOT_A_CLASS -> superclass(flaw, "is not a class", EXTEND_ANOTHER);
            case SUPERCLASS_INTERFACE ->
                superclass(flaw, "is an interface", "Put it in the class's own implements clause.");
            case SUPERCLASS_FINAL -> superclass(flaw, "is final", EXTEND_ANOTHER);
            case SUPERCLASS_SEALED -> superclass(flaw, "is sealed", "Extend a non-sealed subclass of it.");
            case SUPERCLASS_INNER -> superclass(flaw, "is an inner class", "Make it static.");
            case SUPERCLASS_HIDDEN ->
                superclass(flaw, "is not reachable from a top-level class of this package", "Widen its access.");
            case SUPERCLASS_CYCLIC -> superclass(flaw, "depends on " + first + " itself", EXTEND_ANOTHER);
            case SUPERCLASS_WITHOUT_CONSTRUCTOR ->
                superclass(
                        flaw,
                        "has no constructor that the base can reach",
                        "Make one of its constructors protected or public.");
            case PRIMITIVE_TYPE_ARGUMENT ->
                Message.TYPE_ARGUMENTS.at(
                        site, first, "a primitive cannot be a type argument, so name its wrapper class");
            case TYPE_ARGUMENT_COUNT ->
                Message.TYPE_ARGUMENTS.at(
                        site,
                        first,
                        "it takes %s, typeArguments gives %s and %s has %s type variables"
                                .formatted(names.get(1), names.get(2), names.get(3), last));
            case TYPE_ARGUMENT_BOUND ->
                Message.TYPE_ARGUMENTS.at(site, first, names.get(1) + " does not extend " + last);
            case HIDDEN_TYPE_ARGUMENT -> Message.INACCESSIBLE_TYPE.at(site, first, "typeArguments");
            case HIDDEN_BOUND -> Message.INACCESSIBLE_TYPE.at(site, first, "the type parameters of " + last);
            case TWO_ANNOTATIONS -> Message.CONTRADICTORY_OPTIONS.at(site, first, names.get(1), last);
            case CSS_WITHOUT_PROPERTY ->
                Message.MISPLACED_ANNOTATION.at(site, first, last, "Put it on a field with @DependencyProperty.");
            case ANNOTATION_ON_METHOD ->
                Message.MISPLACED_ANNOTATION.at(
                        site, first, "the method " + names.get(1), fieldAdvice(first, names.get(2), last));
            case ANNOTATION_ON_FIELD ->
                Message.MISPLACED_ANNOTATION.at(site, first, "the field " + last, "Put it on a method.");
            case NO_CSS_CONVERTER ->
                Message.CSS_TYPE.at(
                        site,
                        "@Css without a converter",
                        first,
                        last,
                        "Add converter = YourConverter.class, or use a number, an enum, or one of: "
                                + CssConverter.builtInTypes() + ".");
            case CONVERTER_NOT_A_CONVERTER -> converter(flaw, "is not a StyleConverter");
            case CONVERTER_HIDDEN -> converter(flaw, "is not accessible to the generated base");
            case CONVERTER_WITHOUT_INSTANCE -> converter(flaw, "has no way to get an instance");
            case CONVERTER_OF_OTHER_TYPE -> converter(flaw, "gives " + last);
        };
    }

    private static Problem superclass(Flaw flaw, String fault, String advice) {
        return Message.INVALID_SUPERCLASS.at(
                flaw.site(), flaw.names().get(0), flaw.names().get(1), fault, advice);
    }

    private static Problem converter(Flaw flaw, String fault) {
        List<String> names = flaw.names();
        return Message.CSS_CONVERTER.at(flaw.site(), names.get(0), names.get(1), fault, names.get(2));
    }

    private static String fieldAdvice(String annotation, String type, String name) {
        String field = annotation.equals(Marker.DEPENDENCY_PROPERTY.written())
                ? "private " + type + " " + name + ";"
                : "private static final " + type + " " + name + " = ...;";
        return "Remove the accessors, which are generated, and annotate a field. Write: " + annotation + " " + field;
    }
}
