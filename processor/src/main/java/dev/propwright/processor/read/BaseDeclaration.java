package dev.propwright.processor.read;

import com.palantir.javapoet.ClassName;
import dev.propwright.processor.model.Flavor;
import dev.propwright.processor.model.Marker;
import dev.propwright.processor.model.PropertyNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What a class says of its base: in {@code @DependencyObject} and in its {@code extends} clause. */
final class BaseDeclaration {
    private static final Set<String> NOT_CLASS_NAMES = Set.of("var", "yield", "record", "sealed", "permits");

    private final Compilation compilation;
    private final TypeElement type;
    private final @Nullable Attributes attributes;

    private BaseDeclaration(Compilation compilation, TypeElement type) {
        this.compilation = compilation;
        this.type = type;
        this.attributes = compilation.attributes(type, Marker.DEPENDENCY_OBJECT);
    }

    static BaseDeclaration of(Compilation compilation, TypeElement type) {
        return new BaseDeclaration(compilation, type);
    }

    String givenName() {
        return attributes == null ? "" : attributes.string("baseName");
    }

    boolean isOverridable() {
        return attributes != null && attributes.flag("overridable", false);
    }

    boolean hasLegalName() {
        String name = givenName();
        return name.isEmpty()
                || (PropertyNames.isLegal(name)
                        && !SourceVersion.isKeyword(name)
                        && !NOT_CLASS_NAMES.contains(name)
                        && !type.getSimpleName().contentEquals(name));
    }

    ClassName name() {
        String name = hasLegalName() ? givenName() : "";
        return ClassName.get(Mirrors.packageOf(type), name.isEmpty() ? defaultName(type) : name);
    }

    static String defaultName(TypeElement type) {
        return PropertyNames.base(ClassName.get(type).simpleNames());
    }

    @Nullable
    Flavor flavor() {
        String flavor = attributes == null ? "AUTO" : attributes.constant("flavor", "AUTO");
        return flavor.equals("AUTO") ? null : Flavor.valueOf(flavor);
    }

    @Nullable
    TypeMirror extending() {
        return attributes == null ? null : attributes.type("extending");
    }

    List<TypeMirror> typeArguments() {
        return attributes == null ? List.of() : attributes.types("typeArguments");
    }

    boolean isExtended() {
        TypeMirror written = type.getSuperclass();
        String name = Mirrors.erasure(written);
        return name.equals(name().canonicalName())
                || (Mirrors.isUnknown(written) ? name.equals(name().simpleName()) : isTakenFromStarImport(written));
    }

    /** The base will hide such a class once it exists, since it is in the class's own package. */
    private boolean isTakenFromStarImport(TypeMirror written) {
        if (written.getKind() != TypeKind.DECLARED) {
            return false;
        }
        TypeElement found = Mirrors.element(written);
        return found.getSimpleName().contentEquals(name().simpleName())
                && Mirrors.outerOf(found) == null
                && compilation.trees.extendsByStarImport(type);
    }

    /** The class to extend. One that is extended directly by mistake counts, so that the mistake brings no others. */
    @Nullable
    TypeMirror intended() {
        TypeMirror written = type.getSuperclass();
        boolean direct = !isExtended()
                && written.getKind() == TypeKind.DECLARED
                && Attributes.of(Mirrors.element(written), Marker.GENERATED_BASE) == null;
        return extending() == null && direct ? written : extending();
    }

    /** The base's superclass: raw if the type arguments do not fit, and {@code Object} if it is no class at all. */
    DeclaredType superclass() {
        TypeMirror intended = intended();
        if (intended == null
                || intended.getKind() != TypeKind.DECLARED
                || Mirrors.element(intended).getKind().isInterface()) {
            return compilation.object();
        }
        if (extending() == null) {
            return (DeclaredType) intended;
        }
        TypeElement extended = Mirrors.element(intended);
        List<TypeMirror> arguments = filledArguments(extended);
        return arguments == null || arguments.isEmpty() || Mirrors.isInner(extended)
                ? (DeclaredType) compilation.types.erasure(intended)
                : compilation.types.getDeclaredType(extended, arguments.toArray(new TypeMirror[0]));
    }

    /** The class's own type variables and then {@code typeArguments}, or null if they do not fill the parameters. */
    @Nullable
    List<TypeMirror> filledArguments(TypeElement extended) {
        List<TypeMirror> given = typeArguments();
        int fromVariables = extended.getTypeParameters().size() - given.size();
        if (fromVariables < 0
                || fromVariables > type.getTypeParameters().size()
                || given.stream()
                        .anyMatch(
                                argument -> argument.getKind().isPrimitive() || argument.getKind() == TypeKind.VOID)) {
            return null;
        }
        List<TypeMirror> arguments = new ArrayList<>();
        type.getTypeParameters().subList(0, fromVariables).forEach(variable -> arguments.add(variable.asType()));
        arguments.addAll(given);
        return arguments;
    }
}
