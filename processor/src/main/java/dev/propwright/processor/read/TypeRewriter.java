package dev.propwright.processor.read;

import java.util.function.Function;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Rebuilds a type with some of its parts replaced. */
final class TypeRewriter {
    private TypeRewriter() {}

    /**
     * Does it.
     *
     * @param replacement gives null for a part that stays
     */
    static TypeMirror rewrite(TypeMirror type, Types types, Function<TypeMirror, @Nullable TypeMirror> replacement) {
        TypeMirror replaced = replacement.apply(type);
        if (replaced != null) {
            return replaced;
        }
        if (type.getKind() == TypeKind.ARRAY) {
            return types.getArrayType(rewrite(((ArrayType) type).getComponentType(), types, replacement));
        }
        if (type.getKind() == TypeKind.WILDCARD) {
            TypeMirror upper = ((WildcardType) type).getExtendsBound();
            TypeMirror lower = ((WildcardType) type).getSuperBound();
            return types.getWildcardType(
                    upper == null ? null : rewrite(upper, types, replacement),
                    lower == null ? null : rewrite(lower, types, replacement));
        }
        if (type.getKind() != TypeKind.DECLARED) {
            return type;
        }
        DeclaredType declared = (DeclaredType) type;
        TypeMirror[] arguments = declared.getTypeArguments().stream()
                .map(argument -> rewrite(argument, types, replacement))
                .toArray(TypeMirror[]::new);
        if (declared.getEnclosingType() instanceof DeclaredType outer
                && !outer.getTypeArguments().isEmpty()) {
            return types.getDeclaredType(
                    (DeclaredType) rewrite(outer, types, replacement), Mirrors.element(type), arguments);
        }
        return arguments.length == 0 ? type : types.getDeclaredType(Mirrors.element(type), arguments);
    }
}
