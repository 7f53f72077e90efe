package dev.propwright.processor.read;

import static java.util.Objects.requireNonNull;

import dev.propwright.processor.model.TreeKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** The class hierarchy as it will be once the bases exist. This is the one place that bridges a missing base. */
final class Hierarchy {
    private final Compilation compilation;
    private final Types types;
    private final Map<TypeElement, List<Ancestor>> known = new HashMap<>();

    Hierarchy(Compilation compilation) {
        this.compilation = compilation;
        this.types = compilation.types;
    }

    /** A class's superclasses, nearest first, and then all its interfaces. Pending bases are left out. */
    List<Ancestor> above(TypeElement type) {
        List<Ancestor> found = known.get(type);
        if (found == null) {
            found = above(new Ancestor(type, Map.of()));
            known.put(type, found);
        }
        return found;
    }

    /** The type itself and all above it, each with the arguments that the type gives it. */
    List<Ancestor> lineOf(DeclaredType type) {
        Ancestor start = Ancestor.of(type, types);
        return Stream.concat(Stream.of(start), above(start).stream()).toList();
    }

    private List<Ancestor> above(Ancestor start) {
        List<Ancestor> all = new ArrayList<>(List.of(start));
        Set<TypeElement> seen = new HashSet<>(Set.of(start.element()));
        for (Ancestor below = start; ; ) {
            DeclaredType next = superclassOf(below.element());
            if (next == null || !seen.add(Mirrors.element(next))) {
                break;
            }
            below = Ancestor.of((DeclaredType) below.specialise(next, types), types);
            all.add(below);
        }
        for (int i = 0; i < all.size(); i++) {
            Ancestor below = all.get(i);
            for (TypeMirror implemented : below.element().getInterfaces()) {
                if (implemented.getKind() == TypeKind.DECLARED && seen.add(Mirrors.element(implemented))) {
                    all.add(Ancestor.of((DeclaredType) below.specialise(implemented, types), types));
                }
            }
        }
        return List.copyOf(all.subList(1, all.size()));
    }

    @Nullable
    DeclaredType superclassOf(TypeElement type) {
        if (compilation.isPending(type) && type.getKind() == ElementKind.CLASS) {
            return BaseDeclaration.of(compilation, type).superclass();
        }
        TypeMirror superclass = type.getSuperclass();
        if (Mirrors.isUnknown(superclass)) {
            return compilation.unknownType(Mirrors.writtenName(superclass));
        }
        return superclass.getKind() == TypeKind.DECLARED ? (DeclaredType) superclass : null;
    }

    boolean isOrExtends(TypeElement type, String qualifiedName) {
        return Mirrors.name(type).equals(qualifiedName)
                || above(type).stream()
                        .anyMatch(ancestor ->
                                ancestor.element().getQualifiedName().contentEquals(qualifiedName));
    }

    /** The type as one of its supertypes, with that one's arguments. */
    @Nullable
    Ancestor asSuper(DeclaredType type, String qualifiedName) {
        return lineOf(type).stream()
                .filter(ancestor -> Mirrors.name(ancestor.element()).equals(qualifiedName))
                .findFirst()
                .orElse(null);
    }

    boolean isSubtype(TypeMirror value, TypeMirror wanted) {
        if (wanted.getKind().isPrimitive() || wanted.getKind() == TypeKind.VOID || value.getKind() == TypeKind.VOID) {
            return value.getKind() == wanted.getKind();
        }
        if (value instanceof TypeVariable variable
                && value.getKind() == TypeKind.TYPEVAR
                && wanted.getKind() == TypeKind.DECLARED) {
            // A bound may be a class whose base is still to come.
            return ((TypeParameterElement) variable.asElement())
                            .getBounds().stream().anyMatch(bound -> isSubtype(bound, wanted))
                    || types.isSubtype(value, wanted);
        }
        TypeMirror boxed = value.getKind().isPrimitive()
                ? types.boxedClass((PrimitiveType) value).asType()
                : value;
        if (boxed.getKind() != TypeKind.DECLARED
                || wanted.getKind() != TypeKind.DECLARED
                || !reachesPending(Mirrors.element(boxed))) {
            return types.isSubtype(boxed, wanted) || (isRaw(boxed) && types.isAssignable(boxed, wanted));
        }
        // The compiler cannot see through a missing base, and may take such a class for a subtype of anything.
        TypeElement wantedClass = Mirrors.element(wanted);
        Ancestor view = asSuper((DeclaredType) boxed, Mirrors.name(wantedClass));
        List<? extends TypeMirror> bounds = ((DeclaredType) wanted).getTypeArguments();
        for (int i = 0; view != null && i < bounds.size(); i++) {
            TypeMirror argument = requireNonNull(
                    view.arguments().get(wantedClass.getTypeParameters().get(i)));
            if (bounds.get(i).getKind() != TypeKind.WILDCARD && !types.isSameType(argument, bounds.get(i))) {
                return false;
            }
        }
        return view != null;
    }

