package dev.propwright.processor.read;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.propwright.processor.model.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Spells types as one base must write them, and notes the lints that doing so would set off. */
final class TypeReader {
    final Set<String> lints = new TreeSet<>();
    final Set<String> simpleNames = new HashSet<>();

    private final Compilation compilation;
    private final TypeElement owner;
    private final String packageName;
    private final Map<TypeElement, ClassName> classNames = new HashMap<>();

    private final Map<Element, String> renamed = new HashMap<>();
    private final IdentityHashMap<Type, TypeMirror> mirrors = new IdentityHashMap<>();

    /** How deep in type arguments the type that is being spelt stands. */
    private int depth;

    private enum Form {
        ANNOTATED,
        PLAIN,
        /** Wildcards in place of arguments that mention a type variable, and only nullness annotations. */
        FOR_KEY,
        /** Wildcards in place of all arguments. */
        REIFIED
    }

    TypeReader(Compilation compilation, TypeElement owner) {
        this.compilation = compilation;
        this.owner = owner;
        this.packageName = Mirrors.packageOf(owner);
    }

    Type read(TypeMirror type) {
        TypeName plain = spell(type, Form.PLAIN);
        return remember(
                type,
                new Type(
                        spell(type, Form.ANNOTATED),
                        plain,
                        spell(type, Form.REIFIED),
                        type.getKind() == TypeKind.VOID
                                ? plain
                                : spell(type, Form.FOR_KEY).box(),
                        Mirrors.erasure(type),
                        display(type),
                        hiddenIn(type, this::isHidden)));
    }

    private Type remember(TypeMirror mirror, Type type) {
        mirrors.put(type, mirror);
        return type;
    }

    /** What a type was read from, which the model does not keep. */
    TypeMirror mirrorOf(Type type) {
        return requireNonNull(mirrors.get(type), type.display());
    }

    /** The type of a class literal, with wildcards if the class is generic. */
    Type readLiteral(TypeMirror literal) {
        if (literal.getKind() != TypeKind.DECLARED
                || Mirrors.element(literal).getTypeParameters().isEmpty()) {
            return read(literal);
        }
        TypeMirror[] wildcards =
                new TypeMirror[Mirrors.element(literal).getTypeParameters().size()];
        Arrays.fill(wildcards, compilation.types.getWildcardType(null, null));
        return read(compilation.types.getDeclaredType(Mirrors.element(literal), wildcards));
    }

    /** For a type that is only compared, never written. */
    Type readForComparison(TypeMirror type) {
        TypeName unused = type.getKind().isPrimitive() ? spell(type, Form.PLAIN) : ClassName.OBJECT;
        return remember(type, new Type(unused, unused, unused, unused, Mirrors.erasure(type), display(type), null));
    }

    void rename(TypeParameterElement variable, String name) {
        renamed.put(variable, name);
    }

    private String nameOf(Element variable) {
        return renamed.getOrDefault(variable, Mirrors.simpleName(variable));
    }

    TypeVariableName declare(TypeParameterElement variable, UnaryOperator<TypeMirror> adapt) {
        return TypeVariableName.get(
                nameOf(variable),
                variable.getBounds().stream()
                        .map(bound -> spell(adapt.apply(bound), Form.ANNOTATED))
                        .toArray(TypeName[]::new));
    }

