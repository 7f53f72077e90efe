package dev.propwright.processor.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.Types;

/** A supertype, with the type arguments that a subclass gives it. */
record Ancestor(TypeElement element, Map<Element, TypeMirror> arguments) {
    static Ancestor of(DeclaredType type, Types types) {
        TypeElement element = Mirrors.element(type);
        Map<Element, TypeMirror> arguments = new HashMap<>();
        List<? extends TypeParameterElement> parameters = element.getTypeParameters();
        for (int i = 0; i < parameters.size(); i++) {
            boolean raw = type.getTypeArguments().size() != parameters.size();
            arguments.put(
                    parameters.get(i),
                    raw
                            ? types.erasure(parameters.get(i).asType())
                            : type.getTypeArguments().get(i));
        }
        return new Ancestor(element, arguments);
    }

    boolean isClass() {
        return !element.getKind().isInterface();
    }

    /** A type from one of this supertype's members, as the subclass sees it. */
    TypeMirror specialise(TypeMirror type, Types types) {
        if (arguments.isEmpty() || !Mirrors.contains(type, this::isParameter)) {
            return type;
        }
        return TypeRewriter.rewrite(
                type, types, part -> isParameter(part) ? arguments.get(((TypeVariable) part).asElement()) : null);
    }

    private boolean isParameter(TypeMirror type) {
        return type.getKind() == TypeKind.TYPEVAR && arguments.containsKey(((TypeVariable) type).asElement());
    }
}
