package dev.propwright.processor.read;

import static java.util.stream.Collectors.joining;

import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Says what to write in place of a class's header, so that it extends its base and keeps its superclass. */
final class ExtendsAdvice {
    private final Compilation compilation;
    private final TypeElement type;
    private final BaseDeclaration base;

    ExtendsAdvice(Compilation compilation, TypeElement type, BaseDeclaration base) {
        this.compilation = compilation;
        this.type = type;
        this.base = base;
    }

    String text() {
        TypeMirror intended = base.intended();
        if (intended == null
                || intended.getKind() != TypeKind.DECLARED
                || Mirrors.erasure(intended).equals("java.lang.Object")
                || base.extending() != null) {
            return header();
        }
        List<? extends TypeMirror> arguments = ((DeclaredType) intended).getTypeArguments();
        if (arguments.isEmpty()) {
            arguments = Mirrors.element(intended).getTypeParameters().stream()
                    .map(variable -> compilation.types.erasure(variable.asType()))
                    .toList();
        }
        int variables = 0;
        while (variables < Math.min(arguments.size(), type.getTypeParameters().size())
                && compilation.types.isSameType(
                        arguments.get(variables),
                        type.getTypeParameters().get(variables).asType())) {
            variables++;
        }
        List<? extends TypeMirror> fixed = arguments.subList(variables, arguments.size());
        if (!fixed.stream()
                .allMatch(argument -> argument.getKind() == TypeKind.DECLARED
                        && ((DeclaredType) argument).getTypeArguments().isEmpty())) {
            String between = type.getSimpleName() + "Support";
            return "abstract class " + between + parameters(true) + " extends " + TypeReader.display(intended)
                    + " {} @DependencyObject(extending = " + between + ".class) " + header()
                    + " (typeArguments cannot give these arguments, so a hand-written class comes between)";
        }
        return "@DependencyObject(extending = " + literal(intended)
                + (fixed.isEmpty()
                        ? ""
                        : fixed.stream().map(this::literal).collect(joining(", ", ", typeArguments = {", "}")))
                + ") " + header();
    }

    private String header() {
        String written = Mirrors.erasure(type.getSuperclass());
        boolean isHidden =
                !base.isExtended() && written.endsWith("." + base.name().simpleName());
        return "class " + type.getSimpleName() + parameters(true) + " extends "
                + (isHidden ? base.name().canonicalName() : base.name().simpleName()) + parameters(false);
    }

    private String parameters(boolean withBounds) {
        return type.getTypeParameters().isEmpty()
                ? ""
                : type.getTypeParameters().stream()
                        .map(variable -> {
                            String bounds = variable.getBounds().stream()
                                    .filter(bound -> withBounds
                                            && !Mirrors.erasure(bound).equals("java.lang.Object"))
                                    .map(TypeReader::display)
                                    .collect(joining(" & "));
                            return variable.getSimpleName() + (bounds.isEmpty() ? "" : " extends " + bounds);
                        })
                        .collect(joining(", ", "<", ">"));
    }

    /** By its simple name only where that is sure to be in scope. */
    private String literal(TypeMirror declared) {
        TypeElement named = Mirrors.element(declared);
        String home = Mirrors.packageOf(named);
        List<String> imports = compilation.trees.imports(type);
        boolean inScope = imports.contains(Mirrors.name(named))
                || (Mirrors.outerOf(named) == null
                        && (imports.contains(home + ".*")
                                || home.equals("java.lang")
                                || home.equals(Mirrors.packageOf(type))));
        return (inScope ? Mirrors.simpleName(named) : Mirrors.name(named)) + ".class";
    }
}
