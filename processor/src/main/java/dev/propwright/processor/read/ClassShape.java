package dev.propwright.processor.read;

import dev.propwright.processor.diagnostic.Site;
import dev.propwright.processor.model.Flaw;
import dev.propwright.processor.model.Marker;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Finds what keeps a class from having a base at all. These faults are in elements that never reach the model. */
final class ClassShape {
    private final Compilation compilation;
    private final TypeElement type;
    private final BaseDeclaration base;
    private final TypeReader types;
    private final Site site;
    private final Site annotation;

    ClassShape(Compilation compilation, TypeElement type, BaseDeclaration base, TypeReader types) {
        this.compilation = compilation;
        this.type = type;
        this.base = base;
        this.types = types;
        this.site = Site.of(Mirrors.name(type));
        this.annotation = site.annotation(Marker.DEPENDENCY_OBJECT.qualifiedName());
    }

    static @Nullable Flaw notAClass(TypeElement type) {
        String kind = switch (type.getKind()) {
            case CLASS -> null;
            case ENUM -> "an enum";
            case RECORD -> "a record";
            case ANNOTATION_TYPE -> "an annotation";
            default -> "an interface";
        };
        return kind == null ? null : Flaw.Kind.NOT_A_CLASS.at(Site.of(Mirrors.name(type)), type.getSimpleName(), kind);
    }

    @Nullable
    Flaw unnameable() {
        for (TypeElement level = type; level != null; level = Mirrors.outerOf(level)) {
            if (Mirrors.is(level, Modifier.PRIVATE)) {
                return Flaw.Kind.PRIVATE_CLASS.at(site, type.getSimpleName(), level.getSimpleName());
            }
        }
        return Mirrors.isInner(type) ? Flaw.Kind.INNER_CLASS.at(site, type.getSimpleName()) : null;
    }

    @Nullable
    Flaw badName() {
        return base.hasLegalName()
                ? null
                : Flaw.Kind.ILLEGAL_BASE_NAME.at(annotation.attribute("baseName"), base.givenName());
    }

    @Nullable
    Flaw takenName() {
        TypeElement existing = compilation.findFrom(type, base.name().canonicalName());
        return existing != null
                        && existing.asType().getKind() == TypeKind.DECLARED
                        && Attributes.of(existing, Marker.GENERATED_BASE) == null
                ? Flaw.Kind.BASE_NAME_TAKEN.at(
                        annotation.attribute("baseName"), base.name().simpleName())
                : null;
    }

    @Nullable
    Flaw notExtended() {
        List<String> variables =
                type.getTypeParameters().stream().map(Mirrors::simpleName).toList();
        List<String> passed = type.getSuperclass() instanceof DeclaredType written
                ? written.getTypeArguments().stream().map(TypeReader::display).toList()
                : List.of();
        if (base.isExtended() && passed.equals(variables)) {
            return null;
        }
        return Flaw.Kind.BASE_NOT_EXTENDED.at(
                site, type.getSimpleName(), new ExtendsAdvice(compilation, type, base).text());
    }

    @Nullable
    Flaw badSuperclass() {
        TypeMirror extending = base.extending();
        if (extending == null) {
            return null;
        }
        if (extending.getKind() != TypeKind.DECLARED) {
            return invalid(extending, Flaw.Kind.SUPERCLASS_NOT_A_CLASS);
        }
        TypeElement extended = Mirrors.element(extending);
        if (extended.getKind().isInterface()) {
            return invalid(extending, Flaw.Kind.SUPERCLASS_INTERFACE);
        }
        if (Mirrors.is(extended, Modifier.FINAL)
                || extended.getKind() != ElementKind.CLASS
                || Set.of("java.lang.Enum", "java.lang.Record").contains(Mirrors.name(extended))) {
            return invalid(extending, Flaw.Kind.SUPERCLASS_FINAL);
        }
        if (Mirrors.is(extended, Modifier.SEALED)) {
            return invalid(extending, Flaw.Kind.SUPERCLASS_SEALED);
        }
        if (Mirrors.isInner(extended)) {
            return invalid(extending, Flaw.Kind.SUPERCLASS_INNER);
        }
        if (types.isHiddenFromHeader(extended)) {
            return invalid(extending, Flaw.Kind.SUPERCLASS_HIDDEN);
        }
        if (compilation.hierarchy.isOrExtends(extended, Mirrors.name(type)) || isInside(extended)) {
            return invalid(extending, Flaw.Kind.SUPERCLASS_CYCLIC);
        }
        return null;
    }

    private boolean isInside(TypeElement nested) {
        TypeElement outer = Mirrors.outerOf(nested);
        return outer != null && (outer.equals(type) || isInside(outer));
    }

    Flaw noConstructor() {
        return invalid(base.superclass(), Flaw.Kind.SUPERCLASS_WITHOUT_CONSTRUCTOR);
    }

    @Nullable
    Flaw badTypeArguments() {
        TypeMirror extending = base.extending();
        TypeElement extended = Mirrors.element(extending != null ? extending : compilation.object());
        Site place = annotation.attribute(base.typeArguments().isEmpty() ? "extending" : "typeArguments");
        List<TypeMirror> arguments = base.filledArguments(extended);
        if (arguments == null) {
            boolean primitive = base.typeArguments().stream()
                    .anyMatch(given -> given.getKind() != TypeKind.DECLARED && given.getKind() != TypeKind.ARRAY);
            return primitive
                    ? Flaw.Kind.PRIMITIVE_TYPE_ARGUMENT.at(place, extended.getSimpleName())
                    : Flaw.Kind.TYPE_ARGUMENT_COUNT.at(
                            place,
                            extended.getSimpleName(),
                            extended.getTypeParameters().size(),
                            base.typeArguments().size(),
                            type.getSimpleName(),
                            type.getTypeParameters().size());
        }
        Ancestor filled = Ancestor.of(base.superclass(), compilation.types);
        for (int i = 0; i < arguments.size(); i++) {
            TypeMirror argument = arguments.get(i);
            String hidden = types.hiddenFromHeader(argument);
            if (hidden != null) {
                return Flaw.Kind.HIDDEN_TYPE_ARGUMENT.at(place, hidden);
            }
            for (TypeMirror bound : extended.getTypeParameters().get(i).getBounds()) {
                TypeMirror wanted = filled.specialise(bound, compilation.types);
                if (!compilation.hierarchy.isSubtype(argument, wanted)) {
                    return Flaw.Kind.TYPE_ARGUMENT_BOUND.at(
                            place, extended.getSimpleName(), TypeReader.display(argument), TypeReader.display(wanted));
                }
            }
        }
        return null;
    }

    private Flaw invalid(TypeMirror extending, Flaw.Kind kind) {
        return kind.at(annotation.attribute("extending"), type.getSimpleName(), TypeReader.display(extending));
    }
}
