package dev.propwright.processor.read;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import dev.propwright.processor.model.StringLiterals;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Spells an annotation again. JavaPoet's own copy drops empty arrays, and gets some numbers and characters wrong. */
final class AnnotationCopier {
    private final TypeReader types;

    AnnotationCopier(TypeReader types) {
        this.types = types;
    }

    AnnotationSpec copy(AnnotationMirror annotation) {
        AnnotationSpec.Builder copy =
                AnnotationSpec.builder(types.className(Mirrors.element(annotation.getAnnotationType())));
        annotation
                .getElementValues()
                .forEach((member, value) -> copy.addMember(Mirrors.simpleName(member), spell(value)));
        return copy.build();
    }

    /** Whether every class that it names is known, and can be named in the base. */
    boolean canCopy(AnnotationMirror annotation) {
        return isNameable(annotation.getAnnotationType())
                && annotation.getElementValues().entrySet().stream()
                        .allMatch(entry ->
                                canSpell(entry.getValue(), entry.getKey().getReturnType()));
    }

    private boolean canSpell(AnnotationValue wrapped, TypeMirror declared) {
        Object value = wrapped.getValue();
        if (value instanceof List<?> items) {
            return items.stream().allMatch(item -> canSpell((AnnotationValue) item, declared));
        }
        if (value instanceof AnnotationMirror nested) {
            return canCopy(nested);
        }
        if (value instanceof VariableElement constant) {
            return isNameable(constant.asType());
        }
        if (value instanceof TypeMirror type) {
            return isNameable(type);
        }
        return value != null
                && (!(value instanceof String) || Mirrors.erasure(declared).startsWith("java.lang.String"));
    }

    private boolean isNameable(TypeMirror type) {
        return !Mirrors.contains(
                type,
                part -> Mirrors.isUnknown(part)
                        || (part.getKind() == TypeKind.DECLARED && types.isHidden(Mirrors.element(part))));
    }

    private CodeBlock spell(AnnotationValue wrapped) {
        Object value = wrapped.getValue();
        if (value instanceof List<?> items) {
            return CodeBlock.of(
                    "{$L}",
                    items.stream().map(item -> spell((AnnotationValue) item)).collect(CodeBlock.joining(", ")));
        }
        if (value instanceof AnnotationMirror nested) {
            return CodeBlock.of("$L", copy(nested));
        }
        if (value instanceof VariableElement constant) {
            types.noteDeprecation(constant);
            return CodeBlock.of("$T.$L", types.className(Mirrors.element(constant.asType())), constant.getSimpleName());
        }
        if (value instanceof TypeMirror type) {
            return CodeBlock.of("$T.class", types.readLiteral(type).erased());
        }
        return value instanceof String text
                ? CodeBlock.of("$L", StringLiterals.quote(text))
                : CodeBlock.of("$L", literal(value));
    }

    private static String literal(Object value) {
        if (value instanceof Character character) {
            return StringLiterals.quote(character);
        }
        if (value instanceof Double || value instanceof Float) {
            double number = ((Number) value).doubleValue();
            String suffix = value instanceof Float ? "f" : "";
            String dividend = Double.isNaN(number) ? "0.0" : number > 0 ? "1.0" : "-1.0";
            return Double.isFinite(number) ? value + suffix : dividend + suffix + " / 0.0" + suffix;
        }
        return value + (value instanceof Long ? "L" : "");
    }
}