    private TypeName spell(TypeMirror type, Form form) {
        TypeName name = switch (type.getKind()) {
            case DECLARED -> spellClass((DeclaredType) type, form);
            case ARRAY -> ArrayTypeName.of(spell(((ArrayType) type).getComponentType(), form));
            case WILDCARD -> spellWildcard((WildcardType) type, form);
            case TYPEVAR ->
                form == Form.ANNOTATED || form == Form.PLAIN
                        ? TypeVariableName.get(nameOf(((TypeVariable) type).asElement()))
                        : spell(compilation.hierarchy.resolve(Mirrors.rawBound(type), owner), Form.REIFIED);
            case ERROR -> ClassName.get(Mirrors.element(compilation.unknownType(Mirrors.writtenName(type))));
            case VOID -> TypeName.VOID;
            default -> TypeName.get(compilation.types.getPrimitiveType(type.getKind()));
        };
        List<AnnotationSpec> annotations = annotationsOf(type, form);
        if (annotations.isEmpty()) {
            return name;
        }
        if (name instanceof ParameterizedTypeName generic
                && generic.rawType().enclosingClassName() != null
                && !isGenericInner(type)) {
            return ParameterizedTypeName.get(
                    generic.rawType().annotated(annotations),
                    generic.typeArguments().toArray(new TypeName[0]));
        }
        return name.annotated(annotations);
    }

    private List<AnnotationSpec> annotationsOf(TypeMirror type, Form form) {
        if (form != Form.ANNOTATED && (form != Form.FOR_KEY || type.getKind().isPrimitive())) {
            return List.of();
        }
        List<? extends AnnotationMirror> written = type.getAnnotationMirrors();
        if (written.isEmpty()) {
            // A key has the bound in place of a type variable.
            boolean hasBound = form == Form.FOR_KEY && type.getKind() == TypeKind.TYPEVAR;
            return hasBound ? annotationsOf(Mirrors.rawBound(type), form) : List.of();
        }
        return written.stream()
                .filter(annotation -> form == Form.FOR_KEY
                        ? DecorationReader.isNullness(annotation)
                        : depth > 0 || DecorationReader.goesWithType(annotation))
                .filter(this::canCopy)
                .map(this::copy)
                .toList();
    }

    private TypeName spellClass(DeclaredType type, Form form) {
        TypeElement element = Mirrors.element(type);
        List<TypeName> arguments = new ArrayList<>();
        for (int i = 0; i < element.getTypeParameters().size(); i++) {
            TypeMirror argument = type.getTypeArguments().isEmpty()
                    ? null
                    : type.getTypeArguments().get(i);
            if (form == Form.REIFIED
                    || (form == Form.FOR_KEY
                            && Mirrors.contains(argument, part -> part.getKind() == TypeKind.TYPEVAR))) {
                arguments.add(WildcardTypeName.subtypeOf(ClassName.OBJECT));
            } else if (argument != null) {
                depth++;
                try {
                    arguments.add(spell(argument, form));
                } finally {
                    depth--;
                }
            } else {
                lints.addAll(List.of("rawtypes", "unchecked"));
            }
        }
        ClassName name = className(element);
        if (isGenericInner(type)
                && spellClass((DeclaredType) type.getEnclosingType(), form) instanceof ParameterizedTypeName outer) {
            return outer.nestedClass(name.simpleName(), arguments);
        }
        return arguments.isEmpty() ? name : ParameterizedTypeName.get(name, arguments.toArray(new TypeName[0]));
    }

    private static boolean isGenericInner(TypeMirror type) {
        return Mirrors.isInner(Mirrors.element(type))
                && ((DeclaredType) type).getEnclosingType() instanceof DeclaredType outer
                && outer.getKind() == TypeKind.DECLARED
                && (!Mirrors.element(outer).getTypeParameters().isEmpty() || isGenericInner(outer));
    }

    private TypeName spellWildcard(WildcardType type, Form form) {
        if (type.getSuperBound() != null) {
            return WildcardTypeName.supertypeOf(spell(type.getSuperBound(), form));
        }
        return WildcardTypeName.subtypeOf(
                type.getExtendsBound() == null ? ClassName.OBJECT : spell(type.getExtendsBound(), form));
    }

    ClassName className(TypeElement type) {
        ClassName known = classNames.get(type);
        if (known != null) {
            return known;
        }
        noteDeprecation(type);
        TypeElement outer = Mirrors.outerOf(type);
        ClassName name = outer != null ? className(outer).nestedClass(Mirrors.simpleName(type)) : topLevelName(type);
        classNames.put(type, name);
        return name;
    }