    private static boolean isRaw(TypeMirror type) {
        return type.getKind() == TypeKind.DECLARED
                && ((DeclaredType) type).getTypeArguments().isEmpty();
    }

    private boolean reachesPending(TypeElement type) {
        return compilation.isPending(type)
                || above(type).stream().anyMatch(ancestor -> compilation.isPending(ancestor.element()));
    }

    TreeKind treeOf(TypeElement type) {
        if (isOrExtends(type, "java.awt.Component")) {
            return TreeKind.SWING;
        }
        if (isOrExtends(type, "javafx.scene.Parent")) {
            return TreeKind.FX_PARENT;
        }
        if (isOrExtends(type, "javafx.scene.Node")) {
            return Mirrors.name(type).equals("javafx.scene.Node") ? TreeKind.FX_NODE : TreeKind.FX_LEAF;
        }
        if (isOrExtends(type, "dev.propwright.PropertyNode")) {
            return TreeKind.PROPERTY_NODE;
        }
        return type.getKind().isInterface() || Mirrors.name(type).equals("java.lang.Object")
                ? TreeKind.ANY
                : TreeKind.NONE;
    }

    /** A member's type, with the member types that its class inherits through a missing base looked up. */
    TypeMirror typeOf(Element member) {
        return typeOf(member, member);
    }

    /** After the first round, ecj knows nothing that encloses a parameter. */
    TypeMirror typeOf(Element member, Element declaration) {
        TypeMirror type = member instanceof ExecutableElement method ? method.getReturnType() : member.asType();
        TypeElement scope = requireNonNull(Mirrors.outerOf(declaration));
        if (Mirrors.contains(type, part -> isLost(part) || mayBeMisread(part, scope))) {
            TypeMirror written = compilation.trees.writtenType(
                    member,
                    (name, found) ->
                            found == null || mayBeMisread(found, scope) ? lookUp(name, List.of(), scope) : found);
            return written != null ? written : resolve(type, scope);
        }
        return resolve(type, scope);
    }

    /** javac drops the name and arguments of a generic class that it cannot resolve. */
    private static boolean isLost(TypeMirror type) {
        return Mirrors.isUnknown(type) && Mirrors.writtenName(type).equals("<any>");
    }

    /** An inherited member type beats an imported class of its name, but the compiler has yet to see it. */
    private boolean mayBeMisread(TypeMirror type, TypeElement scope) {
        if (type.getKind() != TypeKind.DECLARED || !compilation.isPending(scope)) {
            return false;
        }
        TypeElement member = memberType(scope, Mirrors.simpleName(Mirrors.element(type)), scope);
        return member != null && !member.equals(Mirrors.element(type));
    }

    TypeMirror resolve(TypeMirror type, TypeElement scope) {
        if (!Mirrors.contains(type, Mirrors::isUnknown)) {
            return type;
        }
        return TypeRewriter.rewrite(
                type,
                types,
                part -> Mirrors.isUnknown(part)
                        ? lookUp(
                                Mirrors.writtenName(part),
                                ((DeclaredType) part)
                                        .getTypeArguments().stream()
                                                .map(argument -> resolve(argument, scope))
                                                .toList(),
                                scope)
                        : null);
    }

    private TypeMirror lookUp(String name, List<TypeMirror> arguments, TypeElement scope) {
        TypeElement found = findType(name, scope);
        // ecj calls a known class unknown if one of its arguments is.
        found = found == null && SourceVersion.isName(name) ? compilation.find(name) : found;
        if (found == null
                || (!arguments.isEmpty()
                        && arguments.size() != found.getTypeParameters().size())) {
            return compilation.unknownType(name);
        }
        return types.getDeclaredType(found, arguments.toArray(new TypeMirror[0]));
    }

    @Nullable
    TypeElement findType(String name, TypeElement scope) {
        int dot = name.lastIndexOf('.');
        if (dot > 0) {
            String prefix = name.substring(0, dot);
            TypeElement outer = findType(prefix, scope);
            outer = outer != null ? outer : SourceVersion.isName(prefix) ? compilation.find(prefix) : null;
            return outer == null ? null : memberType(outer, name.substring(dot + 1), scope);
        }
        for (TypeElement enclosing = scope; enclosing != null; enclosing = Mirrors.outerOf(enclosing)) {
            TypeElement found =
                    enclosing.getSimpleName().contentEquals(name) ? enclosing : memberType(enclosing, name, scope);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    @Nullable
    TypeElement memberType(TypeElement type, String name, TypeElement viewer) {
        for (Element member : compilation.membersNamed(type, name)) {
            if (member instanceof TypeElement own) {
                return own;
            }
        }
        return inheritedType(type, name, viewer);
    }

    @Nullable
    TypeElement inheritedType(TypeElement type, String name, TypeElement viewer) {
        for (Ancestor ancestor : above(type)) {
            for (Element member : compilation.membersNamed(ancestor.element(), name)) {
                if (member instanceof TypeElement nested && Mirrors.isReachable(nested, Mirrors.packageOf(viewer))) {
                    return nested;
                }
            }
        }
        return null;
    }
}
