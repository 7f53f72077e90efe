package dev.propwright.processor.source;

import org.jspecify.annotations.Nullable;

/** What a class's file does with the class's fields. By default nothing is known. */
public interface FieldUses {
    FieldUses UNKNOWN = new FieldUses() {};

    default boolean mayBeRead(String field) {
        return true;
    }

    /** The literal or constant that a field starts with, as a caller would spell it; null for anything else. */
    default @Nullable String initialValue(String field) {
        return null;
    }
}