    private ClassName topLevelName(TypeElement type) {
        ClassName name = ClassName.get(Mirrors.packageOf(type), Mirrors.simpleName(type));
        simpleNames.add(name.simpleName());
        // Only the file can tell whether a class is the one that it is named after.
        if (!Mirrors.is(type, Modifier.PUBLIC)) {
            lints.add("auxiliaryclass");
        }
        // JavaPoet has no switch to qualify a name that also covers the file's own package.
        return shadows(name) ? ClassName.get("", name.canonicalName()) : name;
    }

    boolean shadows(ClassName type) {
        return compilation.hierarchy.inheritedType(owner, type.simpleName(), owner) != null
                || (type.packageName().equals("java.lang")
                        && compilation.findFrom(
                                        owner,
                                        packageName.isEmpty()
                                                ? type.simpleName()
                                                : packageName + "." + type.simpleName())
                                != null);
    }

    void noteDeprecation(Element element) {
        if (compilation.elements.isDeprecated(element)) {
            Attributes deprecated = Attributes.of(element, "java.lang.Deprecated");
            lints.add(deprecated != null && deprecated.flag("forRemoval", false) ? "removal" : "deprecation");
        }
    }

    /** A validator would check a constraint twice, once on the field and once on its getter. */
    boolean canCopy(AnnotationMirror annotation) {
        return new AnnotationCopier(this).canCopy(annotation) && !DecorationReader.isConstraint(annotation);
    }

    AnnotationSpec copy(AnnotationMirror annotation) {
        return new AnnotationCopier(this).copy(annotation);
    }

    /** Whether code inside the base cannot name the class. */
    boolean isHidden(TypeElement type) {
        TypeElement outer = Mirrors.outerOf(type);
        boolean inherited = outer != null
                && Mirrors.is(type, Modifier.PROTECTED)
                && compilation.hierarchy.isOrExtends(owner, Mirrors.name(outer));
        return (!inherited && !Mirrors.isVisible(type, packageName)) || (outer != null && isHidden(outer));
    }

    /** Whether the base's {@code extends} clause and type parameters cannot name the class. */
    boolean isHiddenFromHeader(TypeElement type) {
        TypeElement outer = Mirrors.outerOf(type);
        return !Mirrors.isVisible(type, packageName) || (outer != null && isHiddenFromHeader(outer));
    }

    @Nullable
    String hiddenFromHeader(TypeMirror type) {
        return hiddenIn(type, this::isHiddenFromHeader);
    }

    private static @Nullable String hiddenIn(TypeMirror type, Predicate<TypeElement> isHidden) {
        List<String> hidden = new ArrayList<>(0);
        Mirrors.contains(
                type,
                part -> part.getKind() == TypeKind.DECLARED
                        && isHidden.test(Mirrors.element(part))
                        && hidden.add(Mirrors.simpleName(Mirrors.element(part))));
        return hidden.isEmpty() ? null : hidden.get(0);
    }

    static String display(TypeMirror type) {
        return switch (type.getKind()) {
            case DECLARED -> {
                List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
                yield Mirrors.simpleName(Mirrors.element(type))
                        + (arguments.isEmpty()
                                ? ""
                                : arguments.stream()
                                        .map(TypeReader::display)
                                        .collect(Collectors.joining(", ", "<", ">")));
            }
            case ARRAY -> display(((ArrayType) type).getComponentType()) + "[]";
            case TYPEVAR -> Mirrors.simpleName(((TypeVariable) type).asElement());
            case WILDCARD -> {
                WildcardType wildcard = (WildcardType) type;
                yield wildcard.getExtendsBound() != null
                        ? "? extends " + display(wildcard.getExtendsBound())
                        : wildcard.getSuperBound() != null ? "? super " + display(wildcard.getSuperBound()) : "?";
            }
            default -> Mirrors.erasure(type);
        };
    }
}
