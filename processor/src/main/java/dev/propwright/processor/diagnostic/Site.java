package dev.propwright.processor.diagnostic;

import org.jspecify.annotations.Nullable;

/**
 * A place in the user's source, by names, so that it outlives the round that found it.
 *
 * @param overload which of the members of that name
 * @param index which of an array attribute's values, or -1
 */
public record Site(
        String type,
        @Nullable String member,
        int overload,
        @Nullable String annotation,
        @Nullable String attribute,
        int index) {

    public static Site of(String type) {
        return new Site(type, null, 0, null, null, -1);
    }

    public Site member(String name, int which) {
        return new Site(type, name, which, null, null, -1);
    }

    public Site annotation(String qualifiedName) {
        return new Site(type, member, overload, qualifiedName, null, -1);
    }

    /** Falls back to the member where the attribute is not written out. */
    public Site attribute(String name) {
        return new Site(type, member, overload, annotation, name, -1);
    }

    public Site index(int which) {
        return new Site(type, member, overload, annotation, attribute, which);
    }
}
