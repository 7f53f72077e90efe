package dev.propwright.processor.model;

import com.palantir.javapoet.ClassName;
import dev.propwright.processor.diagnostic.Site;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A property that the class declares.
 *
 * @param annotation the place of the declaring annotation
 * @param target the type of an attached property's targets
 * @param tree the tree that its flags and inheritance act on
 */
public record Property(
        String name,
        Kind kind,
        Member member,
        Site annotation,
        Options options,
        @Nullable Type target,
        TreeKind tree,
        List<NameUse> dependsOn,
        Decoration decoration,
        @Nullable Css css,
        @Nullable NameUse pseudoClass)
        implements Subject {

    /**
     * The annotation's attributes, and what the class's source adds.
     *
     * @param fxType a qualified name, or null to choose by type
     * @param fieldIsRead false only if the source is known never to read the field
     */
    public record Options(
            Set<Affects> affects,
            boolean inherits,
            boolean readOnly,
            String binds,
            @Nullable String fxType,
            boolean fieldIsRead) {}

    /**
     * The {@code @Css} annotation.
     *
     * @param converter null if none fits
     * @param initial the field's initial value, if it is a literal or a public constant
     */
    public record Css(
            NameUse name,
            @Nullable CssConverter converter,
            @Nullable Constant initial) {}

    /**
     * A value that code can name without an instance.
     *
     * @param declarer the class of a constant; null for a literal
     * @param text the constant's name, or the literal
     */
    public record Constant(@Nullable ClassName declarer, String text) {}

    @Override
    public Type type() {
        return member.type();
    }

    public String key() {
        return PropertyNames.key(name);
    }

    public String getter() {
        return PropertyNames.getter(name, type().is("boolean"));
    }

    public String setter() {
        return PropertyNames.setter(name);
    }

    public boolean isWritable() {
        return kind != Kind.COMPUTED && !options.readOnly();
    }
}
