package dev.propwright.processor.read;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Small questions about elements and types, answered without {@code toString()}, which differs by compiler. */
final class Mirrors {
    private Mirrors() {}

    static String name(TypeElement type) {
        return type.getQualifiedName().toString();
    }

    static String name(AnnotationMirror annotation) {
        return name(element(annotation.getAnnotationType()));
    }

    static String simpleName(Element element) {
        return element.getSimpleName().toString();
    }

    static TypeElement element(TypeMirror declared) {
        return (TypeElement) ((DeclaredType) declared).asElement();
    }

    static boolean is(Element element, Modifier modifier) {
        return element.getModifiers().contains(modifier);
    }

    static String packageOf(Element element) {
        Element enclosing = element;
        while (enclosing.getKind() != ElementKind.PACKAGE) {
            enclosing = requireNonNull(enclosing.getEnclosingElement());
        }
        return ((PackageElement) enclosing).getQualifiedName().toString();
    }

    static @Nullable TypeElement outerOf(Element element) {
        return element.getEnclosingElement() instanceof TypeElement outer ? outer : null;
    }

    /** Whether any class in the package can use the element. */
    static boolean isVisible(Element element, String fromPackage) {
        return is(element, Modifier.PUBLIC)
                || (!is(element, Modifier.PRIVATE) && packageOf(element).equals(fromPackage));
    }

    /** Whether a subclass in the package can use the member. */
    static boolean isReachable(Element member, String fromPackage) {
        return is(member, Modifier.PROTECTED) || isVisible(member, fromPackage);
    }

    /** The name of an unresolved type as it was written, less annotations and type arguments. */
    static String writtenName(TypeMirror unresolved) {
        String text = unresolved.toString().replaceAll("@[\\w.$]+(\\([^)]*\\))?[ ,]*", "");
        int arguments = text.indexOf('<');
        return arguments > 0 ? text.substring(0, arguments) : text;
    }

    /** The erased type: the first bound for a type variable. */
    static TypeMirror rawBound(TypeMirror type) {
        if (type.getKind() == TypeKind.TYPEVAR) {
            TypeVariable variable = (TypeVariable) type;
            List<? extends TypeMirror> bounds = ((TypeParameterElement) variable.asElement()).getBounds();
            return rawBound(bounds.isEmpty() ? variable.getUpperBound() : bounds.get(0));
        }
        return type;
    }

    static String erasure(TypeMirror given) {
        TypeMirror type = rawBound(given);
        return switch (type.getKind()) {
            case ARRAY -> erasure(((ArrayType) type).getComponentType()) + "[]";
            case DECLARED -> name(element(type));
            case ERROR -> writtenName(type);
            default -> type.getKind().name().toLowerCase(Locale.ROOT);
        };
    }

    /** Whether the type, or any type in it, passes the test. Bounds of type variables are not entered. */
    static boolean contains(@Nullable TypeMirror type, Predicate<TypeMirror> test) {
        if (type == null) {
            return false;
        }
        return test.test(type)
                || switch (type.getKind()) {
                    case ARRAY -> contains(((ArrayType) type).getComponentType(), test);
                    case WILDCARD ->
                        contains(((WildcardType) type).getExtendsBound(), test)
                                || contains(((WildcardType) type).getSuperBound(), test);
                    case DECLARED ->
                        ((DeclaredType) type).getTypeArguments().stream().anyMatch(argument -> contains(argument, test))
                                || (isInner(element(type)) && contains(((DeclaredType) type).getEnclosingType(), test));
                    default -> false;
                };
    }

    static boolean isInner(TypeElement type) {
        TypeElement outer = outerOf(type);
        return outer != null
                && type.getKind() == ElementKind.CLASS
                && !is(type, Modifier.STATIC)
                && !outer.getKind().isInterface();
    }

    static boolean isUnknown(TypeMirror type) {
        return type.getKind() == TypeKind.ERROR;
    }
}
