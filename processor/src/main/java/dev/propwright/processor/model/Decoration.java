package dev.propwright.processor.model;

import com.palantir.javapoet.AnnotationSpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What passes from an annotated member to its accessors.
 *
 * @param javadoc the main description, safe to put in a comment; empty if there is none
 * @param defaultValue as the source spells it; null unless the compiler shows a literal or a constant
 * @param summary its first sentence as plain text
 * @param markdown whether the comment is Markdown, and not HTML
 * @param deprecation the {@code @Deprecated} annotation
 * @param tags block tags, such as {@code @since}, each on its own line
 */
public record Decoration(
        String javadoc,
        String summary,
        String tags,
        boolean markdown,
        @Nullable AnnotationSpec deprecation,
        List<AnnotationSpec> onGetter,
        List<AnnotationSpec> onParameter,
        boolean nonNull,
        boolean nullable,
        @Nullable String defaultValue) {}
