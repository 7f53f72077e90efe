package dev.propwright.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.propwright.processor.model.Type;
import org.jspecify.annotations.Nullable;

/**
 * An expression and its static type.
 *
 * @param type null for {@code Object}, as the runtime passes values
 */
record Value(CodeBlock code, @Nullable Type type) {
    static Value of(String variable, Type type) {
        return new Value(CodeBlock.of("$L", variable), type);
    }

    static Value untyped(String variable) {
        return new Value(CodeBlock.of("$L", variable), null);
    }

    /** Returns the expression, with a cast unless it already has {@code targetType}. */
    CodeBlock castTo(TypeName targetType) {
        return targetType.equals(type == null ? ClassName.OBJECT : type.plain())
                ? code
                : CodeBlock.of("($T) $L", targetType, code);
    }
}
