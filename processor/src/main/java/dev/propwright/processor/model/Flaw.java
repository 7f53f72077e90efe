package dev.propwright.processor.model;

import dev.propwright.processor.diagnostic.Site;
import java.util.List;
import java.util.stream.Stream;

/**
 * Something in a class's source that the rest of the model cannot express. The reader notes it, and a check words it.
 *
 * @param names the classes or members concerned, as its kind says
 */
public record Flaw(Kind kind, Site site, List<String> names) {
    /** Each comment lists the names. */
    public enum Kind {
        /** The class, and what it is instead: an enum, a record, an annotation or an interface. */
        NOT_A_CLASS,
        /** The class, and the private class that it is or is inside. */
        PRIVATE_CLASS,
        /** The class. */
        INNER_CLASS,
        /** The given name. */
        ILLEGAL_BASE_NAME,
        /** The name that a hand-written class has. */
        BASE_NAME_TAKEN,
        /** The class, and the header that it should have. */
        BASE_NOT_EXTENDED,
        /** The class and its intended superclass, as for all that follow with this prefix. */
        SUPERCLASS_NOT_A_CLASS,
        SUPERCLASS_INTERFACE,
        SUPERCLASS_FINAL,
        SUPERCLASS_SEALED,
        SUPERCLASS_INNER,
        SUPERCLASS_HIDDEN,
        SUPERCLASS_CYCLIC,
        SUPERCLASS_WITHOUT_CONSTRUCTOR,
        /** The superclass. */
        PRIMITIVE_TYPE_ARGUMENT,
        /** The superclass, how many it takes, how many are given, the class, and how many variables that has. */
        TYPE_ARGUMENT_COUNT,
        /** The superclass, the argument and its bound. */
        TYPE_ARGUMENT_BOUND,
        /** The hidden type. */
        HIDDEN_TYPE_ARGUMENT,
        /** The hidden type, and the class. */
        HIDDEN_BOUND,
        /** Two annotations, and the member that has both. */
        TWO_ANNOTATIONS,
        /** A CSS annotation, and the member. */
        CSS_WITHOUT_PROPERTY,
        /** An annotation for fields, the method that has it, and the type and name of the field that was meant. */
        ANNOTATION_ON_METHOD,
        /** An annotation for methods, and the field that has it. */
        ANNOTATION_ON_FIELD,
        /** The field and its type. */
        NO_CSS_CONVERTER,
        /** The converter, the field and its type, as for all that follow with this prefix. */
        CONVERTER_NOT_A_CONVERTER,
        CONVERTER_HIDDEN,
        CONVERTER_WITHOUT_INSTANCE,
        /** The same, and then the type that it gives. */
        CONVERTER_OF_OTHER_TYPE;

        public Flaw at(Site site, Object... names) {
            return new Flaw(this, site, Stream.of(names).map(String::valueOf).toList());
        }
    }
}
